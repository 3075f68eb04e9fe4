// How even the right edge of a ragged text is.

/** The paragraphs of a page that was formatted with each on one line, as roff text of the given line length. */
export function raggedText(formatted, width) {
  const paragraphs = formatted
    .split("\n")
    .map((line) => line.trim().replace(/\s+/g, " "))
    .filter((line) => line.length > 2 * width && line.length < 5000 && /[a-z]\.$/.test(line))
    .map((line) => `\\&${line.replaceAll("\\", "\\e")}\n`);
  return `.ll ${width}n\n.na\n.nh\n${paragraphs.join(".sp\n")}`;
}

/** The root mean square of the columns left empty at the end of a line, over all lines but each paragraph's last. */
export function unevenness(formatted, width) {
  const gaps = formatted
    .trim()
    .split(/\n{2,}/)
    .flatMap((paragraph) => paragraph.split("\n").slice(0, -1))
    .map((line) => width - [...line].length);
  return Math.sqrt(gaps.reduce((sum, gap) => sum + gap * gap, 0) / gaps.length);
}
