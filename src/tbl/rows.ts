// Rows and their cells.
import type { Interlude, Item } from "./data.ts";
import type { Descriptor, FormatRow } from "./format.ts";
import type { SourceLine } from "./source.ts";

/** A run of columns, first to last. */
export interface Span {
  readonly left: number;
  right: number;
}

/** An entry, and the rectangle of rows and columns that it covers. */
export interface Cell extends Span {
  readonly top: number;
  bottom: number;
  /** A `rule` joins its neighbours; a `short-rule` does not; `repeat` fills the column with `text`. */
  kind: "empty" | "text" | "block" | "rule" | "short-rule" | "repeat";
  align: "l" | "r" | "c" | "n" | "a";
  text: string;
  /** Where `text` is cut for numeric alignment. */
  point: number;
  readonly block: readonly SourceLine[];
  /** Which of its row's passages holds its roff, or -1 if `text` can stand for itself. */
  passage: number;
  readonly style: Descriptor;
  readonly line: number;
}

export interface Row {
  readonly line: number;
  /** For each column, the cell that covers it. */
  readonly cells: Cell[];
  /** For each edge of a column, the vertical rules that the format asks for: 0, 1 or 2. */
  readonly bars: readonly number[];
  /** Rules and requests between the row above and this one. */
  readonly before: readonly Interlude[];
  /** Items that have no cell to go in. */
  extra: readonly Item[];
}

/** Stands for a row that can be made again from its line of the source. */
export interface Stub extends Pick<Row, "line" | "bars" | "before"> {
  readonly format: FormatRow;
  readonly hasBlock?: boolean;
}

/** The cells that start in `row`, each once. */
export function ownCells(row: Row, index: number): Cell[] {
  return row.cells.filter((cell, column) => cell.left === column && cell.top === index);
}

export function isBlock({ kind }: Cell): boolean {
  return kind === "block";
}

export function hasText({ kind }: Cell): boolean {
  return kind === "text" || kind === "block";
}

/** Whether the row holds horizontal rules and nothing else. */
export function isAllRules(row: Row): boolean {
  const { cells } = row;
  return (
    cells.every((cell) => cell.top === cell.bottom && (cell.kind === "rule" || cell.kind === "empty")) &&
    cells.some((cell) => cell.kind === "rule")
  );
}

/** The rows of a table. Most rows of a long one are stubs, since cells take many times the memory of their text. */
export class Rows {
  /** The row that was made last, which is often asked for again. */
  private made: { readonly index: number; readonly row: Row } | undefined = undefined;

  constructor(
    /** What is known of each row without making its cells. */
    readonly outlines: readonly (Row | Stub)[],
    private readonly remake: (stub: Stub, index: number) => Row,
  ) {}

  get length(): number {
    return this.outlines.length;
  }

  at(index: number): Row {
    const outline = this.outlines[index];
    if ("cells" in outline) return outline;
    if (this.made?.index !== index) this.made = { index, row: this.remake(outline, index) };
    return this.made.row;
  }

  forEach(action: (row: Row, index: number) => void): void {
    for (let index = 0; index < this.length; index++) action(this.at(index), index);
  }

  /** The cells that are text blocks. */
  *blocks(): Generator<Cell> {
    for (let index = 0; index < this.length; index++) {
      const row = this.outlines[index];
      if ("cells" in row || row.hasBlock) yield* ownCells(this.at(index), index).filter(isBlock);
    }
  }

  /** Whether a cell spans the edge to the left of a column. */
  isCrossed(index: number, edge: number): boolean {
    const row = this.outlines[index];
    if (edge === 0) return false;
    return "cells" in row ? row.cells[edge - 1] === row.cells[edge] : row.format.descriptors[edge]?.key === "s";
  }

  /** A section is a run of rows that cannot be parted: one row, or those that a cell spans. The end starts one too. */
  startsSection(index: number): boolean {
    const row = this.outlines[index];
    return !row || !("cells" in row) || row.cells.every((cell) => cell.top === index);
  }
}
