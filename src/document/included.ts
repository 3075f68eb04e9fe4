// A file that a picture or an equation includes, on the same terms as `.so`.
import type { Position } from "../diagnostics/diagnostic.ts";
import { typeable } from "../input/codes.ts";
import type { View } from "../language/formatter.ts";

type Parts = View<"budget" | "faults" | "host">;

/** The work of asking the system for a file or a command. */
export const systemCost = 2000;

const failures = { "bad-picture": "the picture cannot copy", "bad-equation": "the equation cannot include" } as const;

/** No fault of a picture fails a check, so there a refusal is reported under the picture's rule. */
export function refuse({ faults }: Parts, rule: keyof typeof failures, message: string, at: Position): void {
  if (rule === "bad-picture" && faults.observer) faults.report(rule, message, at);
  else faults.fail("refused", message, at);
}

/** The file's text and its full name; undefined, after a message, when it cannot be had. */
export function included(
  roff: Parts,
  name: string,
  at: Position,
  rule: keyof typeof failures,
): { text: string; file: string } | undefined {
  const { host, faults, budget } = roff;
  budget.spend(systemCost);
  const file = host.include(name, at.file);
  if ("problem" in file) {
    const message = `${failures[rule]} ${name}: ${file.reason}`;
    if (file.problem === "refused") refuse(roff, rule, message, at);
    else faults.report(rule, file.problem === "missing" ? `${message}; correct the name, or use -I DIR` : message, at);
    return undefined;
  }
  let text = "";
  for (let piece = file.read(); piece !== undefined; piece = file.read()) {
    text += typeable(piece);
    budget.spend(4 * piece.length);
    budget.fit(text.length);
  }
  return { text, file: file.name };
}
