import type { Delimiter } from "./lexer.ts";
import type { Roff } from "./roff.ts";
import { Token } from "./token.ts";

/** A newline or event that cuts an escape short is left to be read again. */
export function cutShort(roff: Roff, escape: string): undefined {
  const { token } = roff.lexer;
  if (token === Token.Newline || token === Token.Event) roff.input.unget();
  roff.faults.unfinishedEscape(escape);
  return undefined;
}

/** Reads the delimiter before a number, and the token after it. */
export function openNumber(roff: Roff, escape: string): Delimiter | undefined {
  const { lexer } = roff;
  lexer.next();
  if (!lexer.canDelimit) return cutShort(roff, escape);
  const delimiter = lexer.delimiter();
  lexer.next();
  return delimiter;
}

/** The rest of an escape such as `\h'N'`. */
export function delimitedNumber(roff: Roff, escape: string, unit: string): number | undefined {
  const delimiter = openNumber(roff, escape);
  if (!delimiter) return undefined;
  const value = roff.expression.read(unit);
  if (value === undefined || !roff.lexer.matches(delimiter)) cutShort(roff, escape);
  return value;
}

/** Reads a delimiter, then calls `each` for every token up to its partner. */
export function delimitedText(roff: Roff, escape: string, each: () => void): void {
  const { lexer } = roff;
  lexer.next();
  const delimiter = lexer.delimiter();
  if (!lexer.atLineEnd) for (lexer.next(); !lexer.atLineEnd && !lexer.closes(delimiter); lexer.next()) each();
  if (lexer.atLineEnd) cutShort(roff, escape);
}
