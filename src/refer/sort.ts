// The order of a list of references.
import { aroundYear, sortable } from "./letters.ts";
import { sortableName } from "./names.ts";
import { type Record, valuesOf } from "./record.ts";
import type { Style } from "./style.ts";

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

/** A date with no year, such as "in press", comes after all others. */
function sortableDate(date: string): string {
  const [before, year, after] = aroundYear(date);
  if (year === "") return `~${sortable(date)}`;
  const words = sortable(`${before} ${after}`).split(" ");
  const month = words.map((word) => months.indexOf(word.slice(0, 3))).find((index) => index >= 0);
  if (month === undefined) return year.padStart(4, "0");
  const day = words.find((word) => /^\d\d?$/.test(word));
  return year.padStart(4, "0") + String.fromCharCode(65 + month) + (day?.padStart(2, "0") ?? "");
}

function sortableTitle(title: string, articles: readonly string[]): string {
  const words = sortable(title).split(" ");
  return words.slice(words.length > 1 && articles.includes(words[0]) ? 1 : 0).join(" ");
}

/** Works are in order when these keys are. Their separators come before every letter. */
export function sortKey(record: Record, tentativeLabel: string, { sort, articles }: Style): string {
  const keys = sort.map(([wanted, count]) => {
    if (wanted === ".") return sortable(tentativeLabel);
    const name = wanted === "A" && !record.fields.has("A") ? "Q" : wanted;
    const values = valuesOf(record, name).slice(0, count);
    const each = values.map((value) => {
      if ("AE".includes(name)) return sortableName(value);
      if (name === "D") return sortableDate(value);
      return "TBJ".includes(name) ? sortableTitle(value, articles) : sortable(value);
    });
    return each.join("\x02");
  });
  return keys.join("\x01");
}
