// The words of a paragraph, and the places inside them at which the reading layout may break.
import { breakPoint, Detail, Gap, Kind, Node, run, wordSpace } from "../../page/material.ts";
import { Unit } from "../../page/units.ts";
import { Emphasis } from "../../terminal/writer.ts";
import type { Alphabet } from "../alphabet.ts";
import { hyphenateLastWord } from "../hyphenation.ts";
import type { Language } from "../language.ts";

/** What a break inside a word costs, as the square of the columns that it must save. */
enum Cost {
  Dash = 30,
  Hyphen = 160,
  /** The rest are for a word that is longer than the line. */
  Space = 1,
  Punctuation = 100,
  Anywhere = 2000,
}

/** Only a discretionary with a cost as its flags is a place to break. */
function place(cost: Cost, hyphen: readonly Node[] = [], width = 0): Node {
  return new Node(Kind.Discretionary, width, "", Emphasis.None, cost, new Detail(0, hyphen, "", ""));
}

const afterDash = place(Cost.Dash);
const atSpace = place(Cost.Space, [], Unit.Column);
const atPunctuation = place(Cost.Punctuation);
const anywhere = place(Cost.Anywhere);

/** Letters, joined at most by hyphens and dashes. Anything else may be typed or searched for, and stays whole. */
const prose = /^[("'‘“«]*\p{Lu}?[\p{Ll}\p{M}]{2,}(?:[-‐–—]\p{Lu}?[\p{Ll}\p{M}]{2,})*[,.;:!?)"'’”»]*$/u;
const shortestHyphenated = 8;

export function partsWords({ kind, flags }: Node): boolean {
  return kind === Kind.Space && (flags & Gap.InWord) === 0;
}

export function endOfWord(nodes: readonly Node[], start: number): number {
  let end = start;
  while (end < nodes.length && !partsWords(nodes[end])) end++;
  return end;
}

/** A node's characters; a gap is one space. */
export function charactersOf({ kind, text, width, detail }: Node): string {
  if (kind === Kind.Run) return text;
  if (kind === Kind.Glyph) return detail.parts ? detail.parts.map(charactersOf).join("") : text;
  return kind === Kind.Group && detail.parts ? detail.parts.map(charactersOf).join("") : width > 0 ? " " : "";
}

/** The word with places to break, if it is plain prose. */
export function hyphenated(word: Node[], mode: number, language: Language, alphabet: Alphabet): Node[] {
  const isCode = ({ kind, emphasis, detail }: Node): boolean =>
    emphasis !== Emphasis.None || kind === Kind.Inhibitor || detail.name === "\\-";
  const text = word.map(charactersOf).join("");
  if (text.length < shortestHyphenated || !prose.test(text) || word.some(isCode)) return word;
  const nodes = [...word, wordSpace];
  // A compound breaks only between its parts.
  hyphenateLastWord(nodes, 0, false, /[-‐–—]/.test(text) ? 0 : mode, language, alphabet);
  nodes.pop();
  return nodes.map((node) =>
    node === breakPoint ? afterDash : node.kind === Kind.Discretionary ? place(Cost.Hyphen, node.detail.parts) : node,
  );
}

/** A word that is longer than the line, with a place to break between any two of its characters. */
export function crumbled(word: readonly Node[]): Node[] {
  const result: Node[] = [];
  let previous = "";
  function add(node: Node): void {
    const { text, width } = node;
    const parts = /[/|,;&?=_-]$/.test(previous) && !/^[/|=-]/.test(text);
    if (previous !== "" && width > 0) result.push(parts || /^[.[#]/.test(text) ? atPunctuation : anywhere);
    result.push(node);
    previous = text || previous;
  }
  for (const node of word) {
    const { kind, width } = node;
    if (kind === Kind.Run) for (const letter of node.text) add(run(letter, node.emphasis));
    else if ((kind === Kind.Tie || kind === Kind.Motion) && width > 0 && result.length > 0) {
      result.push(width === Unit.Column ? atSpace : place(Cost.Space, [], width));
      previous = "";
    } else if (kind === Kind.Glyph || kind === Kind.Group) add(node);
    else result.push(node);
  }
  return result;
}
