import { spelled, useOf } from "../diagnostics/escapes.ts";
import { excerpt, type Fault } from "../diagnostics/fault.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A register is used, but not set.",
  subject: "name",
  package: "man",
  example: [".in +\\n[step]u"],
  cure: "Set it with `.nr` or `-r`.",
};

/** `printed` says that the line is text, or a macro's arguments, rather than a request's. */
export function undefinedRegister(name: string, line: string, printed: boolean): Fault {
  const culprit = useOf("\\n", name);
  const typed = spelled("\\n", name);
  const at = name.length === 1 ? line.indexOf(typed) : -1;
  const computed = /\\[DhlLsvwx]'[^']*$/.test(line.slice(0, at)) || /^[.'].* "?\\n.[a-z]?"?(?: |$)/.test(line);
  if (at >= 0 && printed && !computed) {
    const message = `${typed} is read as a register, and prints 0; to print \\n, write \\en`;
    return { rule: "bad-escape", message, culprit };
  }
  const message = `the register ${typed} is not defined, so it is 0; set it first with .nr ${excerpt(name)}`;
  return { rule: "undefined-register", message, culprit, once: true };
}
