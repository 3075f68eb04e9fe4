import type { Expression } from "./expression.ts";
import type { Faults } from "./faults.ts";
import type { Delimiter, Lexer } from "./lexer.ts";
import type { State } from "./state.ts";
import { Token } from "./token.ts";

interface Parts extends Pick<State, "input"> {
  readonly expression: Expression;
  readonly faults: Faults;
  readonly lexer: Lexer;
}

/** A newline or event that cuts an escape short is left to be read again. */
export function cutShort(roff: Parts, sequence: string): undefined {
  const { token } = roff.lexer;
  if (token === Token.Newline || token === Token.Event) roff.input.unget();
  roff.faults.unfinishedEscape(sequence);
  return undefined;
}

/** Reads the delimiter before a number, and the token after it. */
export function openNumber(roff: Parts, sequence: string): Delimiter | undefined {
  const { lexer } = roff;
  lexer.next();
  if (!lexer.canDelimit) return cutShort(roff, sequence);
  const delimiter = lexer.delimiter();
  lexer.next();
  return delimiter;
}

/** The rest of an escape such as `\h'N'`. */
export function delimitedNumber(roff: Parts, sequence: string, unit: string): number | undefined {
  const delimiter = openNumber(roff, sequence);
  if (!delimiter) return undefined;
  const value = roff.expression.read(unit);
  if (value === undefined || !roff.lexer.matches(delimiter)) cutShort(roff, sequence);
  return value;
}

/** Reads a delimiter, then calls `each` for every token up to its partner, which `anywhere` lets be interpolated. */
export function delimitedText(roff: Parts, sequence: string, each: () => void, anywhere = false): void {
  const { lexer } = roff;
  lexer.next();
  const delimiter = lexer.delimiter();
  if (!lexer.atLineEnd) lexer.next();
  for (; !lexer.atLineEnd && !(anywhere ? lexer.matches(delimiter) : lexer.closes(delimiter)); lexer.next()) each();
  if (lexer.atLineEnd) cutShort(roff, sequence);
}
