// Finds the slips that are valid roff, and so pass the formatter without complaint.
import { borrowedEscape, escapedQuote, mangledPath } from "../diagnostics/backslashes.ts";
import { controlCharacter } from "../diagnostics/escapes.ts";
import type { Fault } from "../diagnostics/fault.ts";
import { literal } from "../diagnostics/fault.ts";
import { uncommented } from "../diagnostics/prose.ts";
import { invalidCodes } from "../input/codes.ts";
import type { TypedLine } from "./typed-text.ts";

/** The slash turned the wrong way, or the dot out of its place. */
const printedComment = /^(?:\/\.\\?"|\/"(?= |$)|"\.\\|\\\.\/")/;

function faultOf(text: string, defining: boolean): Fault | undefined {
  const [code] = uncommented(text).match(invalidCodes) ?? [];
  if (code !== undefined) return controlCharacter(code);
  const start = printedComment.exec(text)?.[0] ?? /^ +(?=\.\\")/.exec(text)?.[0];
  if (start !== undefined) {
    const cause =
      start.trim() === ""
        ? "the space before this comment makes its dot print"
        : `${start} does not start a comment, so the line is printed`;
    return { rule: "bad-comment", message: `${cause}; start the line with .\\"` };
  }
  // What a request does with its arguments is for the formatter to judge.
  if (!text.includes("\\") || text.length > 10_000 || /^[.']\s*(?![A-Z])/.test(text)) return undefined;
  const copied = defining || /^[.']/.test(text);
  return mangledPath(text, copied) ?? escapedQuote(text) ?? (defining ? undefined : borrowedEscape(text));
}

/** A comment with no dot before it leaves an empty line, which parts a paragraph in two. */
function bareComment(before = "", after = ""): Fault {
  const message = 'a line that has only \\" and a comment prints as a blank line; start it with .\\"';
  const inSentence = /^[^.'\s\\].*[\p{L},]$/u.test(before) && /^(?:\p{L}|\.[BI]R? )/u.test(after);
  return inSentence ? { rule: "bad-comment", message } : { rule: "usage", message, once: true };
}

/** Passes over `.ig` blocks, equations, pictures, and text in which the backslash is no escape character. */
export function* proofread(lines: readonly TypedLine[]): Generator<[TypedLine, Fault]> {
  let resume: RegExp | undefined;
  let defining = false;
  let mentioned = false;
  for (const [index, line] of lines.entries()) {
    const { text } = line;
    if (resume) {
      if (resume.test(text)) resume = undefined;
      continue;
    }
    const [, request, argument] =
      /^(?:[.'].* )??[.']\s*(ig|eo|ec|de1?|am1?|EQ|\.)(?:\s+([^\s\\]+)|\s|\\|$)/.exec(text.slice(0, 200)) ?? [];
    if (request === "ig") resume = new RegExp(`^\\.\\s*${literal(argument ?? ".")}`);
    else if (request === "eo" || (request === "ec" && argument)) resume = /^[.']\s*ecr?\s*(?:\\|$)/;
    else if (request === "EQ") resume = /^\.EN/;
    else if (request !== undefined && request !== "ec") defining = request !== ".";
    if (request !== undefined) continue;
    const fault = text.startsWith('\\"')
      ? bareComment(lines[index - 1]?.text, lines[index + 1]?.text)
      : faultOf(text, defining);
    if (fault && !(fault.once && mentioned)) yield [line, fault];
    mentioned ||= fault?.once === true;
  }
}
