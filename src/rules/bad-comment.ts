import type { Fault } from "../diagnostics/fault.ts";
import { protectText } from "../diagnostics/prose.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "The start of a comment is mistyped.",
  package: "man",
  example: ['./" Keep this list sorted.'],
  cure: 'Start the line with `.\\"`.',
  fixes: "corrects the start of a comment where no printed word changes",
};

/** The ways to miss `.\"`. */
const nearComment =
  /^(?:\.(?:\/ ?["']|[/']\\"|[ \t]*["#%;*]|\/[/*]|--|\\\\"|\\ +"|\\'|\.+\\")|'(?:''|\/"|")|\\\."|\.\\[ \t])/;

export function mistypedComment(line: string): Fault | undefined {
  const start = nearComment.exec(line)?.[0].trim();
  if (start === undefined) return undefined;
  const message = `${start} does not start a comment; write .\\" for a comment or, if the line is text, ${protectText}`;
  const cure = /^\.(?:\/|\\\\|[/']\\)"$/.test(start) ? { from: start, to: '.\\"' } : undefined;
  return { rule: "bad-comment", message, wholeLine: true, harmless: true, cure };
}

/** The slash turned the wrong way, the dot out of its place, or a space before it. */
export function printedComment(text: string): Fault | undefined {
  const start = /^(?:\/\.\\?"|\/"(?= |$)|"\.\\|\\\.\/"| +(?=\.\\"))/.exec(text)?.[0];
  if (start === undefined) return undefined;
  const spaced = start.trim() === "";
  const cause = spaced
    ? "the space before this comment makes its dot print"
    : `${start} does not start a comment, so the line is printed`;
  const cure = spaced ? { from: start, to: "" } : undefined;
  return { rule: "bad-comment", message: `${cause}; start the line with .\\"`, cure };
}

/** A comment with no dot before it leaves an empty line, which parts a paragraph in two. */
export function bareComment(before = "", after = ""): Fault {
  const message = 'a line that has only \\" and a comment prints as a blank line; start it with .\\"';
  const inSentence = /^[^.'\s\\].*[\p{L},]$/u.test(before) && /^(?:\p{L}|\.[BI]R? )/u.test(after);
  return inSentence
    ? { rule: "bad-comment", message, cure: { from: '\\"', to: '.\\"' } }
    : { rule: "usage", message, once: true };
}
