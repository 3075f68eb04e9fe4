// The comment that silences rules for the next line.
import type { Position } from "../diagnostics/diagnostic.ts";
import type { Fault } from "../diagnostics/fault.ts";
import { excerpt } from "../diagnostics/fault.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { isRule, rules } from "../diagnostics/rules.ts";
import type { TypedText } from "./typed-text.ts";

const directive = /^(?:[.']\s*\\["#]|\\#)\s*tsroff-ignore\b:?(.*?)(?: -- .*)?$/;

/** The rules that a line silences; undefined when it is no such comment. */
function silencedBy(text: string): string[] | undefined {
  return directive
    .exec(text)?.[1]
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** Several such comments may stand above one line. */
export function isSilenced(rule: string, { file, line }: Position, typed: TypedText): boolean {
  for (let above = line - 1; above >= line - Object.keys(rules).length; above--) {
    const names = silencedBy(typed.at(file, above) ?? "");
    if (!names || names.includes(rule)) return names !== undefined;
  }
  return false;
}

/** A comment that names no rule would otherwise fail without a word. */
export function faultOfComment(text: string): Fault | undefined {
  const names = text.includes("tsroff-ignore") ? silencedBy(text) : undefined;
  if (names?.length === 0)
    return { rule: "usage", message: "this comment silences nothing; name a rule after tsroff-ignore" };
  const unknown = names?.find((name) => !isRule(name));
  if (unknown === undefined) return undefined;
  const meant = nearest(unknown, Object.keys(rules));
  const advice = meant
    ? `did you mean ${meant}?`
    : "use the name in brackets after a finding, and put -- before a reason";
  return { rule: "usage", message: `there is no rule ${excerpt(unknown)}; ${advice}`, culprit: unknown };
}
