import type { Position } from "../diagnostics/diagnostic.ts";
import type { Rule } from "../diagnostics/rules.ts";

/** The lines of a file that the formatter has yet to read. */
export interface Text {
  readonly name: string;
  readonly firstLine: number;
  readonly text: string;
}

/** What refer needs of the formatter and the system. */
export interface ReferContext {
  /** Whether labels get roles, for the tree. */
  readonly linked: boolean;
  /** The bibliographies that the user has named, and the default one. */
  given(): Iterable<string>;
  usual(): Iterable<string>;
  /** Reads a file that a command at this place names, or reports why it cannot. */
  read(name: string, at: Position): string | undefined;
  /** Reads ahead a file that `.so` will include. A failure is left for that request to report. */
  include(name: string, from: string): Text | undefined;
  /** A control line that stands for roff, which is made when the formatter comes to it. */
  later(roff: () => string, at: Position): string;
  /** A control line that counts the reference after it as progress through the input. */
  readonly progress: string;
  defines(macro: string): boolean;
  /** The rule is `bad-citation` unless one is given. */
  report(message: string, at: Position, rule?: Rule): void;
  /** Reports what the reader has been told already, so that only a check lists it. */
  repeat(message: string, at: Position): void;
  spend(steps: number): void;
}
