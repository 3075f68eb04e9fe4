import { type Column, describeColumns } from "./columns.ts";
import { type Interlude, type Item, readData, readRow } from "./data.ts";
import { Descriptor, type FormatRow } from "./format.ts";
import { alignmentPoint } from "./numeric.ts";
import type { Options } from "./options.ts";
import { type Cell, isBlock, type Row, Rows, type Span, type Stub } from "./rows.ts";
import { calls, type Source } from "./source.ts";

export interface Grid {
  readonly options: Options;
  readonly columns: readonly Column[];
  readonly rows: Rows;
  /** Rules and requests below the last row. */
  readonly after: readonly Interlude[];
  /** Where `.TH` stands: before this row, and after so many of its interludes. */
  readonly heading?: { readonly rows: number; readonly interludes: number };
}

/** Steps charged for a cell that the source leaves out, which takes time and memory all the same. */
const omittedCellCost = 64;

/** A table of more lines keeps stubs for its rows, where it can. */
const longTable = 2000;

/** Text that neither copy mode nor an equation's delimiter changes, and in which nothing can be at fault. */
export const literal = /^[\w .,:;()/=+-]*$/;

/** Most rows and cells have none of something, and share this. */
const none: readonly never[] = [];

function isRuleKey({ key }: Descriptor): boolean {
  return key === "_" || key === "=";
}

function hasContent(item: Item | undefined): item is Item {
  return item !== undefined && (item.block !== undefined || /[^ \t]/.test(item.text));
}

/** Whether a row is made from its own items alone, and has no fault to report. */
function standsAlone({ cells, extra }: Row): boolean {
  const spans = ({ top, bottom, text, style: { key } }: Cell): boolean =>
    top < bottom || text === "\\^" || key === "^" || key === "s";
  return extra.length === 0 && !cells.some(spans);
}

/** Puts items into cells, row by row. */
class GridBuilder {
  readonly rows: (Row | Stub)[] = [];
  /** The last row, and its format unless it has taken no line of data. */
  private last: { readonly row: Row; readonly format: FormatRow | undefined } | undefined = undefined;
  readonly interludes: Interlude[] = [];
  private readonly bars = new Map<FormatRow, readonly number[]>();
  private readonly source: Source;
  private readonly options: Options;
  private readonly width: number;
  /** For each complaint, the first item of every row that earns it. */
  private readonly extras = new Map<string, Item[]>();
  /** The extra items of the last row that has any. */
  private surplus: Item[] = [];

  constructor(source: Source, options: Options, width: number) {
    this.source = source;
    this.options = options;
    this.width = width;
  }

  addRow(format: FormatRow, items: readonly Item[], line: number): void {
    this.source.context.spend(Math.max(this.width - items.length, 0) * omittedCellCost, line);
    const before = this.interludes.length > 0 ? this.interludes.splice(0) : none;
    const { rows, last } = this;
    const row = this.makeRow({ line, bars: this.barsOf(format), before, format }, items, rows.length);
    this.checkSpans(row);
    // Only now is it known that no cell of the last row spans down.
    if (last?.format && this.source.length > longTable && standsAlone(last.row)) {
      const { line, bars, before, cells } = last.row;
      rows[rows.length - 1] = { line, bars, before, format: last.format, hasBlock: cells.some(isBlock) };
    }
    rows.push(row);
    this.last = { row, format: items.length > 0 ? format : undefined };
  }

  remake(stub: Stub, index: number): Row {
    return this.makeRow(stub, readRow(this.source.again(stub.line), this.options), index);
  }

  private makeRow({ line, bars, before, format }: Stub, items: readonly Item[], top: number): Row {
    const row: Row = { line, cells: new Array(this.width), bars, before, extra: none };
    let passages = 0;
    const plain = new Descriptor("l", line);
    let used = 0;
    for (let column = 0; column < this.width; ) {
      const style = format.descriptors[column] ?? plain;
      const span: Span = { left: column, right: column };
      while (format.descriptors[span.right + 1]?.key === "s") span.right++;
      if (style.key === "s")
        this.fault("the first column has nothing to its left to span; change its key s", style.line);
      const cell = this.cellFor(row, top, span, style, style.key === "s" ? undefined : items[used++]);
      const isRoff =
        cell.kind === "block" || ((cell.kind === "text" || cell.kind === "repeat") && !literal.test(cell.text));
      if (isRoff && cell.top === top) {
        cell.passage = passages;
        // The two parts of a numeric entry follow it.
        passages += cell.align === "n" ? 3 : 1;
      }
      while (column <= span.right) row.cells[column++] = cell;
    }
    for (const item of items.slice(used)) {
      if (hasContent(item))
        this.addExtra(
          row,
          item,
          "the row has more cells than the format has columns; add a key to the format or remove a tab",
        );
    }
    return row;
  }

  /** An extra cell in a row or two is a slip of each; in more, the format is the one cause. */
  reportExtras(): void {
    for (const [message, items] of this.extras) {
      const others = items.length > 2 ? ` (the same holds for ${items.length - 1} later rows)` : "";
      for (const { line, column } of others ? items.slice(0, 1) : items) {
        this.source.report("extra-cell", message + others, line, column);
      }
    }
  }

