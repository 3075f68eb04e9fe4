import { ITALIC, Line } from "./line.ts";
import { NEXT_LINE, type Output } from "./output.ts";
import type { Macro, Macros, Page, Reference } from "./page.ts";
import { missingArgument } from "./phrases.ts";
import { series } from "./sentences.ts";

/** The fields in the order in which a reference shows them, and those that are italic. */
const FIELDS = "ATBIJRNVUPQCDO";
const ITALIC_FIELDS = "TBIJ";

function fieldText(page: Page, args: string[]): string {
  const line = new Line(
    page.trial(),
    "",
    args.filter((arg) => arg !== "Tn"),
  );
  line.run();
  // A field may break at a hyphen, and may end a sentence.
  return line.out.unfinished.replace(
    /\\&((?:\\f\d)?)$|\\./g,
    (match, font?: string) => font ?? (match === "\\%" ? "" : match),
  );
}

function authors(names: string[]): string {
  return names.length === 2 ? names.join(`${NEXT_LINE}and `) : series(names);
}

function referenceText(page: Page, { fields }: Reference): string {
  const parts: string[] = [];
  let last = "";
  for (const field of FIELDS) {
    const calls = fields.get(field);
    if (!calls) continue;
    // The title of a part of a book or journal is quoted; any other is italic.
    const quoted = field === "T" && (fields.has("B") || fields.has("J"));
    const texts = calls.map((args) => fieldText(page, args));
    const text = field === "A" ? authors(texts) : texts.join(NEXT_LINE);
    if (quoted) parts.push(`\\[lq]\\)${text}\\[rq]`);
    else parts.push(ITALIC_FIELDS.includes(field) ? `${ITALIC}${text}\\f[${page.register(".f")}]` : text);
    last = field;
  }
  return parts.join(`,${NEXT_LINE}`) + (last === "A" ? "," : ".");
}

/** Prints the reference that is being collected. */
function endReference(page: Page, out: Output): void {
  const { reference } = page;
  page.reference = undefined;
  if (!reference || reference.fields.size === 0) return;
  out.unhyphenated(referenceText(page, reference));
  out.newline();
  out.restoreHyphenation(undefined);
}

/** Reports a reference that has no `.Re`, and prints it. */
export function abandonReference(page: Page, out: Output): void {
  if (page.reference) page.reportOpen("unclosed-block", page.reference);
  endReference(page, out);
}

function field(letter: string): Macro {
  return {
    parsed: true,
    run(line) {
      const { reference, roff } = line.page;
      if (line.next === undefined) return missingArgument(line, "argument");
      if (!reference) {
        if (letter !== "T" && letter !== "B") roff.report("usage", `.%${letter} belongs between .Rs and .Re; move it`);
        return line.words(ITALIC_FIELDS.includes(letter) ? ITALIC : "");
      }
      const calls = reference.fields.get(letter) ?? [];
      calls.push(line.takeAll());
      reference.fields.set(letter, calls);
      line.joined = true;
    },
  };
}

/** Bibliographic references: `.Rs`, a macro such as `.%A` for each field, and `.Re`. */
export const references: Macros = {
  ...Object.fromEntries([...FIELDS].map((letter) => [`%${letter}`, field(letter)])),
  Rs: {
    run(line) {
      const { page, out } = line;
      abandonReference(page, out);
      if (page.section === "SEE") out.request(page.paragraph);
      page.reference = { ...page.open("Rs", "Re"), fields: new Map() };
      line.dropRest();
    },
  },
  Re: {
    run(line) {
      if (!line.page.reference) line.page.reportStray("Re", "Rs");
      endReference(line.page, line.out);
      line.dropRest();
    },
  },
};
