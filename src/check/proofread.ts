// Finds the slips that are valid roff, and so pass the formatter without complaint.
import { type Fault, literal } from "../diagnostics/fault.ts";
import { uncommented } from "../diagnostics/prose.ts";
import { invalidCodes } from "../input/codes.ts";
import { bareComment, printedComment } from "../rules/bad-comment.ts";
import { borrowedEscape, escapedQuote, mangledPath } from "../rules/bad-escape.ts";
import { controlCharacter } from "../rules/control-character.ts";
import type { TypedFile, TypedLine } from "../rules/typed-file.ts";

/** Every line that matters here has one of these: a request below, a doubtful escape, the start of a comment, a control code. */
const suspicious = [
  /[.'](?<=^.| .)[ \t]*(?:ig|e[oc]|de|am|EQ|\.)/,
  /\\(?!e|f[BIRPC1-9([]|s[-+\d(])[A-Za-z0"]|:\\(?:$|\\#)/,
  /^(?:\/[."]|"\.|\\\.\/)/,
  invalidCodes,
].map(({ source }) => new RegExp(source, "gm"));

function faultOf(text: string, defining: boolean): Fault | undefined {
  const [code] = uncommented(text).match(invalidCodes) ?? [];
  if (code !== undefined) return controlCharacter(code);
  const comment = printedComment(text);
  if (comment) return comment;
  // What a request does with its arguments is for the formatter to judge.
  if (!text.includes("\\") || text.length > 10_000 || /^[.']\s*(?![A-Z])/.test(text)) return undefined;
  const copied = defining || /^[.']/.test(text);
  return mangledPath(text, copied) ?? escapedQuote(text) ?? (defining ? undefined : borrowedEscape(text));
}

/** Passes over `.ig` blocks, equations, pictures, and text in which the backslash is no escape character. */
export function* proofread(file: TypedFile): Generator<[TypedLine, Fault]> {
  let resume: RegExp | undefined;
  let defining = false;
  let mentioned = false;
  const suspects = new Set(suspicious.flatMap((pattern) => file.linesWith(pattern)));
  const { lines } = file;
  for (let row = 0; row < lines.length; row++) {
    const line = lines[row];
    if (!resume && !suspects.has(line)) continue;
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
    const fault = text.startsWith('\\"') ? bareComment(line.previous?.text, line.next?.text) : faultOf(text, defining);
    if (fault && !(fault.once && mentioned)) yield [line, fault];
    mentioned ||= fault?.once === true;
  }
}
