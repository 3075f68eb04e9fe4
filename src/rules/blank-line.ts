import { type Context, type Definition, type Slip, wholeLine } from "./definition.ts";
import type { TypedFile, TypedLine } from "./typed-file.ts";

export const rule: Definition = {
  cause: "An mdoc page has a blank line outside a literal display.",
  package: "mdoc",
  example: ["sort.", "", "It weighs too."],
  cure: "Write `.Pp` between paragraphs. Beside a heading, list or display, remove the line.",
  fixes: "does that",
  find,
};

/** The macros that leave no need of space after them, and before them. */
const spacesAfter = /^(?:S[hs]|[PL]p|D[dt]|Os|Bl|Bd|sp)$/;
const spacesBefore = /^(?:S[hs]|[PL]p|D[dt]|Os|El|Ed|sp)$/;

/** The formatter tells nothing of a line of spaces, so the line before it shows the mode. */
function isBlank(line: TypedLine): boolean {
  const witness = line.text === "" ? line : line.previous;
  return witness?.isText === true && witness.filled && /^ *$/.test(line.text);
}

const isComment = ({ text }: TypedLine): boolean => /^\.\s*(?:\\"|$)/.test(text);

function* find(file: TypedFile, context: Context): Iterable<Slip> {
  if (context.package !== "mdoc") return;
  const { lines } = file;
  /** For each open list, whether it puts no space between its items. */
  const compact: boolean[] = [];
  let before: TypedLine | undefined;
  for (let row = 0; row < lines.length; row++) {
    const line = lines[row];
    if (line.name === "Bl") compact.push(/ -co(?:mpact|lumn)/.test(line.text));
    else if (line.name === "El") compact.pop();
    if (!isBlank(line)) {
      if (line.name !== "" || line.isText) before = line;
      continue;
    }
    const blanks: TypedLine[] = [];
    for (; row < lines.length && (isBlank(lines[row]) || isComment(lines[row])); row++) {
      if (isBlank(lines[row])) blanks.push(lines[row]);
    }
    const after: TypedLine | undefined = lines[row--];
    const needless =
      !before ||
      !after ||
      spacesAfter.test(before.name) ||
      spacesBefore.test(after.name) ||
      (after.name === "It" && !compact.at(-1)) ||
      (/^B[dl]$/.test(after.name) && !after.text.includes(" -compact"));
    const fix = blanks.map((each) =>
      each === line && !needless
        ? { ...wholeLine(each), text: ".Pp" }
        : { line: each, start: 0, end: each.text.length + 1, text: "" },
    );
    const message = `mdoc takes a blank line only in a literal display; ${needless ? "remove it" : "write .Pp"}`;
    yield { ...wholeLine(line), message, fix };
  }
}