  private barsOf(format: FormatRow): readonly number[] {
    const bars =
      this.bars.get(format) ??
      Array.from({ length: this.width + 1 }, (_, edge) =>
        Math.min(edge === 0 ? format.bars : (format.descriptors[edge - 1]?.bars ?? 0), 2),
      );
    this.bars.set(format, bars);
    return bars;
  }

  private cellFor(row: Row, top: number, span: Span, style: Descriptor, item: Item | undefined): Cell {
    const text = item?.text ?? "";
    const { left, right } = span;
    const line = item?.line ?? row.line;
    const block = item?.block ?? none;
    const cell: Cell = {
      left,
      right,
      top,
      bottom: top,
      kind: "empty",
      align: "l",
      text,
      point: -1,
      block,
      passage: -1,
      style,
      line,
    };
    if (text === "_" || text === "=") {
      cell.kind = "rule";
    } else if (text === "\\_" || text === "\\=") {
      cell.kind = "short-rule";
    } else if (text.length > 2 && text.startsWith("\\R") && !text.startsWith("\\R'")) {
      cell.kind = "repeat";
      cell.text = text.slice(2);
    } else if (text === "\\^" || style.key === "^" || isRuleKey(style)) {
      if (text !== "\\^" && hasContent(item)) {
        this.addExtra(
          row,
          item,
          `the format has ${style.key} for this cell, which takes no text; leave the cell empty`,
        );
      }
      if (text === "\\^" || style.key === "^") return this.spanDown(cell, text === "\\^" ? line : style.line);
      cell.kind = "rule";
    } else if (style.key !== "s" && (text !== "" || item?.block)) {
      cell.kind = item?.block ? "block" : "text";
      cell.align = style.key as Cell["align"];
      if (cell.align === "n") cell.point = alignmentPoint(text, this.options);
      if (cell.align === "n" && cell.point < 0) cell.align = item?.block ? "l" : "c";
    }
    return cell;
  }

  /** The cell above `empty`, if it can reach down. */
  private spanDown(empty: Cell, line: number): Cell {
    const above = this.last?.row.cells[empty.left];
    if (above && above.left <= empty.left && above.right >= empty.right) return above;
    this.fault(
      above
        ? "the cell above is narrower than this one and cannot span down; give both the same columns"
        : "the first row has nothing above it to span down; remove the ^",
      line,
    );
    return empty;
  }

  /** Lets the cells from above reach into `row`, where they can do so across their whole width. */
  private checkSpans(row: Row): void {
    const index = this.rows.length;
    const { cells } = row;
    cells.forEach((cell, column) => {
      if (cell.bottom === index) return;
      let end = column;
      while (cells[end + 1] === cell) end++;
      if (column === cell.left && end === cell.right) {
        cell.bottom = index;
        return;
      }
      this.fault("only part of the cell above spans down; put ^ in each of its columns", row.line);
      const place = { left: column, right: end, top: index, bottom: index };
      cells.fill({ ...cell, ...place, kind: "empty", text: "\\^", passage: -1 }, column, end + 1);
    });
  }

  private addExtra(row: Row, item: Item, message: string): void {
    if (row.extra.length === 0) {
      const items = this.extras.get(message) ?? [];
      items.push(item);
      this.extras.set(message, items);
      row.extra = this.surplus = [];
    }
    this.surplus.push(item);
  }

  private fault(message: string, line: number): void {
    this.source.report("bad-table", message, line);
  }
}

/** Lays the data over the formats. `headed` tells that the table began with `.TS H`. */
export function readGrid(options: Options, headed: boolean, source: Source): Grid {
  // The data is read twice, so that a long table is never held both as items and as cells.
  const data = readData(source.again(), options);
  const columns = describeColumns(readData(source, options));
  const builder = new GridBuilder(source, options, columns.length);
  let heading: Grid["heading"];
  let formats: readonly FormatRow[] = [];
  let next = 0;
  /** A format row of nothing but rules makes a row without taking a line of data. */
  const addRuleRows = (line: number): void => {
    for (; next < formats.length - 1; next++) {
      const { descriptors } = formats[next];
      if (descriptors.length < columns.length || !descriptors.every(isRuleKey)) return;
      builder.addRow(formats[next], [], line);
    }
  };
  for (const entry of data) {
    if (entry.kind === "format") {
      formats = entry.format.rows;
      next = 0;
    } else if (entry.kind === "row") {
      addRuleRows(entry.line);
      builder.addRow(formats[next], entry.items, entry.line);
      next = Math.min(next + 1, formats.length - 1);
    } else if (headed && !heading && calls(entry.text, "TH")) {
      heading = { rows: builder.rows.length, interludes: builder.interludes.length };
    } else {
      builder.interludes.push(entry);
    }
  }
  builder.reportExtras();
  const rows = new Rows(builder.rows, builder.remake.bind(builder));
  return { options, columns, rows, after: builder.interludes, heading };
}
