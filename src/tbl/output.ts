import type { RegionContext, Translation } from "../language/preprocessor.ts";
import type { Cell, Span } from "./grid.ts";
import type { SourceLine } from "./source.ts";

/** Names a run of columns within the name of a register. */
export function spanName({ left, right }: Span): string {
  return left === right ? `${left}` : `${left},${right}`;
}

/**
 * The registers that hold a table's measures, by what they measure. Like those of macros/tbl.tmac they
 * start with a 3, as tbl(1) tells documents not to.
 */
export const registers = {
  width: (span: Span): string => `3w${spanName(span)}`,
  /** The widest parts of numeric entries, before and after the alignment point. */
  whole: (span: Span): string => `3n${spanName(span)}`,
  fraction: (span: Span): string => `3f${spanName(span)}`,
  /** The widest entry of an alphabetic subcolumn. */
  subcolumn: (span: Span): string => `3a${spanName(span)}`,
  start: (column: number): string => `3l${column}`,
  end: (column: number): string => `3r${column}`,
  /** Where a vertical rule to the left of the column stands. */
  edge: (column: number): string => `3e${column}`,
  rowTop: (row: number): string => `3t${row}`,
};

/** The diversion of a text block. The register of that name holds its height; with `w` added, its width. */
export function blockName({ top, left }: Cell): string {
  return `3b${top},${left}`;
}

/** Interpolates a register as a length. */
export function units(register: string): string {
  return `\\n[${register}]u`;
}

/** The width of `text`. The delimiter is a character that no entry holds. */
export function widthOf(text: string): string {
  return `\\w\\[3w]${text}\\[3w]`;
}

/** Collects the roff for one table. Lines of tbl's own are blamed on the `.TS` unless told otherwise. */
export class Output {
  private readonly translation: Translation;
  private readonly start: number;
  private readonly context: RegionContext;

  constructor(translation: Translation, start: number, context: RegionContext) {
    this.translation = translation;
    this.start = start;
    this.context = context;
  }

  /** Charges for lines that are about to be added, when the size of the source does not bound their number. */
  expect(lines: number): void {
    this.context.spend(40 * lines, this.start);
  }

  add(text: string, line: number = this.start): void {
    this.translation.add(text, line);
  }

  /** Adds a macro call that waits until the rows are placed on the page. */
  addDeferred(call: string): void {
    this.add(`\\*[3defer]${call}`);
  }

  /** Sets a register to the greater of its value and `expression`. */
  raise(register: string, expression: string, line?: number): void {
    this.add(`.nr ${register} \\n[${register}]>?(${expression})`, line);
  }

  /** Adds lines of the user's, to be read in the document's own mode. */
  addUserLines(lines: readonly SourceLine[]): void {
    const { compatible } = this.context;
    if (compatible) this.add(".cp \\n(3C");
    for (const { text, line } of lines) this.add(text, line);
    if (compatible) this.add(".cp 0");
  }
}
