import { writeBackslash } from "../diagnostics/escapes.ts";
import type { Fault } from "../diagnostics/fault.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A backslash stands before punctuation that needs none.",
  package: "man",
  example: ["Write to help\\@example.org."],
  cure: "Remove the backslash, or write `\\e` to print one.",
};

export function needlessEscape(culprit: string): Fault {
  const message = `${culprit} prints only ${culprit.slice(1)}; remove the backslash, or ${writeBackslash}`;
  return { rule: "needless-escape", message, culprit };
}
