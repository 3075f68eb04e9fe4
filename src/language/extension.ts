import type { Position } from "../diagnostics/diagnostic.ts";
import type { Rule } from "../diagnostics/rules.ts";

/**
 * A macro written in TypeScript. Its arguments are split, unquoted and read in copy mode, as any
 * macro's are. The roff that it returns, whole lines, is read next as if it were the macro's body.
 */
export type NativeMacro = (args: string[]) => string | undefined;

/** The part of the formatter that a package written in TypeScript may use. */
export interface Extension {
  readonly device: "utf8" | "ascii" | "latin1";
  /** Defines an ordinary name: a document can redefine, rename or remove it. */
  define(name: string, macro: NativeMacro): void;
  /** A number register's value, built-in ones included; undefined when there is none. */
  register(name: string): number | undefined;
  setRegister(name: string, value: number): void;
  /** The text of a string or roff macro; undefined when there is none. */
  string(name: string): string | undefined;
  setString(name: string, text: string): void;
  /** The width of roff text in basic units, as `\w` measures it. */
  width(text: string): number;
  /** The value of a numeric expression in basic units; undefined when the text is not one. */
  evaluate(expression: string, defaultUnit: string): number | undefined;
  /** The line of the user's document that is being read. */
  position(): Position;
  report(rule: Rule, message: string, at?: Position): void;
}
