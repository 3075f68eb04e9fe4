import type { Position } from "./diagnostic.ts";

/** Bounds on what a document may do. Those marked "grows" also rise with the size of the input. */
export interface Limits {
  /** Macros, strings and files open inside one another. */
  depth: number;
  /** Expressions, escapes and conditions inside one another. */
  nesting: number;
  /** Steps of work; grows. */
  work: number;
  /** Characters held in macros, strings, arguments, diversions and one page; grows. */
  memory: number;
  /** Bytes of output; grows. */
  output: number;
  /** The longest motion, indent or line, in columns or lines. */
  distance: number;
  /** Bytes that a document's compressed files may unpack to. */
  unpacked: number;
}

export const defaultLimits: Readonly<Limits> = {
  depth: 1000,
  nesting: 200,
  work: 20_000_000,
  memory: 16_000_000,
  output: 32_000_000,
  distance: 100_000,
  unpacked: 32_000_000,
};

/** Ends the run. What was formatted up to then is still printed. */
export class LimitError extends Error {
  /** Where it was passed, when that is not the line being read. */
  at: Position | undefined;

  /** `what` is a clause such as "macros nest more than 1000 deep". */
  constructor(limit: keyof Limits, what: string) {
    super(`${what}; if that is meant, raise --limit ${limit}=N`);
  }
}

/** The limits were raised past what JavaScript itself can hold: its stack, or its longest string or array. */
export class ExhaustedError extends LimitError {
  constructor(cause: RangeError) {
    super("memory", "");
    const what = /stack/i.test(cause.message) ? "nests deeper" : "holds more text";
    this.message = `the document ${what} than this JavaScript engine can manage (${cause.message})`;
  }
}
