import { breakPoint, Gap, group, Kind, type Node, run, Trait } from "../page/material.ts";
import { glyphText } from "../terminal/glyphs.ts";
import type { Alphabet } from "./alphabet.ts";
import type { Language } from "./language.ts";
import { isUnspaced, withWordBreaks } from "./unspaced.ts";

/** A longer string of letters is hyphenated in pieces of this length. */
const longestWord = 256;

function inWord({ kind, flags }: Node): boolean {
  return kind <= Kind.Motion || (kind === Kind.Space && (flags & Gap.InWord) !== 0);
}

function inhibits({ kind }: Node): boolean {
  return kind === Kind.Discretionary || kind === Kind.Inhibitor;
}

/** A place to break after `node`, with a hyphen in its font. */
export function discretionary(node: Node, alphabet: Alphabet): Node {
  const hyphen = alphabet.hyphen(node.emphasis);
  return group(hyphen ? [hyphen] : [], 0, 0, Kind.Discretionary);
}

/** The index after the last word that a space or the like has ended, or `first` when there is none. */
function endOfLastWord(nodes: readonly Node[], first: number): number {
  let end = nodes.length - 1;
  while (end > first && (inWord(nodes[end]) || inhibits(nodes[end]) || !inWord(nodes[end - 1]))) end--;
  return end;
}

/** The hyphenation code that a character has in a language that knows every letter, or "". */
export function foreignLetter(text: string | undefined): string {
  const lower = text === "İ" ? "i" : (text?.toLowerCase() ?? "");
  return /^[\p{L}\p{M}]+$/u.test(lower) ? lower : "";
}

function lettersOf(node: Node, alphabet: Alphabet, { everyLetter }: Language): string {
  if (node.kind === Kind.Run) {
    const letters = alphabet.letters(node.text);
    return everyLetter ? letters.replace(/ /g, (_, at: number) => foreignLetter(node.text[at]) || " ") : letters;
  }
  if (node.kind === Kind.Glyph) {
    const { letter, name } = node.detail;
    return letter || (everyLetter && foreignLetter(glyphText(name, "utf8") ?? node.text)) || " ";
  }
  return node.kind === Kind.Dummy || node.kind === Kind.TransparentDummy ? "" : " ";
}

/** Each string of letters is hyphenated by itself. */
function hyphenationPoints(letters: string, mode: number, language: Language): number[] {
  const points: number[] = [];
  for (let start = 0; start < letters.length; ) {
    let end = start;
    while (end < letters.length && end - start < longestWord && letters.charCodeAt(end) !== 32) end++;
    if (end - start > 2) {
      for (const point of language.points(letters.slice(start, end), mode)) points.push(start + point);
    }
    start = end === start ? end + 1 : end;
  }
  return points;
}

/**
 * Adds places to break to the last word of `nodes`: after hyphens and dashes that stand between
 * letters, and, unless `mode` is 0, where the language allows. A word that has a hyphenation
 * indicator gets neither. Thai and its kin get a place between each two of their words. With `unfinished`, the word is the one still being collected.
 */
export function hyphenateLastWord(
  nodes: Node[],
  first: number,
  unfinished: boolean,
  mode: number,
  language: Language,
  alphabet: Alphabet,
): void {
  const end = unfinished ? nodes.length : endOfLastWord(nodes, first);
  if (end <= first) return;
  let start = end - 1;
  while (start > first && inWord(nodes[start - 1])) start--;
  const inhibited = start > first && inhibits(nodes[start - 1]);

  let dashes = false;
  let unspaced = false;
  for (let index = start; index < end; index++) {
    const node = nodes[index];
    if (node.kind !== Kind.Glyph) continue;
    if (node.flags & (Trait.BreakBefore | Trait.BreakAfter)) dashes = true;
    else if (isUnspaced(node)) unspaced = true;
  }
  if (unspaced && !inhibited) {
    const after = nodes.splice(end);
    for (const node of withWordBreaks(nodes.splice(start)).concat(after)) nodes.push(node);
    return;
  }
  if (!dashes && (mode === 0 || inhibited)) return;
  let letters = "";
  for (let index = start; index < end; index++) letters += lettersOf(nodes[index], alphabet, language);
  const points = mode === 0 || inhibited || letters.length < 4 ? [] : hyphenationPoints(letters, mode, language);
  if (points.length === 0 && !dashes) return;

  const rest = nodes.splice(start);
  let offset = 0;
  let next = 0;
  for (let index = 0; index < rest.length; index++) {
    const node = rest[index];
    if (index >= end - start) nodes.push(node);
    else if (node.kind === Kind.Run) {
      const { text, emphasis } = node;
      let from = 0;
      for (; next < points.length && points[next] <= offset + text.length; next++) {
        const to = points[next] - offset;
        nodes.push(run(text.slice(from, to), emphasis), discretionary(node, alphabet));
        from = to;
      }
      if (from < text.length) nodes.push(from === 0 ? node : run(text.slice(from), emphasis));
      offset += text.length;
    } else {
      const between = !inhibited && (letters[offset - 1] ?? " ") !== " " && (letters[offset + 1] ?? " ") !== " ";
      const traits = node.kind === Kind.Glyph && (between || node.flags & Trait.BreakAnywhere) ? node.flags : 0;
      if (traits & Trait.BreakBefore) nodes.push(breakPoint);
      nodes.push(node);
      offset += lettersOf(node, alphabet, language).length;
      // A point inside a cluster of letters cannot be used.
      while (points[next] < offset) next++;
      if (points[next] === offset) {
        nodes.push(discretionary(node, alphabet));
        next++;
      }
      if (traits & Trait.BreakAfter) nodes.push(breakPoint);
    }
  }
}
