import { type Diagnostic, lineKey } from "../diagnostics/diagnostic.ts";

/** So many slips are followed up; a document with more has other troubles. */
const mostSlips = 100;

/**
 * A slip in the name of a macro that begins or ends something leaves its partner alone, which the
 * package reports too, naming the macro that it missed. The nearest such finding is an echo.
 */
function lonePartners(findings: readonly Diagnostic[]): Set<Diagnostic> {
  const unpaired = new Set(
    findings.filter(({ rule }) => /^(?:un(?:closed|balanced|matched)-|item-outside)/.test(rule)),
  );
  const echoes = new Set<Diagnostic>();
  const slips = findings.filter(({ message }) => message.includes("; did you mean ."));
  for (const { message, file, line } of slips.slice(0, mostSlips)) {
    const meant = /; did you mean (\.\w+)\? If/.exec(message)?.[1];
    if (!meant) continue;
    const missing = new RegExp(`;.* (?:add|put|with)(?: the)?(?: missing)? \\${meant}\\b`);
    const partners = [...unpaired].filter((each) => each.file === file && missing.test(each.message));
    const [echo] = partners.sort((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line));
    if (echo && unpaired.delete(echo)) echoes.add(echo);
  }
  return echoes;
}

/** Drops what follows from another finding, where only the two together show it. */
export function withoutEchoes(findings: readonly Diagnostic[]): Diagnostic[] {
  const partners = lonePartners(findings);
  // A table with no end takes in the text after it, and so is too wide.
  const endless = new Set(findings.filter(({ rule }) => rule === "unclosed-table").map(lineKey));
  return findings.filter((each) => !partners.has(each) && !(each.rule === "wide-table" && endless.has(lineKey(each))));
}
