import type { Rule } from "../diagnostics/rules.ts";

/** What a preprocessor knows of the document around the region that it translates. */
export interface RegionContext {
  readonly device: "utf8" | "ascii" | "latin1";
  /** `-C`: strict AT&T reading. */
  readonly compatible: boolean;
  report(rule: Rule, message: string, line: number, column?: number): void;
  /** Charges work that the size of the source does not show. Throws when a limit is passed. */
  spend(steps: number, line: number): void;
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
