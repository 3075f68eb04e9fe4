// Drops the findings that only follow from another, by their rules and places.
import { type Diagnostic, lineKey } from "../diagnostics/diagnostic.ts";
import type { TypedText } from "./typed-text.ts";

/** So many slips are followed up; a document with more has other troubles. */
const mostSlips = 100;

/** The macros that begin something, those that end it, and those that only stand inside it. */
const blocks = [
  "UR MT/UE ME/",
  "RS/RE/",
  "EX/EE/",
  "SY/YS/",
  "TS/TE/TH",
  "EQ/EN/",
  "PS/PE PF/",
  "ULS OLS DLS/ULE OLE DLE/LI",
  "Bl/El/It",
  ...["Bd/Ed/", "Bf/Ef/", "Bk/Ek/", "Rs/Re/", "Bro/Brc/"],
  ...[..."ABDEFOPQSX"].map((letter) => `${letter}o/${letter}c/`),
  "DS DF LD ID CD BD RD/DE/",
  "KS KF/KE/",
  "XS/XE/XA",
  "AB AS/AE/",
  ...["FS/FE/", "QS/QE/", "B1/B2/", "P1/P2/", "NS/NE/", "BS/BE/"],
  "AL BL BVL DL LB ML RL VL/LE/LI",
  ...[..."bcdflqxz"].map((letter) => `(${letter}/)${letter}/`),
].map((block) => block.split("/").map((names) => names.split(" ")));

const unopened = /^(?:unmatched-end|unbalanced-indent|item-outside-list)$/;
const unclosed = /^(?:unclosed-|unbalanced-indent)/;

/**
 * A slip in the name of a macro that begins or ends something leaves its partner alone, which is reported too.
 * Maps each such echo to its slip.
 */
function lonePartners(findings: readonly Diagnostic[], meant: Meant, typed: TypedText): Map<Diagnostic, Diagnostic> {
  const echoes = new Map<Diagnostic, Diagnostic>();
  const slips = findings.filter((each) => meant(each) !== undefined).slice(0, mostSlips);
  if (slips.length === 0) return echoes;
  const unpaired = findings
    .filter(({ rule }) => unopened.test(rule) || unclosed.test(rule))
    .map((finding) => ({
      finding,
      calls: /^[.']\s*([^\s\\]+)/.exec(typed.at(finding.file, finding.line) ?? "")?.[1] ?? "",
    }))
    .sort((a, b) => a.finding.line - b.finding.line);
  for (const slip of slips) {
    const name = meant(slip) ?? "";
    const left = unpaired.filter(({ finding }) => finding.file === slip.file && !echoes.has(finding));
    for (const [openers, closers, items] of blocks) {
      if (closers.includes(name)) {
        const opener = left.findLast(
          ({ finding, calls }) => finding.line < slip.line && unclosed.test(finding.rule) && openers.includes(calls),
        );
        if (opener) echoes.set(opener.finding, slip);
      } else if (openers.includes(name)) {
        for (const { finding, calls } of left) {
          if (finding.line <= slip.line || !unopened.test(finding.rule)) continue;
          if (closers.includes(calls) || items.includes(calls)) echoes.set(finding, slip);
          if (closers.includes(calls)) break;
        }
      }
    }
  }
  return echoes;
}

/** The macro that a finding's line was meant to call. */
type Meant = (finding: Diagnostic) => string | undefined;

export function withoutEchoes(findings: readonly Diagnostic[], meant: Meant, typed: TypedText): Diagnostic[] {
  const partners = lonePartners(findings, meant, typed);
  // A table with no end takes in the text after it, and so is too wide.
  const endless = new Set(findings.filter(({ rule }) => rule === "unclosed-table").map(lineKey));
  return findings.filter((each) => !partners.has(each) && !(each.rule === "wide-table" && endless.has(lineKey(each))));
}

/** The slips for a macro whose partner is nowhere, not even mistyped. To correct one would leave a block half made. */
export function partnerless(findings: readonly Diagnostic[], meant: Meant, typed: TypedText): Diagnostic[] {
  const paired = new Set(lonePartners(findings, meant, typed).values());
  const names = new Set(findings.map(meant));
  const lacks = (name: string, own: string[], partners: string[]): boolean =>
    own.includes(name) && !partners.some((each) => names.has(each));
  return findings.filter((each) => {
    const name = meant(each);
    if (name === undefined || paired.has(each)) return false;
    return blocks.some(([openers, closers]) => lacks(name, openers, closers) || lacks(name, closers, openers));
  });
}
