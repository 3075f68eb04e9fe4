// Which diagnostics reach standard error while formatting: `-w` and `-W`.
import { type Rule, rules, severities } from "../diagnostics/rules.ts";
import { oneOf } from "../library/values.ts";

const allRules = Object.keys(rules) as Rule[];

/** groff's warning categories, as the rules that come nearest. */
const categories: Readonly<Record<string, readonly Rule[]>> = {
  break: ["long-word"],
  char: ["unknown-character"],
  color: [],
  delim: ["bad-escape"],
  di: ["unmatched-end"],
  el: ["unmatched-end"],
  escape: ["bad-escape", "needless-escape"],
  file: ["missing-file"],
  font: ["unknown-font"],
  ig: [],
  input: ["control-character"],
  mac: ["undefined-macro", "undefined-string"],
  missing: ["bad-argument"],
  number: ["bad-expression"],
  range: ["bad-argument"],
  reg: ["undefined-register"],
  "right-brace": [],
  scale: ["bad-argument"],
  space: [],
  syntax: ["bad-argument"],
  tab: [],
};

/** These fail no check by default, but the reader is missing something. */
const shownStyle: readonly Rule[] = ["bad-picture", "bad-citation"];

export function rulesShownByDefault(): Set<string> {
  return new Set([...allRules.filter((rule) => rules[rule] === "error"), ...shownStyle]);
}

/** `name` is a rule, a severity, one of groff's categories, or `all` or `w` for all of those categories and more. */
export function rulesNamed(option: string, name: string): readonly Rule[] {
  oneOf(option, name, ["all", "w", ...severities, ...Object.keys(categories), ...allRules]);
  if (name === "all" || name === "w") {
    return [...allRules.filter((rule) => rules[rule] !== "error"), ...Object.values(categories).flat()];
  }
  return categories[name] ?? allRules.filter((rule) => rule === name || rules[rule] === name);
}
