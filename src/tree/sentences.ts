// Mends sentences that a line's leading spaces have broken, as converters from HTML leave them.
import { isPlainProse } from "../page/typed-prose.ts";
import { plain } from "./inlines.ts";
import { type Line, lineText } from "./pieces.ts";

/** A shorter line was broken on purpose. */
const shortestFullLine = 45;
const widestStrayIndent = 8;

function hasGap({ spans }: Line): boolean {
  return spans.some(({ kind }) => kind === "gap");
}

function hasStrayIndent({ filled, centred, passage, first, body }: Line): boolean {
  return filled && !centred && !passage && first > body && first - body <= widestStrayIndent;
}

function goesOn(last: Line, next: Line): boolean {
  if (!hasStrayIndent(next)) return false;
  const [before, after] = [lineText(last), lineText(next)];
  if (before.length < shortestFullLine || /[:;]$/.test(before) || !/^[("“]?[\p{L}-]/u.test(after)) return false;
  // A new sentence is known to belong only among lines that all have the stray indent.
  if (/[.?!]$/.test(before) && last.first !== next.first) return false;
  return !hasGap(last) && !hasGap(next) && isPlainProse(`${before} ${after}`);
}

/** Lines that begin and end as a sentence does, with nothing laid out between, may have code among their words. */
function isSentence(lines: readonly Line[]): boolean {
  if (!lines.slice(1).every(hasStrayIndent) || lines.some(hasGap)) return false;
  const texts = lines.map(lineText);
  if (texts.slice(0, -1).some((text) => text.length < shortestFullLine / 2 || /[:;]$/.test(text))) return false;
  const text = texts.join(" ");
  return (
    /^\p{Lu}\p{Ll}* \p{Ll}+ /u.test(text) &&
    /[^.]\.\)?$/.test(text) &&
    !/[.?!]$/.test(texts[0]) &&
    !text.includes("   ")
  );
}

export function withSentencesJoined(lines: readonly Line[]): readonly Line[] {
  if (lines.length < 2) return lines;
  const whole = isSentence(lines);
  const groups: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    if (index > 0 && (whole || goesOn(lines[index - 1], line))) groups[groups.length - 1].push(line);
    else groups.push([line]);
  }
  return groups.map((group) => {
    if (group.length === 1) return group[0];
    const spans = group.flatMap((line, index) => (index === 0 ? line.spans : [plain(" "), ...line.spans]));
    return { ...group[0], spans, end: group.reduce((sum, { first, end }) => sum + end - first, group[0].first) };
  });
}
