import { excerpt } from "../diagnostics/fault.ts";
import { type BrokenWord, type Change, type Context, type Definition, type Slip, wholeLine } from "./definition.ts";
import { Printed } from "./printed.ts";
import type { TypedFile, TypedLine } from "./typed-file.ts";

export const rule: Definition = {
  cause: "A web or mail address is hyphenated, so a reader cannot tell whether the hyphen is part of it.",
  package: "man",
  example: ["a list of sizes at https://example.org/documentation/sedimentology/classification"],
  cure: "Put `\\%` before the word, and `\\:\\%` where a long one may break. The check sees the breaks at its own line length, which `--width` sets.",
  fixes: "does that",
  find,
};

const address = /(?:[a-z]{2,8}:\/\/|\bwww\.|\bmailto:)[!-~]*[\w/]|(?<![\w.+-])[\w.+-]+@[\w-]+\.[\w.-]*[a-z]/i;

/** A macro may print an address a few lines after it is typed. */
const linesSearched = 4;

/** Whether a word may hold an address: the formatter keeps no others for this rule. */
export function mayBeAddress(text: string): boolean {
  return /[@:]|www\./.test(text);
}

function* find(file: TypedFile, { brokenWords }: Context): Iterable<Slip> {
  const printedLines = new Map<TypedLine, Printed>();
  const done = new Set<TypedLine>();
  for (const broken of brokenWords) {
    if (broken.line.owner !== file || done.has(broken.line)) continue;
    const match = address.exec((broken.before + broken.after).replaceAll("‐", "-"));
    if (!match || broken.before.length <= match.index || broken.before.length >= match.index + match[0].length)
      continue;
    done.add(broken.line);
    const message = `a hyphen is added inside the address ${excerpt(match[0])}; put \\% before the word`;
    let slip: Slip | undefined;
    for (let line: TypedLine | undefined = broken.line, left = linesSearched; line && left > 0 && !slip; left--) {
      const printed: Printed = printedLines.get(line) ?? new Printed(line);
      printedLines.set(line, printed);
      const index = line.prints ? printed.text.indexOf(match[0]) : -1;
      if (index >= 0) {
        const { start, end } = printed.change(index, "", match[0].length);
        slip = { line, start, end, message, fix: protect(printed, match[0], broken) };
      }
      line = line.previous;
    }
    yield slip ?? { ...wholeLine(broken.line), message };
  }
}

/** Protects each word of the line that has the address. One that is too long for a line may break after its slashes. */
function protect(printed: Printed, target: string, { before, after, room }: BrokenWord): Change[] | undefined {
  const changes: Change[] = [];
  const insert = (index: number, text: string): void => {
    const { line, start } = printed.change(index, "");
    if (!line.text.endsWith("\\%", start)) changes.push({ line, start, end: start, text });
  };
  for (const { 0: word, index } of printed.text.matchAll(/\S+/g)) {
    if (!word.includes(target)) continue;
    const { start, end } = printed.change(index, "", word.length);
    const typed = printed.line.text.slice(start, end);
    // Inside a word, \% is a place for a hyphen.
    if (/(?<!\\:)\\%/.test(typed)) return undefined;
    insert(index, "\\%");
    // The formatter's word may have more round it, or have lost its start to the line before.
    const long = Math.max(before.length + after.length, word.length + 2) > room;
    if (long && word.split(/[/?&]/).some((part) => part.length + 2 > room)) return undefined;
    for (let at = 1; at < word.length; at++) {
      // Hyphenation starts afresh after \:.
      if (printed.line.text.endsWith("\\:", printed.change(index + at, "").start)) insert(index + at, "\\%");
      else if (long && /[/?&]/.test(word[at - 1]) && word[at] !== "/" && word[at - 2] !== "/")
        insert(index + at, "\\:\\%");
    }
  }
  return changes.length > 0 ? changes : undefined;
}
