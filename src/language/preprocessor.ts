import type { Rule } from "../diagnostics/rules.ts";
import type { Layout } from "../line/layout.ts";
import type { Announcement } from "../tree/roles.ts";
import type { Engine } from "./engine.ts";

/** What a preprocessor knows of the document around the region that it translates. */
export interface RegionContext {
  readonly device: "utf8" | "ascii" | "latin1";
  readonly layout: Layout;
  /** `--equations`: how displayed equations are set on a terminal. */
  readonly equations: "stacked" | "line";
  /** `-C`: strict AT&T reading. */
  readonly compatible: boolean;
  report(rule: Rule, message: string, line: number, column?: number): void;
  /** Charges work that the size of the source does not show. Throws when a limit is passed. */
  spend(steps: number, line: number): void;
  /**
   * Text with its delimited equations translated, for a cell or label that a model keeps. In the tree they become
   * math, unless `plain` characters are wanted.
   */
  inline(text: string, line: number, plain: boolean): string;
  /** Whether a line of text ends inside a delimited equation. */
  opensEquation(text: string): boolean;
  /** A control line that runs `action` each time that the formatter comes to it. */
  call(action: (engine: Engine) => void): string;
  /** An escape that stands in text for what `action` returns. It is nothing unless the tree is wanted. */
  embed(action: (engine: Engine) => Announcement | undefined): string;
}

/** Consecutive lines of a file, without their newlines. */
export interface Region {
  readonly lines: readonly string[];
  /** The number of `lines[0]` in the user's file. */
  readonly firstLine: number;
}

/** Roff input that stands in for a region. */
export class Translation {
  readonly lines: string[] = [];
  /** For each line, the line of the user's file that a message about it should name. */
  readonly origins: number[] = [];

  /** Adds one line, which holds no newline. */
  add(line: string, origin: number): void {
    this.lines.push(line);
    this.origins.push(origin);
  }
}
