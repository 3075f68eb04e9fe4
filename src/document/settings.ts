import type { Limits } from "../diagnostics/limits.ts";
import type { HypherLanguage } from "../line/hypher.ts";
import type { Driver } from "../terminal/driver.ts";

export type { HypherLanguage };

/** How one document is formatted. */
export interface Settings {
  /** `-m`, in order: "ms", "man", "mdoc", "mandoc", "none" or another package. Empty: detect. */
  readonly macros: readonly string[];
  readonly device: "utf8" | "ascii" | "latin1";
  readonly style: "overstrike" | "ansi" | "plain";
  /** The line length in columns, for any package. */
  readonly width?: number;
  /** The line length of manual pages when neither `width` nor the register LL sets it. */
  readonly manWidth?: number;
  readonly continuous?: boolean;
  /** `--read`: the layout for a person at a window. */
  readonly read?: boolean;
  /** How displayed equations are set on a terminal. Default: "stacked". */
  readonly equations?: "stacked" | "line";
  /** What is made of the document's tree, in place of pages. */
  readonly markup?: "html" | "markdown" | "outline";
  /** `--fragment`: HTML's body alone. */
  readonly fragment?: boolean;
  /** Writes links as OSC 8 sequences; only with the ansi style. */
  readonly links?: boolean;
  /** `-P`. */
  readonly driver?: Driver;
  /** `-C`. */
  readonly compatible?: boolean;
  /** `-r`: names and numeric expressions. */
  readonly registers?: readonly (readonly [string, string])[];
  /** `-d`. */
  readonly strings?: readonly (readonly [string, string])[];
  /** `-n`. */
  readonly firstPage?: number;
  /** `-o`: inclusive ranges, whose end may be Infinity. */
  readonly pages?: readonly (readonly [number, number])[];
  /** `-z`: format, but write nothing. */
  readonly discard?: boolean;
  /** The date and time that the document sees, read through the UTC fields. */
  readonly date: Date;
  /** False turns off the second parser, which only makes our packages run faster. */
  readonly scans?: boolean;
  readonly limits?: Partial<Limits>;
  /** Replaces US English as the first hyphenation language. */
  readonly hyphenation?: HypherLanguage;
  /** Finds the language that `.hla` names. */
  readonly findLanguage?: (name: string) => HypherLanguage | undefined;
}
