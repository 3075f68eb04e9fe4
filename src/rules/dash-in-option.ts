import { excerpt } from "../diagnostics/fault.ts";
import type { Change, Context, Definition, Slip } from "./definition.ts";
import { isListing, littleWord, Printed, plain } from "./printed.ts";
import type { TypedFile } from "./typed-file.ts";

export const rule: Definition = {
  cause: "An option is spelt with a typographic dash, so it cannot be searched for or pasted.",
  package: "man",
  example: [".B ––mesh"],
  cure: "Write `\\-` for each hyphen of an option. In a paper that prints a minus sign, so write `\\N'45'` there.",
  fixes: "does that, unless one dash before a long name leaves it open whether one hyphen was meant or two",
  find,
};

const option = /(?<![^\s[({|"'“‘`])([-‐-―−]{1,2})([A-Za-z][A-Za-z\d]*(?:[-‐-–−][A-Za-z\d]+)*)/g;
const dash = /[‐-―−]/;

function* find(file: TypedFile, { manual }: Context): Iterable<Slip> {
  const hyphen = manual ? "\\-" : "\\N'45'";
  let spellings: Set<string> | undefined;
  const isSpelt = (word: string): boolean => {
    spellings ??= new Set(plain(file.text).match(/(?<![\w-])--?[A-Za-z][\w-]*/g));
    return spellings.has(word);
  };
  for (const line of file.linesWith(/[‐-―−]|\\[([](?:e[nm]|hy|mi|u201[0-5]|u2212)/g)) {
    if (!line.prints) continue;
    const printed = new Printed(line);
    const { text } = printed;
    const fix: Change[] = [];
    let first: { word: string; span: Change } | undefined;
    let sure = true;
    for (const { 0: word, 1: lead, 2: name, index } of text.matchAll(option)) {
      if (!dash.test(word) || (!manual && /^[^‐-―]*$/.test(word))) continue;
      const bare = name.replace(/[‐-–−]/g, "-");
      if (!isOption(printed, index, lead, name) && !(lead === "–" && !littleWord.test(name) && isSpelt(`--${bare}`)))
        continue;
      first ??= { word, span: printed.change(index, "", word.length) };
      let hyphens = 1;
      if (
        /^[–—]$/.test(lead) &&
        name.length > 1 &&
        line.name !== "Fl" &&
        !/\bFl $/.test(text.slice(Math.max(index - 4, 0), index))
      ) {
        // Smart punctuation makes one dash of two hyphens, but also of one.
        if (isSpelt(`--${bare}`) || (lead === "—" && !isSpelt(`-${bare}`))) hyphens = 2;
        else sure &&= isSpelt(`-${bare}`);
      }
      for (const { index: at } of word.matchAll(/[‐-―−]/g)) {
        fix.push(printed.change(index + at, hyphen.repeat(at === 0 ? hyphens : 1)));
      }
    }
    if (!first) continue;
    const message = `the option ${excerpt(first.word)} is spelt with a typographic dash, so it cannot be searched for or pasted; write ${hyphen} for each hyphen`;
    yield { line, start: first.span.start, end: first.span.end, message, fix: sure ? fix : undefined };
  }
}

/** A dash before a word is also how some languages set off a phrase, and a minus sign is how formulas begin. */
function isOption(printed: Printed, index: number, lead: string, name: string): boolean {
  const { line, text } = printed;
  if (lead.length === 2) return lead !== "——" || printed.isEmphasised(index);
  if (lead === "-" && !/^[a-z]{2,}[‐-–−][a-z]{2}/.test(name)) return false;
  const before = text.slice(Math.max(index - 80, 0), index);
  const isTag = /^(?:T[PQ])$/.test(line.previous?.name ?? "") || /^(?:IP|ip|LI|It|OP|Op|Fl)$/.test(line.name);
  if (isTag && /^(?:\[|Fl |\S+, |)$/.test(before)) return true;
  if (lead === "−" && !(isListing(line) && /^\s*(?:[$%#] )?[a-z][\w./-]{2,} [^=+(]*$/.test(before)))
    return printed.isEmphasised(index) && /^B|\\fB/.test(line.name || line.text);
  if (printed.isEmphasised(index))
    return lead !== "—" || (/^[a-z]/.test(name) && (name.length === 1 || !littleWord.test(name)));
  if (isListing(line))
    return /^\s*(?:[$%#] )?[a-z./][\w./-]* /.test(text.slice(0, 80)) && /^(?:[a-z]|[A-Z]{1,3}$)/.test(name);
  const after = text.slice(index + 1 + name.length, index + 12 + name.length);
  if (/^ (?:option|flag|switch)/.test(after) || /(?:option|flag|switch) $/.test(before)) return true;
  return lead !== "—" && /^[b-df-hj-np-tvwxzB-DF-HJ-NP-TVWXZ]$/.test(name) && /^(?:[ ,.\])]|$)/.test(after);
}
