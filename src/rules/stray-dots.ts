import type { Fault } from "../diagnostics/fault.ts";
import { asText, callOf, protectText } from "../diagnostics/prose.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A line of dots ends no definition.",
  package: "man",
  example: [".nf", "first", "...", "last", ".fi"],
  cure: "Write `\\&...` for an ellipsis, and remove a `..` that is left over.",
  fixes: "puts `\\&` before an ellipsis in a listing",
};

/** `name` is what follows the first dot. */
export function strayDots(name: string, hasArguments: boolean, line: string, filled: boolean, paper: boolean): Fault {
  const fault = { rule: "stray-dots", culprit: callOf(name), wholeLine: true } as const;
  if (name === "." && !hasArguments) {
    const message = `.. has no definition to end; remove it or, if it is text, ${protectText}`;
    return { ...fault, message, harmless: true };
  }
  const message = `a line that starts with two dots is read as a macro call, so it is lost; ${protectText}`;
  // Old documents put dots before a remark, but not in a listing.
  const cure = name === ".." && !filled ? asText(line) : undefined;
  return { ...fault, message, harmless: name.startsWith("...") || (paper && filled), cure };
}
