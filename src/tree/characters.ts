// The characters that the tree holds for a terminal's glyphs.
import { Kind, type Node } from "../page/material.ts";

/** An option or a word must be found, and pasted, as it was typed. */
const hyphens = new Set(["-", "\\-", "hy"]);
const typedInCode = new Set(["'", "`", "^", "~"]);

/** The accents that old documents strike over a letter, with their combining forms. */
const accents: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "´'’": "\u0301",
    "`‘": "\u0300",
    "^ˆ": "\u0302",
    "~˜": "\u0303",
    '¨"': "\u0308",
    "¸,": "\u0327",
    ˇ: "\u030c",
  }).flatMap(([spacing, combining]) => [...spacing].map((each): [string, string] => [each, combining])),
);

const pairs: ReadonlyMap<string, string> = new Map(
  Object.entries({ "+o": "•", "/=": "≠", "/o": "ø", "/O": "Ø", "/c": "¢", "<_": "≤", ">_": "≥", "+_": "±", "=_": "≡" }),
);

export function glyphText({ kind, text, detail }: Node, code: boolean): string {
  if (kind === Kind.Run) return text;
  if (hyphens.has(detail.name) && /^[‐−]$/.test(text)) return "-";
  return code && typedInCode.has(detail.name) ? detail.name : text;
}

/** What two characters in one cell stand for. Where that is not known, both are kept. */
export function overstruck(under: string, over: string): string {
  const pair = pairs.get([under, over].sort().join(""));
  if (pair) return pair;
  if (under === over || over === "_") return under;
  if (under === "_" || under === " ") return over;
  const [letter, accent] = accents.has(under) ? [over, under] : [under, over];
  return accents.has(accent) && /\p{L}/u.test(letter) ? (letter + accents.get(accent)).normalize() : under + over;
}

/** Papers type a double quote as two single ones. */
export function joinQuotes(text: string): string {
  return text.replaceAll("‘‘", "“").replaceAll("’’", "”");
}
