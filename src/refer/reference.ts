// Writes a work as the roff that macro packages print it from: `.]-`, a string for each field, and `.][`.
import { privateName } from "../input/codes.ts";
import { withoutParts } from "./label.ts";
import { smallCaps } from "./letters.ts";
import { workId } from "./marks.ts";
import { joined, reversed } from "./names.ts";
import { type Record, valuesOf } from "./record.ts";
import type { Style } from "./style.ts";
import type { Work } from "./works.ts";

/** The first of these fields that a work has gives its type. */
const types: readonly (readonly [string, string])[] = [
  ["J", "1 journal-article"],
  ["B", "3 article-in-book"],
  ["G", "4 tech-report"],
  ["R", "4 tech-report"],
  ["I", "2 book"],
];

function definition(name: string, text: string): string {
  return `.ds [${name} ${/^[ "]/.test(text) ? '"' : ""}${text}`;
}

function textOf(record: Record, name: string, style: Style): string {
  const count = style.reversed.find(([field]) => field === name)?.[1] ?? 0;
  const values = valuesOf(record, name).map((value, index) => (index < count ? reversed(value) : value));
  // Records that came from BibTeX have its dash between page numbers.
  const text = name === "P" ? values.join("").replace(/(?<=\d)--(?=\d)/g, "-") : joined(values, style.joints);
  return style.capitalized.includes(name) ? smallCaps(text) : text;
}

/** For a package that has no macros for references: a paragraph of the fields. */
export function plainLines({ record, label }: Work, style: Style): string[] {
  const fields = [..."AQTJBESVNRGPICDO"].filter((name) => record.fields.has(name));
  const text = fields.map((name) => textOf(record, name, style)).join(", ");
  return [".sp", `\\&${style.labelInReference ? `[${withoutParts(label)}] ` : ""}${text}`, ".br"];
}

export function referenceLines(work: Work, style: Style): string[] {
  const { record, label } = work;
  const { annotation, discarded } = style;
  const lines = style.labelInReference ? [definition("F", withoutParts(label)), ".]-"] : [".]-"];
  lines.push(`.ds ${privateName("ts:work")} ${workId(work)}`);
  const names = [...record.fields.keys()].filter((name) => !discarded.includes(name) && name !== annotation?.field);
  const verbatim = (name: string): string => record.fields.get(name)?.join("\n") ?? "";
  for (const name of names.sort()) {
    const text = textOf(record, name, style);
    lines.push(record.macros.has(name) ? `.de [${name}\n${verbatim(name)}\n..` : definition(name, text));
    if (name === "P") lines.push(`.nr [P ${Number(/(?<!\\)-|\\\(en|\\\[en\]|–/.test(text))}`);
    if (name === "E") lines.push(`.nr [E ${Number(valuesOf(record, name).length > 1)}`);
  }
  for (const name of "TAO") {
    if (names.includes(name)) lines.push(`.nr [${name} ${Number(/[.?!]$/.test(textOf(record, name, style)))}`);
  }
  lines.push(`.][ ${types.find(([name]) => names.includes(name))?.[1] ?? "0 other"}`);
  if (annotation && record.fields.has(annotation.field)) lines.push(`.${annotation.macro}`, verbatim(annotation.field));
  return lines;
}
