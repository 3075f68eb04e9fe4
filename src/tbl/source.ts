import type { Rule } from "../diagnostics/rules.ts";
import type { Region, RegionContext } from "../language/preprocessor.ts";

/** A line of the user's file, with its number. */
export interface SourceLine {
  readonly text: string;
  readonly line: number;
}

/** Whether `text` is a call of `name`, which tbl knows only at the very start of a line. */
export function calls(text: string, name: "TS" | "TE" | "TH" | "T&"): boolean {
  return text[0] === "." && text.startsWith(name, 1) && (text.length === 3 || /[ \t\\]/.test(text.charAt(3)));
}

/** The lines between `.TS` and `.TE`, read from first to last. */
export class Source {
  private readonly region: Region;
  private readonly end: number;
  readonly context: RegionContext;
  private index = 1;
  private silent = false;
  /** What is left of the current line, once the options have been taken from its start. */
  private remainder: string | undefined = undefined;

  constructor(region: Region, end: number, context: RegionContext) {
    this.region = region;
    this.end = end;
    this.context = context;
  }

  get length(): number {
    return this.end;
  }

  /** The number of the line that `next` returns. */
  get line(): number {
    return this.region.firstLine + this.index;
  }

  peek(ahead = 0): string | undefined {
    if (this.index + ahead >= this.end) return undefined;
    return (ahead === 0 ? this.remainder : undefined) ?? this.region.lines[this.index + ahead];
  }

  next(): string | undefined {
    const text = this.peek();
    if (text !== undefined) this.skip(1);
    return text;
  }

  skip(count: number): void {
    if (count === 0) return;
    this.index += count;
    this.remainder = undefined;
  }

  /** Takes the first `length` characters from the current line. */
  consume(length: number): void {
    this.remainder = this.peek()?.slice(length);
  }

  /** The same lines from `line` on, to be read a second time with nothing reported. */
  again(line = this.line): Source {
    const copy = new Source(this.region, this.end, this.context);
    copy.index = line - this.region.firstLine;
    copy.silent = true;
    if (line === this.line) copy.remainder = this.remainder;
    return copy;
  }

  report(rule: Rule, message: string, line: number, column?: number): void {
    if (!this.silent) this.context.report(rule, message, line, column);
  }
}
