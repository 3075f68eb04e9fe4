import type { Definition, Slip } from "./definition.ts";
import { isListing, littleWord, Printed } from "./printed.ts";
import type { TypedFile } from "./typed-file.ts";

export const rule: Definition = {
  cause: "A command or a line of code has typographic quotation marks, so it fails when pasted.",
  package: "man",
  example: [".EX", "sieve \\-n “river sand”", ".EE"],
  cure: "Write `\\(dq` for a double quotation mark and `\\(aq` for a single one.",
  fixes: "does that",
  find,
};

/** What comes before the first mark: a prompt, a command with an option, an assignment or a call. */
const code =
  /^\s*(?:[$%] \S|(?:# )?[a-z./][\w./-]* (?:\S+ ){0,20}--?\w|(?:echo|printf|e?grep|sed|awk) |(?:\S+ ){0,2}[\w.]+(?: ?=|\() ?$)/;

/** `mark` is the place of the first. A command with no option is told from prose by being short and no sentence. */
function isCode(text: string, mark: number): boolean {
  const before = text.slice(0, mark);
  if (code.test(before)) return true;
  if (!/^\s*[a-z][\w./-]+ (?:[\w./-]+ )?$/.test(before) || /[.,;:][’”]?$/.test(text.slice(-2))) return false;
  return !text
    .slice(0, 200)
    .replace(/[‘“][^’”]*[’”]/g, "")
    .split(" ")
    .some((word) => littleWord.test(word));
}

function* find(file: TypedFile): Iterable<Slip> {
  for (const line of file.linesWith(/[‘’“”]|\\\*?[([](?:[lroc]q|u201[89CD])/g)) {
    if (!line.prints || !(isListing(line) || line.name === "B")) continue;
    const printed = new Printed(line);
    // What follows the start of a comment is prose.
    const text = printed.text.replace(/\s(?:#|\/\/|\/\*) .*/, "");
    const marks = [...text.matchAll(/[‘’“”]/g)];
    if (marks.length < 2 || marks[0].index > 200 || !isCode(text, marks[0].index)) continue;
    const fix = marks.map(({ 0: mark, index }) => printed.change(index, /[‘’]/.test(mark) ? "\\(aq" : "\\(dq"));
    const [{ start, end, text: cure }] = fix;
    yield {
      line,
      start,
      end,
      message: `the mark ${marks[0][0]} makes this fail when it is pasted; write ${cure}`,
      fix,
    };
  }
}
