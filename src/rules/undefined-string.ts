import { renamed, spelled, useOf } from "../diagnostics/escapes.ts";
import { excerpt, type Fault } from "../diagnostics/fault.ts";
import { isLone, nearest } from "../diagnostics/nearest.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A string is used, but not defined.",
  subject: "name",
  package: "man",
  example: ["This is version \\*(Vn."],
  cure: "Define it with `.ds` or `-d` before its first use, which is the only one reported.",
  fixes: "corrects a name when only one can be meant",
};

/** `known` has the names of the strings. */
export function undefinedString(name: string, line: string, known: readonly string[]): Fault {
  const culprit = useOf("\\*", name);
  const typed = spelled("\\*", name);
  if (/^[^\p{L}\d]$/u.test(name) && line.includes(typed) && !/\.\s*(?:if|ie|ds) /.test(line)) {
    const message = `${typed} is read as a string, so "*${name}" is lost; for a plain *, remove the backslash`;
    return { rule: "bad-escape", message, culprit };
  }
  // Comparing a string with nothing is the old way to ask whether it is defined.
  if (/^[.']\s*tr /.test(line) || new RegExp(`^[.']\\s*i[fe] +!?(["'])\\\\?${culprit.source}\\]?\\1\\1`).test(line)) {
    return {
      rule: "usage",
      message: `the string ${typed} is not defined, so it is empty here; define it first`,
      culprit,
    };
  }
  // Without brackets, only the start of a long name is read.
  const word = /^\\\*\(?([\w-]+)/.exec(line.slice(Math.max(line.search(culprit), 0)))?.[1] ?? "";
  const whole = known.find((each) => each.length > name.length && each.startsWith(name) && word.startsWith(each));
  const alike = known.find((each) => each.toLowerCase() === name.toLowerCase());
  const meant = whole ?? alike ?? (name.length > 2 ? nearest(name, known) : undefined);
  const advice = meant ? `did you mean ${spelled("\\*", meant)}?` : `define it first with .ds ${excerpt(name)}`;
  const lone = meant && isLone(name, meant, known);
  const cure = whole
    ? { from: typed + whole.slice(name.length), to: spelled("\\*", whole), each: "file" as const }
    : lone
      ? renamed("\\*", name, meant, "file")
      : undefined;
  return {
    rule: "undefined-string",
    message: `the string ${typed} is not defined, so it prints nothing; ${advice}`,
    culprit,
    once: true,
    cure,
  };
}
