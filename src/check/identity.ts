// What a finding is known by when its line has moved, for baselines and for code scanning.
import type { Finding } from "../diagnostics/diagnostic.ts";
import type { Rule } from "../diagnostics/rules.ts";
import { catalogue } from "../rules/catalogue.ts";
import type { TypedText } from "./typed-text.ts";

/** Baselines store these, so the way that they are made may never change. A message may, and is no part of them. */
export interface Identity {
  /** What is at fault: its line, as a rule. */
  readonly text: string;
  /** The start of the line before, which tells apart lines that are the same. */
  readonly after: string;
}

function tidy(text: string, length: number): string {
  return [
    ...text
      .slice(0, 1000)
      .trim()
      .replace(/[ \t]+/g, " "),
  ]
    .slice(0, length)
    .join("");
}

export function identityOf({ file, line, column, endColumn, rule }: Finding, typed: TypedText): Identity {
  const { subject } = catalogue[rule as Rule];
  const text = typed.at(file, line) ?? "";
  if (subject) return { text: subject === "name" ? tidy(text.slice(column - 1, endColumn - 1), 120) : "", after: "" };
  return { text: tidy(text, 120), after: tidy(typed.at(file, line - 1) ?? "", 40) };
}
