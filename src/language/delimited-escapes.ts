import { blank, Kind, type Node } from "../page/material.ts";
import { Mark } from "../terminal/marks.ts";
import { cutShort, delimitedNumber, delimitedText, openNumber } from "./delimited.ts";
import type { Escape, EscapeParts, Escapes } from "./escape.ts";
import { Token } from "./token.ts";

/** `\X` and `device`. A terminal knows only links; any other command is an empty item on the line. */
export function deviceControl(roff: EscapeParts, command: string): Node {
  const link = roff.links ? /^tty: link(?: +(\S+).*)?$/.exec(command) : null;
  return blank(Kind.Control, 0, link ? Mark.Link : 0, link?.[1] ?? "");
}

function countsAsInput(roff: EscapeParts): undefined {
  if (!roff.compatible) roff.lexer.sawInput = true;
  return undefined;
}

/** Character height and slant, which a terminal does not have. */
function ignored(sequence: string): Escape {
  return (roff) => {
    delimitedNumber(roff, sequence, "z");
    return countsAsInput(roff);
  };
}

function signOf(code: number): number {
  return code === 43 ? 1 : code === 45 ? -1 : 0;
}

function digit({ lexer }: EscapeParts): number {
  return lexer.code >= 48 && lexer.code <= 57 ? lexer.code - 48 : Number.NaN;
}

/** The size of `\sN`, `\s±N`, `\s(NN`, `\s[N]` or `\s'N'`: 0 for the previous one, NaN for none. */
function pointSize(roff: EscapeParts): number {
  const { lexer } = roff;
  let sign = 0;
  const readSign = (): void => {
    lexer.next();
    if (sign !== 0) return;
    sign = signOf(lexer.code);
    if (sign !== 0) lexer.next();
  };
  const secondDigit = (first: number): number => {
    lexer.next();
    return first * 10 + digit(roff);
  };
  readSign();
  let size = digit(roff);
  if (lexer.code === 40) {
    readSign();
    size = Number.isNaN(digit(roff)) ? Number.NaN : secondDigit(digit(roff));
  } else if (sign === 0 && size >= 1 && size <= 3) size = secondDigit(size);
  else if (Number.isNaN(size) && lexer.canDelimit) {
    const delimiter = lexer.code === 91 ? { ...lexer.delimiter(), code: 93 } : lexer.delimiter();
    readSign();
    size = roff.expression.read("z") ?? Number.NaN;
    if (!lexer.matches(delimiter)) size = Number.NaN;
  }
  return sign === 0 ? size : Math.max(roff.env.size.value + sign * size, 1);
}

/** The characters of a delimited argument; `complete` is false when it held anything else. */
function characters(roff: EscapeParts, sequence: string): { text: string; complete: boolean } {
  const { lexer } = roff;
  let text = "";
  let complete = true;
  delimitedText(roff, sequence, () => {
    if (lexer.token === Token.Char) text += String.fromCodePoint(lexer.code);
    else {
      complete = false;
      if (lexer.token === Token.Space) text += " ";
      else if (lexer.token === Token.Special) text += linkSpelling(lexer.character?.name, lexer.character?.text);
    }
    roff.budget.fit(text.length);
  });
  return { text, complete };
}

/** An address is ASCII, however its author spelt the dashes, tildes and quotes. */
function linkSpelling(name: string | undefined, text: string | undefined): string {
  return name === "\\-" || name === "hy" || name === "mi" ? "-" : (text ?? "");
}

/** The other escapes that read tokens up to a delimiter. */
export const delimitedEscapes: Escapes = {
  w(roff) {
    const { width } = roff.text.apart(() => delimitedText(roff, "\\w", () => roff.text.put()));
    roff.input.push(`${width}`);
    return undefined;
  },

  s(roff) {
    const size = pointSize(roff);
    if (Number.isNaN(size)) cutShort(roff, "\\s");
    else roff.env.size.set(size || undefined);
    return countsAsInput(roff);
  },
  H: ignored("\\H"),
  S: ignored("\\S"),

  C(roff) {
    const { text } = characters(roff, "\\C");
    return text === "" || roff.lexer.atLineEnd ? undefined : roff.lexer.special(roff.characters.named(text));
  },
  N(roff) {
    const index = delimitedNumber(roff, "\\N", "");
    return index === undefined ? undefined : roff.lexer.special(roff.characters.indexed(index));
  },
  X: (roff) => roff.lexer.material(deviceControl(roff, characters(roff, "\\X").text)),

  /** Whether the argument is a name. */
  A(roff) {
    const { text, complete } = characters(roff, "\\A");
    roff.input.push(complete && text !== "" ? "1" : "0");
    return undefined;
  },

  /** Whether the argument is a numeric expression. */
  B(roff) {
    const { lexer } = roff;
    const delimiter = openNumber(roff, "\\B");
    const valid = delimiter && roff.expression.read("u", true) !== undefined && lexer.closes(delimiter);
    while (delimiter && !lexer.atLineEnd && !lexer.closes(delimiter)) lexer.next();
    if (delimiter && lexer.atLineEnd) cutShort(roff, "\\B");
    roff.input.push(valid ? "1" : "0");
    return undefined;
  },

  /** `\R'name N'` sets a register. */
  R(roff) {
    const { lexer, registers } = roff;
    const delimiter = openNumber(roff, "\\R");
    if (!delimiter) return undefined;
    const name = lexer.word();
    lexer.skipSpaces();
    const known = registers.find(name);
    const value = roff.expression.relative(known ? registers.read(known) : 0, "u");
    if (name !== "" && value !== undefined) registers.set(name, value);
    if (value === undefined || !lexer.matches(delimiter)) cutShort(roff, "\\R");
    return countsAsInput(roff);
  },
};
