import type { Fault } from "../diagnostics/fault.ts";
import { callOf } from "../diagnostics/prose.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "An argument is not one that the request or macro takes.",
  package: "mdoc",
  example: [".Bl", ".It one", ".El"],
  cure: "Use one of the forms that the message names.",
};

export function notANumber(request: string): Fault {
  const message = `.${request} needs a number, such as 2 or 4n, and cannot read this as one; correct it`;
  return { rule: "bad-argument", message, culprit: callOf(request) };
}
