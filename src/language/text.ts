import { Code } from "../input/codes.ts";
import type { Macro } from "../input/macro.ts";
import { Line } from "../line/line.ts";
import { Gap, Kind, Node, run, Trait } from "../page/material.ts";
import type { Emphasis } from "../terminal/writer.ts";
import { Character } from "./character.ts";
import { runLimit } from "./characters.ts";
import type { Faults } from "./faults.ts";
import type { Lexer } from "./lexer.ts";
import type { Registers } from "./registers.ts";
import type { State } from "./state.ts";
import { Token } from "./token.ts";

interface Parts extends Pick<State, "characters" | "env" | "escape" | "filler" | "fonts" | "input"> {
  readonly faults: Faults;
  readonly lexer: Lexer;
  readonly registers: Registers;
}

/** Hands the tokens of text to the line engine. */
export class Text {
  /** `fc`. */
  fieldDelimiter: Character | undefined = undefined;
  padding: Character | undefined = undefined;

  constructor(private readonly roff: Parts) {}

  get emphasis(): Emphasis {
    return this.roff.fonts.emphasis[this.roff.filler.env.font.value];
  }

  /**
   * The hot path: the current Char and the ordinary text after it in its source, a word at a time.
   * It stops before anything else, and when a trap has put its macro first.
   */
  putWords(): void {
    const { input, filler, characters, lexer } = this.roff;
    const { ordinary } = characters;
    const source = input.top;
    const { text } = source;
    let start = source.offset - 1;
    if (lexer.code >= runLimit || ordinary[lexer.code] === 0 || text.charCodeAt(start) !== lexer.code) {
      this.putCharacter(characters.of(lexer.code));
      return;
    }
    const { emphasis } = this;
    const { line } = filler;
    if (line.last?.kind === Kind.Glyph) filler.leaveEastAsian(lexer.code);
    const plain = line.takesPlainSpaces && filler.env.spaceSize === 12;
    for (;;) {
      let end = start;
      let code = 0;
      for (; end < text.length; end++) {
        code = text.charCodeAt(end);
        if (code >= runLimit || ordinary[code] === 0) break;
      }
      if (end > start) {
        const word = run(text.slice(start, end), emphasis);
        if (code === Code.Space && plain && line.fitWord(word)) {
          start = end + 1;
          continue;
        }
        filler.addText(word);
      }
      source.offset = end;
      if (code !== Code.Space || line.scratch) return;
      start = ++source.offset;
      this.space();
      if (input.top !== source) return;
    }
  }

  /** Formats the current token. */
  put(): void {
    const { lexer, filler, characters, env } = this.roff;
    switch (lexer.token) {
      case Token.Char:
        this.putCharacter(characters.of(lexer.code));
        break;
      case Token.Special:
        this.putCharacter(lexer.character as Character);
        break;
      case Token.Escape:
        if (this.roff.escape > 0) this.putCharacter(characters.of(this.roff.escape));
        break;
      case Token.Space:
        this.space();
        break;
      case Token.Newline:
        filler.newline();
        break;
      case Token.Material:
      case Token.Joint:
        filler.add(lexer.node);
        break;
      case Token.Tab:
        this.tab(env.tabCharacter);
        break;
      case Token.Leader:
        this.tab(env.leaderCharacter);
        break;
      case Token.HyphenIndicator:
        if (env.hyphenIndicator === "") filler.addHyphenIndicator();
        break;
      case Token.Interrupt:
        filler.interrupt();
        break;
      case Token.Spread:
        filler.line.spread = true;
        break;
      case Token.Mark:
        this.roff.registers.set(lexer.name, filler.line.position);
        break;
    }
  }

  /** Adds material. Gaps that `unformat` has marked become the spaces and tabs that made them. */
  putMaterial(node: Node): void {
    if (node.kind === Kind.Space && node.flags & Gap.Unformatted) {
      for (let count = node.text.length; count > 0; count--) this.space();
    } else if (node.kind === Kind.Motion && node.flags & Gap.Unformatted) this.tab(this.roff.env.tabCharacter);
    else this.roff.filler.addMaterial(node);
  }

  /** The character that the current token is, if it is one. */
  currentCharacter(): Character | undefined {
    const { lexer, characters, escape: mark } = this.roff;
    if (lexer.token === Token.Char) return characters.of(lexer.code);
    if (lexer.token === Token.Escape && mark > 0) return characters.of(mark);
    return lexer.token === Token.Special ? lexer.character : undefined;
  }

  currentGlyph(): Node | undefined {
    const character = this.currentCharacter();
    return character && this.glyph(character);
  }

  /** A character's glyph in the current font, after translation. */
  glyph(character: Character): Node | undefined {
    const { translation } = character;
    if (translation instanceof Node) return translation;
    const actual = translation instanceof Character ? translation : character;
    const glyph = this.roff.characters.glyph(actual, this.emphasis);
    if (!glyph) this.roff.faults.unknownCharacter(actual.name);
    return glyph;
  }

  /** Formats text on a line of its own, which is returned. Changes of font end with it unless `lasting`. */
  apart(read: () => void, lasting = false): Line {
    const { filler } = this.roff;
    const { line, env } = filler;
    const { value: font, previous: previousFont } = env.font;
    const { value: size, previous: previousSize } = env.size;
    const scratch = new Line(true);
    filler.line = scratch;
    read();
    scratch.closeField();
    scratch.closeTab();
    filler.line = line;
    if (!lasting) {
      env.font.value = font;
      env.font.previous = previousFont;
      env.size.value = size;
      env.size.previous = previousSize;
    }
    return scratch;
  }

  /** Formats stored text by itself, leaving the input as it was. */
  format(macro: Macro): Line {
    const { roff } = this;
    const { lexer, input, escape: mark } = roff;
    const restore = lexer.remember();
    roff.escape = Code.Backslash;
    const line = input.isolate(macro.text, (source) => {
      source.nodes = macro.nodes;
      source.modern = true;
      source.user = false;
      return this.apart(() => {
        while (lexer.next() > Token.Event) {
          if (lexer.token === Token.Char) this.putWords();
          else this.put();
        }
      });
    });
    roff.escape = mark;
    restore();
    return line;
  }

  private space(): void {
    const { filler } = this.roff;
    if (filler.line.field && !this.padding) filler.line.pad();
    else filler.space();
  }

  private tab(fillerName: string): void {
    const { filler, characters } = this.roff;
    filler.tab(fillerName === "" ? undefined : this.glyph(characters.canonical(fillerName)));
  }

  private putCharacter(character: Character): void {
    const { filler } = this.roff;
    if (character === this.fieldDelimiter) filler.delimitField();
    else if (character === this.padding && filler.line.field) filler.line.pad();
    else if (character.name === filler.env.hyphenIndicator || character.translation === "hyphen indicator") {
      filler.addHyphenIndicator();
    } else if (!filler.line.interrupted) {
      const glyph = this.glyph(character);
      if (glyph?.kind !== Kind.Glyph) {
        if (glyph) filler.add(glyph);
        else filler.begin();
      } else if (glyph.flags & Trait.EastAsian) filler.addEastAsian(glyph);
      else filler.addText(glyph);
    }
  }
}
