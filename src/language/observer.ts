import type { Diagnostic, Position } from "../diagnostics/diagnostic.ts";
import type { Culprit, Fault } from "../diagnostics/fault.ts";
import type { Rule } from "../diagnostics/rules.ts";
import type { Call } from "../input/source.ts";
import type { Node } from "../page/material.ts";

/** Watches a document being formatted, for a check or an outline. Plain formatting has none. */
export interface Observer {
  /** A control line of the user's names a request or macro, whose arguments have yet to be read. */
  command?(name: string): void;
  /** A macro is about to run. */
  macro(call: Call): void;
  /** A text line starts with spaces. */
  indentedText?(): void;
  /** A text line of the user's has ended. */
  textLine?(): void;
  /** An output line, `room` long, breaks with an added hyphen at `nodes[index]`. */
  hyphenated?(nodes: readonly Node[], index: number, room: number): void;
  /** A fault is about to be reported as this diagnostic. */
  told?(diagnostic: Diagnostic, fault: Fault): void;
  /** Whether a comment has silenced the rule for this line. */
  silences?(rule: Rule, at: Position): boolean;
  /** Where the culprit stands in the file as it was typed, which the formatter no longer has. */
  pinpoint?(near: Position, culprit: Culprit): Position;
}
