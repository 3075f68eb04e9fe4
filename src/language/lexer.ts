import { Code, storedEscapes } from "../input/codes.ts";
import type { InputStack } from "../input/stack.ts";
import { dummy, motion, type Node } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { clusterEnd } from "../terminal/width.ts";
import type { Character } from "./character.ts";
import type { State } from "./state.ts";
import { Token } from "./token.ts";

interface Parts extends Pick<State, "budget" | "characters" | "compatible" | "escape" | "input"> {
  /** Carries out an escape. That reads tokens in its turn, so it is given here and not imported. */
  readEscape(letter: number): Token | undefined;
}

/** A token kept for comparison, as a delimiter is. */
export interface Delimiter {
  readonly token: Token;
  readonly code: number;
  readonly character: Character | undefined;
  readonly depth: number;
}

const backspace = motion(-Unit.Column);
const softHyphen = 0xad;

/** Reads tokens. Escapes that interpolate or change the font are carried out on the way. */
export class Lexer {
  token = Token.Newline;
  /** The code of a Char; 0 for any other token. */
  code = 0;
  character: Character | undefined = undefined;
  node: Node = dummy;
  name = "";
  /** The main loop is to take this token instead of reading one. */
  held = false;
  /** A change of font or the like has been read on this line, which is then neither blank nor a request. */
  sawInput = false;
  /** The same, for the line that the last newline ended. */
  lineHadInput = false;
  private readonly input: InputStack;

  constructor(private readonly roff: Parts) {
    this.input = roff.input;
  }

  get atLineEnd(): boolean {
    return this.token <= Token.Event;
  }

  next(): Token {
    const { input, roff } = this;
    for (;;) {
      const code = input.get();
      let token: Token | undefined;
      if (code === roff.escape) token = roff.readEscape(input.get());
      else if (code > Code.Space && code < Code.FirstStored) {
        this.code = code;
        this.token = Token.Char;
        return Token.Char;
      } else if (code === Code.Space) token = Token.Space;
      else token = this.unusual(code);
      if (token === undefined) continue;
      if (token !== Token.Char) this.code = 0;
      this.token = token;
      return token;
    }
  }

  /** These three set what goes with a token, and return the token. */
  char(code: number): Token {
    this.code = code;
    this.token = Token.Char;
    return Token.Char;
  }

  special(character: Character): Token {
    this.character = character;
    return Token.Special;
  }

  material(node: Node, token = Token.Material): Token {
    this.node = node;
    return token;
  }

  /** Stands in for a token that copy mode has read, or that AT&T syntax implies. */
  assume(token: Token): void {
    this.token = token;
    this.code = 0;
    if (token === Token.Newline) this.sawInput = false;
  }

  skipSpaces(): void {
    while (this.token === Token.Space) this.next();
  }

  /** Returns a function that makes the current token current again. */
  remember(): () => void {
    const { token, code, character, node, name, sawInput } = this;
    return () => {
      this.token = token;
      this.code = code;
      this.character = character;
      this.node = node;
      this.name = name;
      this.sawInput = sawInput;
    };
  }

  /** The characters from the current token on, at most `limit` of them; the token after them is then current. */
  word(limit = Number.POSITIVE_INFINITY): string {
    const { input, roff } = this;
    let word = "";
    while (this.token === Token.Char) {
      const { top } = input;
      const { text, offset } = top;
      let end = offset;
      for (const last = Math.min(text.length, offset + limit - word.length - 1); end < last; end++) {
        const code = text.charCodeAt(end);
        if (code <= Code.Space || code >= Code.FirstStored || code === roff.escape) break;
      }
      top.offset = end;
      const direct = offset > 0 && text.charCodeAt(offset - 1) === this.code;
      word += direct ? text.slice(offset - 1, end) : String.fromCodePoint(this.code) + text.slice(offset, end);
      if (word.length >= limit) this.assume(Token.Space);
      else this.next();
      if (this.token === Token.Char) roff.budget.fit(word.length);
    }
    return word;
  }

  /** The current token as a delimiter. */
  delimiter(): Delimiter {
    const character = this.token === Token.Special ? this.character : undefined;
    return { token: this.token, code: this.code, character, depth: this.input.top.depth };
  }

  /** Whether the current token may delimit a number. */
  get canDelimit(): boolean {
    if (this.token === Token.Char) return !"0123456789+-/*%<>=&:().".includes(String.fromCharCode(this.code));
    if (this.token === Token.Joint) return this.node.width === 0;
    return this.token > Token.Tab && this.token !== Token.Material;
  }

  matches({ token, code, character }: Delimiter): boolean {
    return this.token === token && this.code === code && (token !== Token.Special || this.character === character);
  }

  /** Whether the current token closes text: outside AT&T syntax, one that was interpolated does not. */
  closes(delimiter: Delimiter): boolean {
    return this.matches(delimiter) && (this.input.top.depth === delimiter.depth || this.roff.compatible);
  }

  private unusual(code: number): Token | undefined {
    switch (code) {
      case Code.Newline:
        this.lineHadInput = this.sawInput;
        this.sawInput = false;
        return Token.Newline;
      case Code.End:
        return Token.End;
      case Code.Node:
        return this.material(this.input.node() ?? dummy);
      case Code.Event:
        return Token.Event;
      case Code.Tab:
        return Token.Tab;
      case Code.Leader:
        return Token.Leader;
      case Code.Backspace:
        return this.material(backspace);
      case Code.StoredQuote:
        return this.char(Code.Quote);
      case softHyphen:
        return Token.HyphenIndicator;
    }
    if (code >= Code.FirstStored && code <= Code.LastStored) {
      return this.roff.readEscape(storedEscapes.charCodeAt(code - Code.FirstStored));
    }
    return code < 0x530 ? this.char(code) : this.cluster();
  }

  /** A character that may take more than one code unit. */
  private cluster(): Token {
    const { top } = this.input;
    const start = top.offset - 1;
    const point = top.text.codePointAt(start) as number;
    const single = start + (point > 0xffff ? 2 : 1);
    top.offset = Math.max(clusterEnd(top.text, start), single);
    // Finding the end of a cluster takes far longer than reading its characters.
    if (top.offset > start + 1) this.roff.budget.spend(60);
    if (top.offset === single) return this.char(point);
    return this.special(this.roff.characters.cluster(top.text.slice(start, top.offset)));
  }
}
