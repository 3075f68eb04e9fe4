// Finds backslashes that were meant to be printed: in paths, and in the strings of other languages.
import { excerpt, type Fault } from "./fault.ts";
import { uncommented } from "./prose.ts";

export const writeBackslash = "write \\e for a backslash";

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
