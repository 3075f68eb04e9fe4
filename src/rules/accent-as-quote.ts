import type { Change, Context, Definition, Slip } from "./definition.ts";
import { isListing, Printed } from "./printed.ts";
import type { TypedFile } from "./typed-file.ts";

export const rule: Definition = {
  cause:
    "An accent stands for an apostrophe or a quotation mark, so a word looks wrong or a command fails when pasted.",
  package: "man",
  example: ["It doesn\\'t take \\'river sand\\'."],
  cure: "`\\'` is the acute accent. Write `'` in a word, and `\\(aq` for a quotation mark.",
  fixes: "does that",
  find,
};

/** In a contraction, a possessive, or a French or Italian elision. */
const inWord =
  /(?<=[\p{L}\d)\ufffc])[´`](?=(?:s|t|d|m|re|ve|ll|ed|ing|th)(?!\p{L}))|(?<=(?<!\p{L})(?:[cdjlmnstO]|\p{L}{0,6}qu|\p{L}{1,3}ll|un))´(?=\p{L}{2}|[ay] )/iuy;

function* find(file: TypedFile, { manual }: Context): Iterable<Slip> {
  const lines = file.linesWith(/\\'|´|\\[([]aa|(?:`|\\\(ga|\\\[ga\])(?:[std]|re|ve|ll)\b/g);
  // The document has given the accent another look.
  if (lines.some(({ text }) => /^[.'].*\b(?:tr|char) +(?:\\'|\\[([]aa)/.test(text.slice(0, 200)))) return;
  for (const line of lines) {
    if (!line.prints) continue;
    const printed = new Printed(line);
    const { text } = printed;
    if (/accent|acute|prime/i.test(text)) continue;
    const accents = text.split("´").length - 1;
    const graves = text.split("`").length - 1;
    const fix: Change[] = [];
    for (const { 0: mark, index } of text.matchAll(/[´`]/g)) {
      inWord.lastIndex = index;
      const [before, after] = [text.slice(Math.max(index - 3, 0), index), text.slice(index + 1, index + 82)];
      if (inWord.test(text) && (mark === "´" || (graves === 1 && !text.includes("'")))) {
        const atStart = printed.change(index, "").start === 0;
        fix.push(printed.change(index, isListing(line) || atStart ? "\\(aq" : "'"));
      } else if (mark === "`") {
        // In a listing, or typed as an escape, it may be the backquote of m4 or of a shell.
        if (
          !isListing(line) &&
          printed.typed(index) === "`" &&
          /(?:^|[\s(`])$/.test(before) &&
          /^`?[^`´]*[^\s`´=]´(?![\p{L}\d])/u.test(after) &&
          accents <= graves
        ) {
          fix.push(printed.change(index, "\\(aq"));
        }
      } else if (isQuote(printed.typed(index), before, after, accents + graves > 1, manual)) {
        fix.push(printed.change(index, "\\(aq"));
      }
    }
    if (fix.length === 0) continue;
    const [{ start, end, text: cure }] = fix;
    const meant = cure === "'" ? "an apostrophe" : "a quotation mark";
    yield {
      line,
      start,
      end,
      message: `${line.text.slice(start, end)} prints an accent, not ${meant}; write ${cure}`,
      fix,
    };
  }
}

/** An accent that stands alone, or over a vowel, may be meant; so may a prime in a paper. */
function isQuote(typed: string, before: string, after: string, paired: boolean, manual: boolean): boolean {
  if (/\p{L}$/u.test(before) && /^[aeiouy]/i.test(after) && !/-\w$/.test(before)) return false;
  if (paired) return manual || typed === "\\'";
  if (/(?:^|[\s(])$/.test(before) && /^(?:[\s),.]|$)/.test(after) && !(after === "" && before !== "")) return false;
  return (manual && typed === "\\'") || /\p{L}{2}s$/u.test(before);
}
