import { DUMMY, GUARD, TRANSPARENT } from "../language/operations.ts";
import type { Reference } from "./blocks.ts";
import { fontAt, ITALIC } from "./fonts.ts";
import type { Line, Macro, Macros } from "./line.ts";
import { type Content, joined, NEXT_LINE, type Output } from "./output.ts";
import type { Page } from "./page.ts";
import { missingArgument } from "./phrases.ts";
import { series } from "./sentences.ts";

/** The fields in the order in which a reference shows them, and those that are italic. */
const FIELDS = "ATBIJRNVUPQCDO";
const ITALIC_FIELDS = "TBIJ";

function fieldText(host: Line): Content {
  const args = host.takeAll().filter((arg) => arg !== "Tn");
  const line = host.trial("", args);
  line.run();
  // A field may break at a hyphen, and may end a sentence.
  const text = line.out.unfinished.filter((each) => each !== GUARD);
  const last = text.length - (text.at(-1) === line.font ? 2 : 1);
  if (text[last] === DUMMY) text.splice(last, 1);
  return text.map((each) => (typeof each === "string" ? each.replace(/\\%|(\\.)/g, "$1") : each));
}

function authors(names: Content[]): Content {
  return names.length === 2 ? joined(names, [NEXT_LINE, "and "]) : series(names);
}

function referenceText(page: Page, { fields }: Reference): Content {
  const parts: Content[] = [];
  let last = "";
  for (const field of FIELDS) {
    const texts = fields.get(field);
    if (!texts) continue;
    // The title of a part of a book or journal is quoted; any other is italic.
    const quoted = field === "T" && (fields.has("B") || fields.has("J"));
    const text = field === "A" ? authors(texts) : joined(texts, NEXT_LINE);
    if (quoted) parts.push(["\\[lq]", TRANSPARENT, text, "\\[rq]"]);
    else parts.push(ITALIC_FIELDS.includes(field) ? [ITALIC, text, fontAt(page.register(".f"))] : text);
    last = field;
  }
  return [joined(parts, [",", NEXT_LINE]), last === "A" ? "," : "."];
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
        return line.words(ITALIC_FIELDS.includes(letter) ? ITALIC : undefined);
      }
      const calls = reference.fields.get(letter) ?? [];
      calls.push(fieldText(line));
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
      line.printRest();
    },
  },
  Re: {
    run(line) {
      if (!line.page.reference) line.page.reportStray("Re", "Rs");
      endReference(line.page, line.out);
      line.printRest();
    },
  },
};
