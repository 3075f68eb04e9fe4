// Roff escapes pass through an equation whole, so nothing inside one is a delimiter, a brace or an operator.

const name = String.raw`(?:\(..|\[[^\]\n]{0,200}\]|.)`;
const escapeSequence = new RegExp(
  String.raw`\\(?:[nsf*$gkmMFVY][-+]?${name}|[bCDhHlLNoRSvwxXZ]'[^'\n]{0,200}'|${name})`,
  "uy",
);

/** The end of the escape whose backslash is at `start`. */
export function escapeEnd(text: string, start: number): number {
  // In the body of a macro the backslash is doubled, as in \\$1.
  const doubled = text[start + 1] === "\\" && /[$*n]/.test(text[start + 2] ?? "");
  escapeSequence.lastIndex = doubled ? start + 1 : start;
  return escapeSequence.test(text) ? escapeSequence.lastIndex : start + 1;
}

/** Characters that would end an argument or a delimited escape, or that documents often translate with `tr`. */
const protectedForms: Readonly<Record<string, string>> = {
  " ": "\\ ",
  "\t": "\\ ",
  "\n": "\\ ",
  '"': "\\(dq",
  '\\"': "\\(dq",
  "'": "\\(aq",
  "\\": "\\e",
  "^": "\\(ha",
  _: "\\(ul",
  "~": "\\(ti",
};

/** Text as roff input that is safe anywhere on a line, and about how many columns it takes. */
export function protect(text: string): { roff: string; width: number } {
  let roff = "";
  let width = 0;
  for (let start = 0; start < text.length; width++) {
    const end = text[start] === "\\" ? escapeEnd(text, start) : start + 1;
    const unit = text.slice(start, end);
    roff += protectedForms[unit] ?? unit;
    start = end;
  }
  return { roff, width };
}

/** Roff text in a font; an empty name leaves it in that of the surrounding text. */
export function inFont(roff: string, font: string): string {
  return font === "" || roff === "" ? roff : `\\f${font.length > 1 ? "(" : ""}${font}${roff}\\fP`;
}

/** Roff text as a macro's body holds it, where escapes such as \\$1 were typed doubled. */
export function undoubled(roff: string): string {
  return roff.replace(/\\\\([$*n])?/g, (pair, name) => (name ? `\\${name}` : pair));
}

/** An atom as the formatter is to read it. */
export function atomSource(text: string, font: string): string {
  return inFont(undoubled(protect(text).roff), font);
}
