// What a rule's file gives: its entry in the manual and, if it reads the typed text, its search.
import type { TypedFile, TypedLine } from "./typed-file.ts";

/** A part of a typed line, by offsets from 0. */
export interface Span {
  readonly line: TypedLine;
  readonly start: number;
  /** One past the line's length takes in its line end. */
  readonly end: number;
}

export interface Change extends Span {
  readonly text: string;
}

/** A fault in valid roff. */
export interface Slip extends Span {
  readonly message: string;
  /** The changes that surely mend it, in order. */
  readonly fix?: readonly Change[];
}

/** A word that the formatter has hyphenated. */
export interface BrokenWord {
  /** The line that was being read. */
  readonly line: TypedLine;
  readonly before: string;
  readonly after: string;
  /** The length of the output line, in columns. */
  readonly room: number;
}

/** What formatting has shown of the document. */
export interface Context {
  /** "man", "mdoc", "ms", "me", "mm", or empty for any other. */
  readonly package: string;
  /** The package is man or mdoc. */
  readonly manual: boolean;
  /** The file is the document's first, not one that it includes. */
  readonly main: boolean;
  readonly brokenWords: readonly BrokenWord[];
}

/** Its texts are Markdown. Its name and severity are in diagnostics/rules.ts, since formatting needs no more. */
export interface Definition {
  /** One sentence. */
  readonly cause: string;
  /** The package of the example; "none" for a whole file. */
  readonly package: "man" | "mdoc" | "ms" | "none";
  /** Lines that break this rule and no other. */
  readonly example: readonly string[];
  readonly cure: string;
  /** Completes the sentence "`--fix` ...". */
  readonly fixes?: string;
  /** What a finding is about, if not its line: the whole page, or a name that is reported at its first use. */
  readonly subject?: "page" | "name";
  /** Off unless it is asked for. */
  readonly optional?: boolean;
  /** Takes linear time, and gives a line one slip at most. */
  find?(file: TypedFile, context: Context): Iterable<Slip>;
}

export function wholeLine(line: TypedLine): Span {
  return { line, start: 0, end: line.text.length };
}
