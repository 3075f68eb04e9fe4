import { Kind, type Node, Trait } from "../page/material.ts";
import type { Emphasis } from "../terminal/writer.ts";

/** What the line engine needs to know of characters. A glyph carries its own facts; a run does not. */
export interface Alphabet {
  /** The Traits of a character in a run. */
  traits(code: number): number;
  /** A run in hyphenation codes, with a space for each character that is no letter. */
  letters(text: string): string;
  /** The hyphen that ends a hyphenated line. */
  hyphen(emphasis: Emphasis): Node | undefined;
}

/** Whether the nodes before `end` finish with the end of a sentence. */
export function endsSentence(nodes: readonly Node[], end: number, alphabet: Alphabet): boolean {
  for (let index = end - 1; index >= 0; index--) {
    const { kind, text, flags } = nodes[index];
    if (kind === Kind.Run) {
      for (let at = text.length - 1; at >= 0; at--) {
        const traits = alphabet.traits(text.charCodeAt(at));
        if (traits & Trait.EndsSentence) return true;
        if (!(traits & Trait.Transparent)) return false;
      }
    } else if (kind === Kind.Glyph) {
      if (flags & Trait.EndsSentence) return true;
      if (!(flags & Trait.Transparent)) return false;
    } else if (kind !== Kind.TransparentDummy && kind !== Kind.Control && kind !== Kind.Discretionary) return false;
  }
  return false;
}
