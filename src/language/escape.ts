import type { CopyMode } from "./copy-mode.ts";
import type { Expression } from "./expression.ts";
import type { Faults } from "./faults.ts";
import type { Lexer } from "./lexer.ts";
import type { Names } from "./names.ts";
import type { Registers } from "./registers.ts";
import type { State } from "./state.ts";
import type { Structure } from "./structure.ts";
import type { Text } from "./text.ts";
import type { Token } from "./token.ts";

export interface EscapeParts
  extends Pick<
    State,
    | "budget"
    | "characters"
    | "columns"
    | "compatible"
    | "env"
    | "escape"
    | "fonts"
    | "handovers"
    | "host"
    | "input"
    | "lines"
    | "links"
    | "setup"
  > {
  readonly copy: CopyMode;
  readonly expression: Expression;
  readonly faults: Faults;
  readonly lexer: Lexer;
  readonly names: Names;
  readonly registers: Registers;
  readonly structure: Structure;
  readonly text: Text;
}

/** Carries out an escape whose letter has been read. It returns its token, if it is one. */
export type Escape = (roff: EscapeParts) => Token | undefined;
export type Escapes = Readonly<Record<string, Escape>>;
