import { spelled, writeBackslash } from "../diagnostics/escapes.ts";
import { excerpt, type Fault } from "../diagnostics/fault.ts";
import { uncommented } from "../diagnostics/prose.ts";
import type { Definition } from "./definition.ts";
import { needlessEscape } from "./needless-escape.ts";

export const rule: Definition = {
  cause: "An escape is unknown or unfinished, or a backslash was meant to be printed.",
  package: "man",
  example: ["Files go to C:\\new\\frob.", 'printf("done\\n");'],
  cure: "Write `\\e` for each backslash that is to be printed, or finish the escape. A line gets one finding, however many it has.",
  fixes: "corrects `\\fb` and its kin, and parts an escape from the macro name before it",
};

/** The escapes that start with a letter and are evidently meant. */
const deliberate = /^\\(?:e|f[BIRPC1-9([]|[nFgkmMY][([+-]|s[-+\d(['\\]|[ABbCDHhLlNoRSvwXxZ][^\w .]|E[n*$])/;

/** What starts a path on Windows: a drive, a variable, a registry key, a server, or dots. */
const root = /(?:^|[^\w])[A-Za-z]:|%\w+%|\bHK(?:EY_\w+|LM|CU|CR)|^["'(]?(?:\\\\[\w.-]{2,}|(?:\.\.?|~)$)/;

/** The escapes that take a word's first letters without any complaint. */
const silent = /^\\[acdFgmMOprtuY][a-z]{2}/;

const withoutFonts = (text: string): string => text.replace(/\\f(?:[BIRP]|\(..|\[\w*\])|\\[&%:]/g, "");

/** A superscript or subscript goes both up and down. */
const isPaired = (text: string): boolean => text.includes("\\u") && text.includes("\\d");

/** A path whose backslashes are read as escapes. In `copied` text, `\t` and `\a` are a tab and a leader. */
export function mangledPath(line: string, copied: boolean): Fault | undefined {
  const text = uncommented(line);
  const paired = isPaired(text);
  for (const { 0: word, index: start } of text.matchAll(/\S+/g)) {
    if (word.length > 300 || !word.includes("\\")) continue;
    if (/^[A-Z]:\\$/.test(word) && text.endsWith(word)) {
      const message = `the backslash that ends ${word} joins the next line to this one, and is lost; ${writeBackslash}`;
      return { rule: "bad-escape", message, culprit: "\\" };
    }
    for (const { index } of word.matchAll(/\\./g)) {
      const rest = word.slice(index);
      if (!/^\\[A-Za-z][\w-]{2}/.test(rest) || deliberate.test(rest)) continue;
      const before = withoutFonts(word.slice(0, index));
      const excused = (paired && /^\\[ud]/.test(rest)) || (copied && /^\\[ta]/.test(rest));
      const rooted = root.test(before) && (start > 0 || before !== ".");
      if (!rooted && (excused || !silent.test(rest) || !/[A-Za-z\d]$/.test(before))) continue;
      const shown = excerpt(withoutFonts(word));
      const message = `${rest.slice(0, 2)} in ${shown} is read as an escape, which swallows text; ${writeBackslash}`;
      return { rule: "bad-escape", message, culprit: rest };
    }
  }
  return undefined;
}

/** As in `'\0'`, `"\t"`, `\r\n`, `\n"`, `\d+` and `\u00e9`. */
const borrowed =
  /(?<=(?:^|[\s(=,])(["']))\\[0acdprtu](?=\1)|(?<=\p{L},? )\\[art](?=[,.]| \p{L})|\\r(?=\\n(?![([]))|\\n(?=["'),;])|\\d(?=[+*{])|\\u(?=[\da-fA-F]{4})/uy;

/** An escape of C or of a regular expression, which roff carries out instead of printing. */
export function borrowedEscape(line: string): Fault | undefined {
  const text = withoutFonts(uncommented(line));
  for (const { 0: sequence, index } of text.matchAll(/\\./g)) {
    borrowed.lastIndex = index;
    if (!borrowed.test(text) || (/[ud]/.test(sequence) && isPaired(text))) continue;
    const message = `${sequence} is carried out as a roff escape, not printed; to print it, write \\e${sequence[1]}`;
    return { rule: "bad-escape", message, culprit: sequence };
  }
  return undefined;
}

/** `\"` before a word, with another after it: quotes escaped as in C, of which the first starts a comment. */
export function escapedQuote(line: string): Fault | undefined {
  const text = uncommented(line);
  const comment = line.slice(text.length);
  if (/^[.']?\s*$/.test(text) || !/^\\"[^\s"\\][^"]*\S\\"/.test(comment)) return undefined;
  const message = `\\" starts a comment, so "${excerpt(comment.slice(2))}" is lost; write \\(dq for a quotation mark`;
  return { rule: "bad-escape", message, culprit: comment };
}

/** What each escape that does not end in a delimiter lacks. */
function wants(start: string): string {
  if (start.endsWith("[")) return "a name and a closing ]";
  if (start.endsWith("(")) return "a name of two characters";
  if (start === "\\s") return "a size, as in \\s-1";
  if (start === "\\f") return "a font, as in \\fB";
  if (start === "\\$") return "the number of an argument";
  if (start === "\\z") return "a character";
  if (start === "\\?") return "a closing \\?";
  return /[*FgkmMnOVY]/.test(start[1] ?? "n") ? "a name" : `an argument in quotes, as in ${start}'...'`;
}

/** `start` is the escape as far as it was understood. */
export function unfinishedEscape(start: string): Fault {
  const advice =
    start === "\\*" || start === "\\$" || start === "\\["
      ? `for a plain ${start[1]}, remove the backslash`
      : writeBackslash;
  return {
    rule: "bad-escape",
    message: `${start} lacks ${wants(start)}, so text is lost; finish it, or ${advice}`,
    culprit: start,
  };
}

/** `letter` follows a backslash, and makes no escape with it. */
export function unknownEscape(letter: string): Fault {
  const culprit = `\\${letter}`;
  const message = `${culprit} is no escape, so its backslash is lost; ${writeBackslash}`;
  return /[\p{L}\d]/u.test(letter) ? { rule: "bad-escape", message, culprit } : needlessEscape(culprit);
}

/** `\$` has been read where no macro is running. */
export function strayArgument(name: string): Fault {
  const advice = "in a definition write \\\\$, and for a plain $ remove the backslash";
  const message = `${spelled("\\$", name)} stands for a macro's argument, and here prints nothing; ${advice}`;
  return { rule: "bad-escape", message, culprit: "\\$" };
}

/** An escape straight after a macro's name ends the name, and is dropped. */
export function gluedEscape(name: string, line: string): Fault | undefined {
  const glued = line.startsWith(`.${name}\\`) && /^\\(?:[-e]|\(..|\[\w+\])/.exec(line.slice(name.length + 1))?.[0];
  if (!glued) return undefined;
  const message = `${glued} ends the name .${name}, and is lost; put a space before it`;
  return { rule: "bad-escape", message, culprit: glued, cure: { from: glued, to: ` ${glued}` } };
}
