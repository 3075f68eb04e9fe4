import type { Budget } from "../diagnostics/budget.ts";
import type { Macro } from "../input/macro.ts";
import type { Alphabet } from "../line/alphabet.ts";
import { type Node, Trait } from "../page/material.ts";
import { canonicalName, type Device, glyphText, indexedGlyph, nameOfCodePoint } from "../terminal/glyphs.ts";
import { codePointWidth } from "../terminal/width.ts";
import type { Emphasis } from "../terminal/writer.ts";
import { Character } from "./character.ts";
import { nameSize } from "./names.ts";

/** Latin, Greek and Cyrillic text can be scanned in runs. */
export const runLimit = 0x530;

/** A definition that interpolates something may give another glyph each time. */
const varying = /\\[n*$gkRV]|\x83/;

const compositionCost = 200;

/** A document's characters, and which of them are ordinary enough to be scanned in runs. */
export class Characters implements Alphabet {
  /** 1 for each code known to be ordinary: it prints as itself, in one column, and means nothing more. */
  readonly ordinary = new Uint8Array(runLimit);
  /** `shc`. */
  softHyphen = "hy";
  /** `composite`. */
  readonly accents = new Map<string, string>();
  private readonly byName = new Map<string, Character>();
  private readonly ascii: (Character | undefined)[] = new Array(0x80).fill(undefined);
  private knownMinus: Character | undefined = undefined;
  private readonly byCode = new Map<number, Character>();
  private readonly classes = new Map<string, readonly Character[]>();
  /** Characters that have, or once had, a meaning in the syntax. */
  private readonly reserved = new Set<string>(["\\"]);
  private edition = 1;
  /** The characters whose definitions are being formatted, and how often one has been met inside itself. */
  private readonly composing: Character[] = [];
  private recursions = 0;
  private lettersChanged = false;

  constructor(
    readonly device: Device,
    private readonly budget: Budget,
    private readonly formatDefinition: (definition: Macro) => Node[],
  ) {
    this.ordinary.fill(1, 33, 127);
    for (const code of "-'`^~\\") this.ordinary[code.charCodeAt(0)] = 0;
  }

  /** The character that an input code stands for. */
  of(code: number): Character {
    let character = code < 0x80 ? this.ascii[code] : this.byCode.get(code);
    if (!character) {
      character = this.canonical(code < 0x80 ? String.fromCharCode(code) : nameOfCodePoint(code));
      if (code < 0x80) this.ascii[code] = character;
      else this.byCode.set(code, character);
      if (code < runLimit && character.code === 0) {
        character.code = code;
        this.review(character);
      }
    }
    return character;
  }

  /** `\-`, which manual pages are full of. */
  get minus(): Character {
    this.knownMinus ??= this.canonical("\\-");
    return this.knownMinus;
  }

  /** The character that `\[name]` stands for. */
  named(name: string): Character {
    const known = name.length > 1 ? this.byName.get(name) : undefined;
    if (known) return known;
    const mapped = name.includes(" ")
      ? name.replace(/ (\S+)/g, (_, part: string) => ` ${this.accents.get(part) ?? part}`)
      : name;
    const canonical = name === "-" ? "\\-" : name.length === 1 ? `\\${name}` : canonicalName(mapped);
    return canonical.length === 1 ? this.of(canonical.charCodeAt(0)) : this.canonical(canonical);
  }

  /** The character with this canonical name. */
  canonical(name: string): Character {
    return this.byName.get(name) ?? this.add(name, glyphText(name, this.device));
  }

  /** `\N`. */
  indexed(index: number): Character {
    const name = `\\N'${index}'`;
    return this.byName.get(name) ?? this.add(name, indexedGlyph(index, this.device));
  }

  /** Several code points that show as one, such as an emoji sequence. */
  cluster(text: string): Character {
    const known = this.byName.get(text);
    if (known || this.device === "utf8") return known ?? this.add(text, text);
    return this.add(text, [...text].map((part) => this.of(part.codePointAt(0) as number).text ?? "").join(""));
  }

  /** `class`. */
  defineClass(name: string, members: readonly Character[]): void {
    this.classes.set(this.named(name).name, members);
  }

  /** The members of a class, or the character alone. */
  members(character: Character): readonly Character[] {
    return this.classes.get(character.name) ?? [character];
  }

  /** Alters a character, and forgets what was known of it. */
  change(character: Character, changes: Partial<Character>): void {
    Object.assign(character, changes);
    if (changes.letter !== undefined) this.lettersChanged = true;
    this.edition++;
    this.review(character);
  }

  /** Keeps a character out of runs, because the syntax gives it a meaning. */
  reserve(character: Character): void {
    this.reserved.add(character.name);
    this.review(character);
  }

  /** A character's glyph, from its definition or the device; undefined when there is none. */
  glyph(character: Character, emphasis: Emphasis): Node | undefined {
    if (character.edition !== this.edition) {
      character.edition = this.edition;
      character.glyphs = [];
    }
    if (this.composing.length > 0 && this.composing.includes(character)) {
      // Inside its own definition a character is the device's.
      this.recursions++;
      return character.printed(emphasis);
    }
    const known = character.glyphs[emphasis];
    if (known) return known;
    const { definition } = character;
    if (!definition || (character.fallback && character.text !== undefined)) {
      character.glyphs[emphasis] = character.printed(emphasis);
      return character.glyphs[emphasis];
    }
    const { recursions } = this;
    this.budget.spend(compositionCost);
    this.composing.push(character);
    const glyph = character.composed(this.formatDefinition(definition), emphasis);
    this.composing.pop();
    const stable = this.composing.length === 0 || this.recursions === recursions;
    if (stable && !varying.test(definition.text)) character.glyphs[emphasis] = glyph;
    return glyph;
  }

  traits(code: number): number {
    // Most characters are only ever met in runs, and need not be made for this.
    const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
    return isLetter && !this.ascii[code] ? 0 : this.of(code).traits;
  }

  letters(text: string): string {
    if (!this.lettersChanged && /^[a-z]*$/.test(text)) return text;
    let letters = "";
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const lower = code | 32;
      const usual = lower >= 97 && lower <= 122 && !this.lettersChanged;
      letters += usual ? String.fromCharCode(lower) : this.of(code).letter || " ";
    }
    return letters;
  }

  hyphen(emphasis: Emphasis): Node | undefined {
    const character = this.canonical(this.softHyphen);
    return character.definition ? character.printed(emphasis) : this.glyph(character, emphasis);
  }

  private add(name: string, text: string | undefined): Character {
    const character = new Character(name, text);
    this.budget.hold(2 * nameSize + name.length);
    this.byName.set(name, character);
    return character;
  }

  private review(character: Character): void {
    const { code } = character;
    if (code === 0) return;
    const plain =
      code > 32 &&
      character.text === String.fromCharCode(code) &&
      !character.translation &&
      (!character.definition || character.fallback) &&
      (character.traits & (Trait.BreakBefore | Trait.BreakAfter)) === 0 &&
      !this.reserved.has(character.name) &&
      (code < 0x300 || codePointWidth(code) === 1);
    this.ordinary[code] = plain ? 1 : 0;
  }
}
