// Finds the width and place of every column, and has the text blocks formatted on the way.
import type { Engine } from "../../language/engine.ts";
import type { Typesetter } from "../../language/typesetter.ts";
import type { Diversion } from "../../page/diversion.ts";
import { Unit } from "../../page/units.ts";
import type { Column } from "../columns.ts";
import type { Entries } from "../entries.ts";
import type { Table } from "../model.ts";
import { type NodePool, poolFor } from "../pool.ts";
import type { Cell, Span } from "../rows.ts";
import type { Settings } from "../settings.ts";

/** A control line, or one that calls a string. */
const mayRunRequests = /^[.']|\\\*/;
/** The paragraph macros of ms, me and mm. */
const paragraph = /^\.(?:[LPIQX]P|[lpin]p|bu|P)(?: |$)/;
/** The work of widening one column under a span. */
const wideningCost = 40;

/** The measures of a column, or of a run of columns that some cell covers. */
export interface Extent extends Span {
  width: number;
  /** The widest parts of numeric entries, before and after the alignment point. */
  whole: number;
  fraction: number;
  /** The widest entry of an alphabetic subcolumn. */
  subcolumn: number;
}

function extent({ left, right }: Span): Extent {
  return { left, right, width: Unit.Column, whole: 0, fraction: 0, subcolumn: 0 };
}

/** A table's horizontal measures, in basic units from its left edge. */
export class Measures {
  readonly columns: Extent[];
  readonly spans = new Map<number, Extent>();
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** Where a vertical rule to the left of each column, and to the right of the last, stands. */
  readonly edges: number[] = [];
  /** The text blocks, by passage. */
  readonly blocks = new Map<number, Diversion>();
  width = 0;

  constructor(count: number) {
    this.columns = Array.from({ length: count }, (_, column) => extent({ left: column, right: column }));
  }

  of(span: Span): Extent {
    if (span.left === span.right) return this.columns[span.left];
    const key = span.left * this.columns.length + span.right;
    const found = this.spans.get(key) ?? extent(span);
    this.spans.set(key, found);
    return found;
  }
}

export class Measurer {
  private readonly columns: readonly Column[];
  private readonly measures: Measures;
  private readonly pool: NodePool | undefined;
  private spans: Extent[] = [];
  private readonly equal: Extent[];
  private readonly expanding: Extent[];
  /** Ens between the outer columns and the edges of the table. */
  private readonly margins: [left: number, right: number];
  /** The `expand` option, which x columns override. */
  private readonly spread: boolean;

  constructor(
    private readonly table: Table,
    private readonly engine: Engine,
    private readonly setter: Typesetter,
    private readonly settings: Settings,
    private readonly entries: Entries,
  ) {
    const { columns, rows, options } = table.grid;
    this.columns = columns;
    this.pool = poolFor(table);
    this.measures = new Measures(columns.length);
    this.equal = this.measures.columns.filter(({ left }) => columns[left].equal);
    this.expanding = this.measures.columns.filter(({ left }) => columns[left].expand);
    const margin = (edge: number): number =>
      options.frames > 0 || rows.outlines.some((row) => row.bars[edge] > 0) ? 1 : 0;
    this.margins = [margin(0), margin(columns.length)];
    this.spread = options.expand && this.expanding.length === 0;
  }

  run(): Measures {
    const { measures } = this;
    for (const [column, width] of this.table.leastWidths(this.engine, this.setter)) {
      measures.columns[column].width = width;
    }
    this.measureText();
    this.spans = [...measures.spans.values()].sort((a, b) => a.right - b.right || b.left - a.left);
    this.equalize();
    this.widenUnderSpans();
    this.sumSpans();
    this.formatBlocks(false);
    this.expandColumns();
    if (this.expanding.length > 0) this.formatBlocks(true);
    this.placeColumns();
    return measures;
  }

  private columnsOf({ left, right }: Span): readonly Column[] {
    return this.columns.slice(left, right + 1);
  }

  /** Measures all but the text blocks. */
  private measureText(): void {
    const { measures, entries, table } = this;
    table.grid.rows.forEach(({ cells }, index) => {
      for (let column = 0; column < cells.length; column = cells[column].right + 1) {
        const cell = cells[column];
        if (cell.top !== index) continue;
        const own = measures.of(cell);
        if (cell.style.zeroWidth || (cell.kind !== "text" && cell.kind !== "repeat")) continue;
        this.setter.advance(cell.text.length);
        if (cell.align === "n") {
          own.whole = Math.max(own.whole, entries.measure(table.whole(cell)));
          own.fraction = Math.max(own.fraction, entries.measure(table.fraction(cell)));
        } else if (cell.align === "a") own.subcolumn = Math.max(own.subcolumn, entries.width(cell));
        else own.width = Math.max(own.width, entries.width(cell));
      }
    });
    for (const own of [...measures.columns, ...measures.spans.values()]) {
      if (own.whole + own.fraction > 0) own.width = Math.max(own.width, own.whole + own.fraction);
      if (own.subcolumn > 0) own.width = Math.max(own.width, own.subcolumn + 2 * Unit.Column);
    }
  }

  private equalize(): void {
    const widest = this.equal.reduce((width, column) => Math.max(width, column.width), Number.NEGATIVE_INFINITY);
    for (const column of this.equal) column.width = widest;
  }

  /** The widths of the columns under `span` and, if `separated`, of the gaps between them. */
  private sum({ left, right }: Span, separated: boolean): number {
    let total = 0;
    for (let column = left; column <= right; column++) {
      total += this.measures.columns[column].width;
      if (separated && column < right) total += this.columns[column].separation * Unit.Column;
    }
    return total;
  }

  /** An entry wider than the columns that it spans widens each of them alike. */
  private widenUnderSpans(): void {
    for (const span of this.spans) {
      const widened = new Set(this.measures.columns.slice(span.left, span.right + 1));
      const share = Math.max(Math.trunc((span.width - this.sum(span, !this.spread)) / widened.size), 0);
      if (this.columnsOf(span).some((column) => column.equal)) for (const column of this.equal) widened.add(column);
      this.engine.spend(wideningCost * widened.size);
      for (const column of widened) column.width += share;
    }
  }

  private sumSpans(): void {
    for (const span of this.spans) span.width = this.sum(span, true);
  }

  /** A block is as wide as its columns if they all have a width; else it may take its share of the line. */
  private blockLength(cell: Cell): number {
    const columns = this.columnsOf(cell);
    const length = columns.every((column) => column.width || column.expand)
      ? this.sum(cell, !this.spread)
      : Math.trunc((this.settings.lineLength * columns.length) / (this.columns.length + 1));
    return Math.max(length, this.measures.of(cell).width);
  }

  private formatBlock(cell: Cell): void {
    const { setter, settings } = this;
    const { spacing, macro, zeroWidth } = cell.style;
    const margins = cell.align === "a" ? 2 * Unit.Column : 0;
    const length = Math.max(setter.columns(this.blockLength(cell) - margins), 0);
    const block = setter.divert();
    // A paper's paragraph starts on the line of its row. A manual page, which sets cR, keeps the space above it.
    block.noSpace = paragraph.test(cell.block[0]?.text ?? "") && this.engine.register("cR") === undefined;
    this.table.readBlock(cell, setter, length);
    setter.undivert(block);
    setter.env.font.set(settings.font);
    this.pool?.share(block.material);
    this.measures.blocks.set(this.table.passage(cell), block);
    if (!zeroWidth) {
      const own = this.measures.of(cell);
      own.width = Math.max(own.width, block.width + margins);
      if (cell.align === "a") own.subcolumn = Math.max(own.subcolumn, block.width);
    }
    if (spacing || macro || cell.block.some(({ text }) => mayRunRequests.test(text))) {
      settings.restore();
      this.prepareForBlocks();
    }
  }

  private prepareForBlocks(): void {
    this.settings.setMode(this.settings.fill);
    this.setter.indent(0);
  }

  /** Formats the blocks that are in an x column, or the others. */
  private formatBlocks(expanding: boolean): void {
    let [any, equal, spanning] = [false, false, false];
    for (const cell of this.table.grid.rows.blocks()) {
      if (this.columnsOf(cell).some((column) => column.expand) !== expanding) continue;
      if (!any) this.prepareForBlocks();
      this.formatBlock(cell);
      any = true;
      if (cell.left < cell.right) spanning = true;
      else equal ||= this.columns[cell.left].equal;
    }
    if (!any) return;
    this.settings.restore();
    this.settings.setMode(false);
    if (equal) this.equalize();
    if (spanning) this.widenUnderSpans();
  }

  private totalSeparation(): number {
    const [left, right] = this.margins;
    return this.columns.slice(0, -1).reduce((total, column) => total + column.separation, left + right);
  }

  /** What the columns that do not expand leave of the line. */
  private room(): number {
    const fixed = this.measures.columns.filter(({ left }) => !this.columns[left].expand);
    return fixed.reduce((room, { width }) => room - width, this.engine.room());
  }

  private expandColumns(): void {
    if (this.expanding.length === 0) return;
    const share = Math.trunc((this.room() - this.totalSeparation() * Unit.Column) / this.expanding.length);
    for (const column of this.expanding) column.width = Math.max(column.width, share);
    this.sumSpans();
  }

  private placeColumns(): void {
    const { measures, margins } = this;
    const { starts, ends, edges } = measures;
    const total = this.totalSeparation();
    const en = this.spread && total > 0 ? Math.max(Math.trunc(this.room() / total), 0) : Unit.Column;
    // The outer frame of a double box takes a column on each side.
    const frame = this.table.grid.options.frames === 2 ? Unit.Column : 0;
    let start = frame + en * margins[0];
    this.columns.forEach(({ separation }, column) => {
      edges.push(column === 0 ? frame : Math.trunc((ends[column - 1] + start) / 2));
      starts.push(start);
      ends.push(start + measures.columns[column].width);
      start = ends[column] + en * separation;
    });
    edges.push(ends[ends.length - 1] + en * margins[1]);
    measures.width = edges[edges.length - 1] + frame;
  }
}
