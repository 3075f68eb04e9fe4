import { type Change, type Context, type Definition, type Slip, wholeLine } from "./definition.ts";
import { Reading, type TypedFile, type TypedLine } from "./typed-file.ts";

export const rule: Definition = {
  cause: "A manual page has a table, equation or picture, and its first line does not ask for the preprocessor.",
  subject: "page",
  package: "none",
  example: [".TH FROB 1", ".SH NAME", "frob \\- turn a knob", ".SH SIZES", ".TS", "l l.", "sand\t2", ".TE"],
  cure: "Make `'\\\" t` the first line, with `e` for equations and `p` for pictures. tsroff needs none, but some man programs do.",
  fixes: "does that",
  find,
};

const preprocessors: Readonly<Record<string, string>> = { TS: "tbl", EQ: "eqn", PS: "pic" };

function* find(file: TypedFile, { manual, main }: Context): Iterable<Slip> {
  if (!manual || !main || file.regions.length === 0) return;
  const [first] = file.lines;
  const given = /^['.]\\" ([egprtv]{1,6})(?=\s*$|\s+-\*-)/.exec(first.text)?.[1] ?? "";
  const missing = new Map<string, TypedLine>();
  for (const line of file.regions) {
    const name = preprocessors[line.text.slice(1, 3)];
    if (!name || given.includes(name[0]) || missing.has(name)) continue;
    // Some pages have a .PS of their own, for lists.
    if (name === "tbl" || (line.reading !== Reading.None && !file.text.includes(`.de ${line.name}`)))
      missing.set(name, line);
  }
  const [line] = missing.values();
  if (!line) return;
  const letters = [...missing.keys()].map((name) => name[0]).join("");
  const names = [...missing.keys()].join(" or ");
  const message = `some man programs do not run ${names} unless the page asks; make '\\" ${given}${letters} its first line`;
  yield { ...wholeLine(line), message, fix: asking(first, given, letters) };
}

function asking(line: TypedLine, given: string, letters: string): Change[] | undefined {
  if (given !== "") return [{ line, start: 4 + given.length, end: 4 + given.length, text: letters }];
  // A coding tag counts only at the top of the file, and may follow the letters.
  if (/^['.]\\" +-\*-/.test(line.text)) return [{ line, start: 0, end: 3, text: `'\\" ${letters}` }];
  if ([line, line.next].some((each) => each?.text.includes("coding:"))) return undefined;
  return [{ line, start: 0, end: 0, text: `'\\" ${letters}\n` }];
}
