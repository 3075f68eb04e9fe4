import { uncommented } from "../diagnostics/prose.ts";
import type { Definition, Slip } from "./definition.ts";
import { isListing, littleWord, plain } from "./printed.ts";
import { Reading, type TypedFile, type TypedLine } from "./typed-file.ts";

export const rule: Definition = {
  cause: "The backslash that continues a line of an example is taken by roff, which joins the two lines.",
  package: "man",
  example: [".EX", "sieve \\-\\-mesh 4 \\", "    gravel.txt", ".EE"],
  cure: "Write `\\e` for the backslash.",
  fixes: "does that in lines of text",
  find,
};

function* find(file: TypedFile): Iterable<Slip> {
  let continued: TypedLine | undefined;
  for (const line of file.linesWith(/\\ ?\n/g)) {
    const { text, next } = line;
    const shown = line.isText || (line.reading === Reading.Macro && /^(?:[BI]|Dl)$/.test(line.name));
    if (!next || !shown || !isListing(line) || uncommented(text) !== text) continue;
    const mark = /(?<=\S\s{1,80}|[,;|&])\\ ?$/.exec(text.slice(-90))?.[0] ?? gluedMark(text, next.text);
    if (mark === undefined || /^[.']/.test(next.text)) continue;
    if (!(continued === line || isContinuation(text, next.text))) continue;
    continued = next;
    const span = { line, start: text.length - mark.length, end: text.length };
    const effect = mark === "\\" ? "joins the next line to this one" : "makes a space";
    const message = `the backslash that ends this line ${effect}, and is not printed; write \\e to print it`;
    yield { ...span, message, fix: line.isText ? [{ ...span, text: "\\e" }] : undefined };
  }
}

/** With no space before it, a backslash more often joins the parts of a word. */
function gluedMark(line: string, next: string): string | undefined {
  return /[\w"']\\$/.test(line.slice(-2)) && /^(?: {2}|\t)/.test(next) && !/\t|\\f/.test(line) ? "\\" : undefined;
}

/** Whoever continues a line for roff's sake does not indent the rest, or part a command at an option. */
function isContinuation(line: string, next: string): boolean {
  // A short command with no escapes is not too long to type.
  if (
    /^\s*[a-z][\w./-]*(?: [\w./=-]+){0,4} \\$/.test(line.slice(0, 60)) &&
    !line.split(" ").some((word) => littleWord.test(word))
  )
    return true;
  // After a pipe the shell needs no backslash, and escapes make a line long to type.
  if (line.endsWith("| \\") && line.includes("\\f") && !/^\s/.test(next)) return false;
  const rest = plain(next.slice(0, 200));
  const command = plain(line.slice(0, 200)) + plain(line.slice(-20));
  return (
    /^(?:\s+\S|--?\w|[|>]|&&)/.test(rest) ||
    /^\s*(?:[$%#] |#define )|(?:\||&&) *$|^\s*[a-z][\w./-]* .*(?<= )--?[a-z]/.test(command)
  );
}
