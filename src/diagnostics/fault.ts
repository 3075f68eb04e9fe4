import type { Rule } from "./rules.ts";

/** The text on an input line that a message is about. */
export type Culprit = string | RegExp;

/** A change that surely mends a fault. It is made only if the typed line has `from` at the fault's column. */
export interface Cure {
  /** The text, or its several spellings. */
  readonly from: string | readonly string[];
  readonly to: string;
  /** Where else the same text is changed, since it is reported only once there. */
  readonly each?: "line" | "file";
}

/** What is wrong with a line, before it is given a place. */
export interface Fault {
  readonly rule: Rule;
  readonly message: string;
  readonly culprit?: Culprit;
  /** The whole line is misread, so anything else found on it is an echo. */
  readonly wholeLine?: boolean;
  /** One mend serves every line with this fault, so only the first is reported. */
  readonly once?: boolean;
  /** Nothing that was meant to be read is lost, so formatting need not mention it. */
  readonly harmless?: boolean;
  /** The macro that the author meant to call. */
  readonly meant?: string;
  readonly cure?: Cure;
}

/** A pattern that matches the text as it is. */
export function literal(text: string): string {
  return text.slice(0, 200).replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** Text from the document, cut to a length that suits a message. */
export function excerpt(text: string): string {
  const characters = [...text.slice(0, 100).trim()];
  return characters.length > 40 ? `${characters.slice(0, 37).join("")}...` : characters.join("");
}
