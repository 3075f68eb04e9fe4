// Finds the slips that are valid roff, and so pass the formatter without complaint.
import { borrowedEscape, escapedQuote, mangledPath } from "../diagnostics/backslashes.ts";
import type { Fault } from "../diagnostics/fault.ts";
import { literal } from "../diagnostics/fault.ts";
import type { TypedLine } from "./typed-text.ts";

/** The slash turned the wrong way, or the dot out of its place. */
const printedComment = /^(?:\/\.\\?"|\/"(?= |$)|"\.\\|\\\.\/")/;

function faultOf(text: string, defining: boolean): Fault | undefined {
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

/** Passes over `.ig` blocks, equations, pictures, and text in which the backslash is no escape character. */
export function* proofread(lines: readonly TypedLine[]): Generator<[TypedLine, Fault]> {
  let resume: RegExp | undefined;
  let defining = false;
  for (const line of lines) {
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
    const fault = request === undefined ? faultOf(text, defining) : undefined;
    if (fault) yield [line, fault];
  }
}
