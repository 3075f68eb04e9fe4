import { excerpt, type Fault } from "../diagnostics/fault.ts";
import { argumentsOf } from "../diagnostics/prose.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A macro definition or an ignored block never ends.",
  package: "man",
  example: [".de Op", ".B \\\\$1", "This text is swallowed."],
  cure: "End it with a line that has only `..`.",
};

export function endlessDefinition(request: string, terminator: string): Fault {
  const message = `.${request} never ends, so the rest is lost; close it with a line that has only .${terminator}`;
  return { rule: "unclosed-definition", message };
}

/** A definition that lacks its `..` is ended by that of the next one, and takes all that lies between. */
export function runOnDefinition(
  request: string,
  start: number,
  lineAt: (number: number) => string | undefined,
): Fault | undefined {
  const [name, terminator] = (argumentsOf(request, lineAt(start) ?? "") ?? "").split(/\s+/);
  if (!name || terminator) return undefined;
  let inner: number | undefined;
  for (let number = start + 1; ; number++) {
    const text = lineAt(number);
    // An inner definition that is meant has its end hidden behind backslashes.
    if (text === undefined || /^(?:\\+\.|\.\\+)\\*\./.test(text)) return undefined;
    if (/^\.\s*\.(?:\s|\\"|$)/.test(text)) break;
    if (/^\.\s*(?:(?:de|am)1? +[^\s\\]+|ig) *(?:\\".*)?$/.test(text)) inner ??= number;
  }
  if (inner === undefined) return undefined;
  const message = `.${request} ${excerpt(name)} runs on into the definition on line ${inner}, so what lies between is lost; close it with ..`;
  return { rule: "unclosed-definition", message };
}
