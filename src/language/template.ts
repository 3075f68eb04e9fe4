// Text in a scanned line that interpolates the arguments of its macro.
import { Code, storedEscapes } from "../input/codes.ts";
import type { Call } from "../input/source.ts";

/** Pieces of text as copy mode stores them, and between them the numbers of arguments. */
export type Template = readonly (string | number)[];

/** Undefined when the text interpolates anything else. */
export function scanTemplate(text: string): Template | undefined {
  const template: (string | number)[] = [];
  const pieces = text.split(/(?<!\\)\\\$([1-9])/);
  for (let index = 0; index < pieces.length; index++) {
    const piece = index % 2 === 1 ? Number(pieces[index]) : copied(pieces[index]);
    if (piece === undefined) return undefined;
    if (piece !== "") template.push(piece);
  }
  return template;
}

export function argumentsIn(template: Template): number[] {
  return template.filter((piece) => typeof piece === "number");
}

/** The arguments that the template names must be inert. */
export function fill(template: Template, call: Call | undefined): string {
  let text = "";
  for (let index = 0; index < template.length; index++) {
    const piece = template[index];
    text += typeof piece === "string" ? piece : (call as Call).argument(piece);
  }
  return text;
}

/** Whether copy mode would leave an argument as it is, in quotes or out. */
export function isInert(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < Code.Space || code === Code.Quote || code === Code.StoredQuote || code === Code.StoredNewline)
      return false;
    if (code === Code.Backslash && !(index + 1 < text.length && "f([".includes(text[index + 1]))) return false;
  }
  return true;
}

/** What copy mode makes of a text; undefined when that depends on the document. */
export function copied(text: string): string | undefined {
  const parts: string[] = [];
  let from = 0;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", from)) {
    const letter = text[at + 1];
    const stored = storedEscapes.indexOf(letter);
    if ('"#$*ngVat.'.includes(letter)) return undefined;
    if (stored >= 0) parts.push(text.slice(from, at), String.fromCharCode(Code.FirstStored + stored));
    else parts.push(text.slice(from, letter === "\\" ? at + 1 : at + 2));
    from = at + 2;
  }
  parts.push(text.slice(from));
  return parts.join("");
}
