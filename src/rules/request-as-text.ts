import type { Fault } from "../diagnostics/fault.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A space before a request or macro call makes it print.",
  package: "man",
  example: ["Use the", " .B force", "option."],
  cure: "Remove the space. Lines in no-fill mode are not reported.",
};

/** A space before a macro call makes text of it. */
export function indentedCall(line: string, isDefined: (name: string) => boolean): Fault | undefined {
  const name = /^ +\.([A-Z]\w?|br|sp|nf|fi)(?: |$)/.exec(line)?.[1];
  if (name === undefined || !isDefined(name)) return undefined;
  const message = `.${name} is printed, not carried out, since a space comes before it; remove the space`;
  return { rule: "request-as-text", message, culprit: `.${name}` };
}
