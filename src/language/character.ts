import type { Macro } from "../input/macro.ts";
import { isEastAsian, mayNotEndLine, mayNotStartLine } from "../line/east-asian.ts";
import { Detail, fixedPitch, group, Kind, motion, Node, run, Trait, widthOf } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { textWidth } from "../terminal/width.ts";
import type { Emphasis } from "../terminal/writer.ts";

/** What `tr` can turn a character into, beside another character: a gap, or `\%`. */
export type Translation = Character | Node | "hyphen indicator";

const initialTraits: ReadonlyMap<string, number> = new Map(
  (
    [
      [". ? !", Trait.EndsSentence],
      ["- hy em", Trait.BreakAfter],
      ["\" ' ) ] * dg rq cq", Trait.Transparent],
      ["ul rn ru radicalex sqrtex", Trait.OverlapsHorizontally],
      ["br", Trait.OverlapsVertically],
    ] as const
  ).flatMap(([names, trait]) => names.split(" ").map((name): [string, number] => [name, trait])),
);

function scriptTraits(code: number): number {
  if (code < 0x2000 || !isEastAsian(code)) return 0;
  return (
    Trait.EastAsian | (mayNotStartLine(code) ? Trait.NoLineStart : 0) | (mayNotEndLine(code) ? Trait.NoLineEnd : 0)
  );
}

/** One character, as a document has set it up. */
export class Character {
  translation: Translation | undefined = undefined;
  /** From `char`, or from `fchar` when `fallback` is set. */
  definition: Macro | undefined = undefined;
  fallback = false;
  traits: number;
  /** The hyphenation code; empty for a character that is no letter. */
  letter: string;
  /** The input code that has been found to stand for it, or 0. */
  code = 0;
  /** Its glyph in each emphasis, valid while `edition` is that of the character set. */
  glyphs: (Node | undefined)[] = [];
  edition = 0;

  /** `text` is what the device prints for it, with a backspace between overstruck characters. */
  constructor(
    readonly name: string,
    readonly text: string | undefined,
  ) {
    this.traits = initialTraits.get(name) ?? scriptTraits(text?.codePointAt(0) ?? 0);
    const lower = name.charCodeAt(0) | 32;
    this.letter = name.length === 1 && lower >= 97 && lower <= 122 ? String.fromCharCode(lower) : "";
  }

  /** The glyph that the device has for it. */
  printed(emphasis: Emphasis): Node | undefined {
    // Code is pasted from the screen.
    const text = emphasis & fixedPitch && /^['`^~]$/.test(this.name) ? this.name : this.text;
    if (text === undefined) return undefined;
    if (text.length !== 1 && /^[ -~]*$/.test(text)) return this.composed([run(text, emphasis)], emphasis);
    if (!text.includes("\b")) return this.glyph(text, textWidth(text) * Unit.Column, emphasis, undefined);
    const parts = [...text].map((part) => (part === "\b" ? motion(-Unit.Column) : run(part, emphasis)));
    return this.composed(parts, emphasis);
  }

  /** Material that acts as this one character. */
  composed(parts: readonly Node[], emphasis: Emphasis): Node {
    const [first] = parts;
    const single =
      first?.kind === Kind.Glyph ? !first.detail.parts : first?.kind === Kind.Run && first.text.length === 1;
    if (single && parts.length === 1) return this.glyph(first.text, first.width, first.emphasis, undefined);
    const width = widthOf(parts);
    return this.glyph("", width, emphasis, [group(parts, width)]);
  }

  private glyph(text: string, width: number, emphasis: Emphasis, parts: readonly Node[] | undefined): Node {
    return new Node(Kind.Glyph, width, text, emphasis, this.traits, new Detail(0, parts, this.name, this.letter));
  }
}
