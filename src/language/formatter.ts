// The formatter as requests and other callers see it.
import type { Call } from "../input/source.ts";
import type { TrapRunner } from "../page/traps.ts";
import type { Arguments } from "./arguments.ts";
import type { CopyMode } from "./copy-mode.ts";
import type { Expression } from "./expression.ts";
import type { Faults } from "./faults.ts";
import type { Lexer } from "./lexer.ts";
import type { Definition, Names } from "./names.ts";
import type { Registers } from "./registers.ts";
import type { State } from "./state.ts";
import type { Structure } from "./structure.ts";
import type { Text } from "./text.ts";

export interface Formatter extends State {
  readonly lexer: Lexer;
  readonly copy: CopyMode;
  readonly expression: Expression;
  readonly args: Arguments;
  readonly text: Text;
  readonly interpreter: MainLoop;
  readonly faults: Faults;
  readonly names: Names<Request>;
  readonly registers: Registers;
  readonly structure: Structure;
}

/** Some of the formatter's parts. A file names those that it uses, and can reach no others. */
export type View<Part extends keyof Formatter> = Pick<Formatter, Part>;

/** A request reads what arguments it wants; the rest of its line is skipped afterwards. */
export type Request<Parts = Formatter> = (roff: Parts, args: Arguments) => void;
export type Requests<Parts = Formatter> = Readonly<Record<string, Request<Parts>>>;

/** What can be asked of the interpreter. */
export interface MainLoop extends TrapRunner {
  atLineStart: boolean;
  /** `blm` and `lsm`. */
  blankLineMacro: string;
  leadingSpaceMacro: string;
  /** Set by `li`: so many lines are text, whatever they start with. */
  literalLines: number;
  /** Given the name of an undefined macro, returns a function that loads a package for it, if there is one. */
  findPackage: ((name: string) => (() => void) | undefined) | undefined;
  /** Reads until the input is exhausted. */
  run(): void;
  /** Calls the request or macro whose name starts at the current token. */
  command(): void;
  /** Calls a request or macro whose name has been read. */
  call(name: string, definition: Definition<Request>): void;
  /** Starts a macro's body. */
  invoke(definition: Definition<Request>, call: Call): void;
  /** A trap that springs between these two calls waits for the second. */
  postponeTraps(): void;
  resumeTraps(): void;
  /** Drops all pending input, and forgets the traps that this cuts off. */
  dropInput(): void;
}
