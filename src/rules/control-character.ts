import type { Fault } from "../diagnostics/fault.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "The text has a control character, which is not printed.",
  package: "man",
  example: ["A ␛[1mbold word, pasted from a terminal."],
  cure: "Remove it. In the example, `␛` stands for the escape code.",
};

export function controlCharacter(code: string): Fault {
  return {
    rule: "control-character",
    message: `the control character ${code} is not printed; remove it`,
    culprit: code,
  };
}
