import { Code, spell } from "../input/codes.ts";
import { lineSource, placeOf } from "../input/locate.ts";
import { Macro, type Origin } from "../input/macro.ts";
import type { Character } from "./character.ts";
import type { CopyMode } from "./copy-mode.ts";
import type { Expression } from "./expression.ts";
import type { Faults } from "./faults.ts";
import type { Lexer } from "./lexer.ts";
import type { Registers } from "./registers.ts";
import type { State } from "./state.ts";
import type { Text } from "./text.ts";
import { Token } from "./token.ts";

interface Parts extends Pick<State, "budget" | "columns" | "compatible" | "dialect" | "filler" | "input" | "lines"> {
  readonly copy: CopyMode;
  readonly expression: Expression;
  readonly faults: Faults;
  readonly lexer: Lexer;
  readonly registers: Registers;
  readonly text: Text;
}

export type Rounding = (length: number) => number;

/** The rest of a request's line. Each reader returns undefined for an argument that is missing or wrong. */
export class Arguments {
  /** The name by which the request was called. */
  request = "";
  /** Whether it was called with the control character that breaks. */
  breaks = true;
  /** The request was glued to its argument, so its line is in AT&T syntax. */
  glued = false;
  private readonly lexer: Lexer;
  private readonly roundColumns: Rounding;
  private readonly roundLines: Rounding;

  constructor(protected readonly roff: Parts) {
    this.lexer = roff.lexer;
    this.roundColumns = roff.columns.bind(roff);
    this.roundLines = roff.lines.bind(roff);
  }

  /** Whether an argument follows. */
  more(): boolean {
    this.lexer.skipSpaces();
    return !this.lexer.atLineEnd;
  }

  /** Whether the next argument starts with this character, which is then read. */
  take(character: string): boolean {
    if (this.lexer.code !== character.charCodeAt(0)) return false;
    this.lexer.next();
    return true;
  }

  /** A name: in AT&T syntax, two characters at most. */
  name(): string | undefined {
    this.lexer.skipSpaces();
    const short = (this.glued || this.roff.compatible) && this.lexer.code !== Code.Private;
    return this.lexer.word(short ? 2 : undefined) || undefined;
  }

  /** A name of any length, such as a file's. */
  word(): string | undefined {
    this.lexer.skipSpaces();
    return this.lexer.word() || undefined;
  }

  /** A name, or the value of a numeric expression as one. */
  label(): string | undefined {
    return this.more() && this.lexer.canDelimit ? this.word() : this.number()?.toString();
  }

  /** `N`, or with `current`, `±N`. */
  number(unit = "", current?: number): number | undefined {
    return this.read(unit, current, undefined);
  }

  /** A horizontal distance, in whole columns. */
  columns(current?: number, unit = "m"): number | undefined {
    return this.read(unit, current, this.roundColumns);
  }

  /** A vertical distance, in whole lines. */
  lines(current?: number, unit = "v"): number | undefined {
    return this.read(unit, current, this.roundLines);
  }

  character(): Character | undefined {
    const character = this.more() ? this.roff.text.currentCharacter() : undefined;
    if (character) this.lexer.next();
    return character;
  }

  /** Whether a space parts the name or character that has been read from its value, as groff's syntax demands. */
  separated(): boolean {
    const { lexer, roff } = this;
    if (lexer.token <= Token.Tab || roff.dialect.old) return true;
    const message = `.${this.request} defines nothing here; put a space between the name and its value`;
    roff.faults.report("bad-argument", message, this.request);
    this.skip();
    return false;
  }

  /** The rest of the line in copy mode, without leading spaces and, if `quoted`, one opening quote. */
  rest(quoted: boolean): Macro {
    const { lexer, roff } = this;
    const origins = this.origins(0);
    const { modern } = roff.input.top;
    if (lexer.atLineEnd) return new Macro("", undefined, modern, origins);
    const first = lexer.token === Token.Tab ? "\t" : lexer.token === Token.Char ? String.fromCodePoint(lexer.code) : "";
    const text = first + roff.copy.line();
    lexer.assume(Token.Newline);
    let start = 0;
    while (start < text.length && text.charCodeAt(start) === Code.Space) start++;
    if (quoted && text.startsWith('"', start)) start++;
    return new Macro(text.slice(start), roff.copy.takeNodes(), modern, origins);
  }

  /** The rest of the line as it was typed, after interpolation. */
  message(quoted = false): string {
    return spell(this.rest(quoted).text).replaceAll("\0", "");
  }

  /** The origin of a definition that starts `below` lines down, if it is the user's. */
  origins(below: number): Origin[] | undefined {
    const { input } = this.roff;
    const place = input.top.user ? placeOf(lineSource(input)) : undefined;
    if (place) return [{ offset: 0, file: place.file, line: place.line + below }];
    return input.top.user ? [] : undefined;
  }

  /** Reads to the end of the line. It must come before anything that can spring a trap or push input. */
  end(): void {
    const { lexer } = this;
    while (lexer.token === Token.Space || lexer.token === Token.Tab || lexer.token === Token.RightBrace) lexer.next();
    if (lexer.atLineEnd) return;
    this.roff.faults.ignoredArguments(this.request);
    this.skip();
  }

  /** The same, for arguments that mean nothing on a terminal. */
  skip(): void {
    while (!this.lexer.atLineEnd) this.lexer.next();
  }

  /** Ends the line, and breaks unless the no-break control character was used. */
  break(): void {
    this.end();
    if (this.breaks) this.roff.filler.breakLine();
  }

  protected read(unit: string, current: number | undefined, round: Rounding | undefined): number | undefined {
    const { roff, lexer } = this;
    if (!this.more() || lexer.token === Token.RightBrace || lexer.token === Token.Tab) return undefined;
    const value = current === undefined ? roff.expression.read(unit) : roff.expression.relative(current, unit, round);
    if (value !== undefined) return round ? round(value) : value;
    roff.faults.notANumber(this.request);
    this.skip();
    return undefined;
  }
}
