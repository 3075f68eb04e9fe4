import { type Cell, type Grid, ownCells, type Span } from "./grid.ts";
import { blockName, type Output, registers, spanName, units, widthOf } from "./output.ts";

/** Text whose width goes by its length: no document gives these characters another width. */
const plainText = /^[\w .,:;()/=+]*$/;

/** A control line, or one that calls a string. */
const mayRunRequests = /^[.']|\\\*/;

const columnWidth = (column: number): string => registers.width({ left: column, right: column });

/** Emits the roff that finds the width and place of every column, and formats the text blocks on the way. */
class Measurer {
  private readonly grid: Grid;
  private readonly out: Output;
  private readonly cells: Cell[];
  /** Runs of two or more columns that some cell covers. */
  private readonly spans: Span[];
  private readonly equal: number[];
  private readonly expanding: number[];
  /** Ens between the outer columns and the edges of the table. */
  private readonly margins: [left: number, right: number];
  /** The `expand` option, which x columns override. */
  private readonly spread: boolean;

  constructor(grid: Grid, out: Output) {
    const { columns, rows, options } = grid;
    this.grid = grid;
    this.out = out;
    this.cells = rows.flatMap(ownCells);
    const wide = this.cells.filter((cell) => cell.left < cell.right);
    this.spans = [...new Map(wide.map((cell) => [spanName(cell), cell])).values()].sort(
      (a, b) => a.right - b.right || b.left - a.left,
    );
    this.equal = [...columns.keys()].filter((column) => columns[column].equal);
    this.expanding = [...columns.keys()].filter((column) => columns[column].expand);
    const margin = (edge: number): number => (options.frames > 0 || rows.some((row) => row.bars[edge] > 0) ? 1 : 0);
    this.margins = [margin(0), margin(columns.length)];
    this.spread = options.expand && this.expanding.length === 0;
  }

  run(): void {
    const { out } = this;
    this.grid.columns.forEach(({ width }, column) => {
      out.add(`.nr ${columnWidth(column)} 1n`);
      if (width) out.add(`.nr ${columnWidth(column)} (n;${width.text})`, width.line);
    });
    for (const span of this.spans) out.add(`.nr ${registers.width(span)} 1n`);
    this.measureText();
    this.equalize();
    this.widenUnderSpans();
    this.sumSpans();
    const blocks = this.cells.filter((cell) => cell.kind === "block");
    const expands = (cell: Cell): boolean => this.columnsOf(cell).some((column) => column.expand);
    this.formatBlocks(blocks.filter((cell) => !expands(cell)));
    this.expandColumns();
    this.formatBlocks(blocks.filter(expands));
    this.placeColumns();
  }

  private columnsOf({ left, right }: Span): Grid["columns"] {
    return this.grid.columns.slice(left, right + 1);
  }

  private measureText(): void {
    const { out } = this;
    const numeric = new Map<string, Span>();
    const alphabetic = new Map<string, Span>();
    const longestPlain = new Map<string, string>();
    const measure = (register: string, text: string, line: number): void => {
      if (!plainText.test(text)) out.add(`.nr ${register} \\n[${register}]>?${widthOf(text)}`, line);
      else if (text.length > (longestPlain.get(register)?.length ?? 0)) longestPlain.set(register, text);
    };
    for (const cell of this.cells) {
      if (cell.align === "n") numeric.set(spanName(cell), cell);
      if (cell.align === "a") alphabetic.set(spanName(cell), cell);
    }
    for (const span of numeric.values()) {
      out.add(`.nr ${registers.whole(span)} 0`);
      out.add(`.nr ${registers.fraction(span)} 0`);
    }
    for (const span of alphabetic.values()) out.add(`.nr ${registers.subcolumn(span)} 0`);
    for (const cell of this.cells) {
      const { text, point, line } = cell;
      if (cell.style.zeroWidth || (cell.kind !== "text" && cell.kind !== "repeat")) continue;
      if (cell.align === "n") {
        measure(registers.whole(cell), text.slice(0, point), line);
        measure(registers.fraction(cell), text.slice(point), line);
      } else {
        measure(cell.align === "a" ? registers.subcolumn(cell) : registers.width(cell), text, line);
      }
    }
    for (const [register, text] of longestPlain) out.raise(register, widthOf(text));
    for (const span of numeric.values()) {
      out.raise(registers.width(span), `${units(registers.whole(span))}+${units(registers.fraction(span))}`);
    }
    for (const span of alphabetic.values()) {
      const subcolumn = registers.subcolumn(span);
      out.add(
        `.if \\n[${subcolumn}] .nr ${registers.width(span)} ${units(subcolumn)}+2n>?\\n[${registers.width(span)}]`,
      );
    }
  }

  private equalize(): void {
    if (this.equal.length < 2) return;
    this.out.add(`.nr 3x ${this.equal.map((column) => units(columnWidth(column))).join(">?")}`);
    for (const column of this.equal) this.out.add(`.nr ${columnWidth(column)} \\n[3x]`);
  }

  /** The widths of the columns under `span` and, if `separated`, of the gaps between them. */
  private sum(span: Span, separated: boolean): string {
    const columns = this.columnsOf(span);
    const gaps = separated ? columns.slice(0, -1).reduce((total, column) => total + column.separation, 0) : 0;
    return `${columns.map((_, index) => units(columnWidth(span.left + index))).join("+")}+${gaps}n`;
  }

  /** An entry wider than the columns that it spans widens each of them alike. */
  private widenUnderSpans(): void {
    for (const span of this.spans) {
      const count = span.right - span.left + 1;
      const widened = new Set(Array.from({ length: count }, (_, index) => span.left + index));
      if (this.columnsOf(span).some((column) => column.equal)) for (const column of this.equal) widened.add(column);
      this.out.expect(widened.size);
      this.out.add(`.nr 3x ${units(registers.width(span))}-(${this.sum(span, !this.spread)})/${count}>?0`);
      for (const column of widened) this.out.add(`.nr ${columnWidth(column)} +\\n[3x]`);
    }
  }

  private sumSpans(): void {
    for (const span of this.spans) this.out.add(`.nr ${registers.width(span)} ${this.sum(span, true)}`);
  }

  /** A block is as wide as its columns if they all have a width; else it may take its share of the line. */
  private blockLength(cell: Cell): string {
    const columns = this.columnsOf(cell);
    const width = units(registers.width(cell));
    if (columns.every((column) => column.width || column.expand)) return `${this.sum(cell, !this.spread)}>?${width}`;
    return `\\n[3length]*${columns.length}/${this.grid.columns.length + 1}>?${width}`;
  }

  private formatBlock(cell: Cell): void {
    const { out } = this;
    const { font, spacing, macro, zeroWidth, line } = cell.style;
    const name = blockName(cell);
    const alphabetic = cell.align === "a";
    out.add(`.3block ${name} (u;${this.blockLength(cell)}${alphabetic ? "-2n" : ""})`, cell.line);
    if (font) out.add(`.ft ${font}`, line);
    if (spacing) out.add(`.vs ${spacing}`, line);
    if (macro) out.add(`.${macro}`, line);
    out.addUserLines(cell.block);
    const widened = zeroWidth ? "3x" : alphabetic ? registers.subcolumn(cell) : registers.width(cell);
    out.add(`.3end-block ${name} ${widened}`, cell.block.at(-1)?.line ?? cell.line);
    if (cell.align === "r" || cell.align === "c") out.add(`.nr ${name}w \\n[dl]`);
    if (alphabetic && !zeroWidth) out.raise(registers.width(cell), "\\n[dl]+2n");
    if (spacing || macro || cell.block.some(({ text }) => mayRunRequests.test(text))) out.add(".3reset");
  }

  private formatBlocks(blocks: readonly Cell[]): void {
    if (blocks.length === 0) return;
    this.out.add(".3blocks");
    for (const cell of blocks) this.formatBlock(cell);
    this.out.add(".3end-blocks");
    if (blocks.some((cell) => this.grid.columns[cell.left].equal && cell.left === cell.right)) this.equalize();
    if (blocks.some((cell) => cell.left < cell.right)) this.widenUnderSpans();
  }

  private totalSeparation(): number {
    const [left, right] = this.margins;
    return this.grid.columns.slice(0, -1).reduce((total, column) => total + column.separation, left + right);
  }

  /** What the other columns leave of the line. */
  private room(): string {
    const fixed = [...this.grid.columns.keys()].filter((column) => !this.grid.columns[column].expand);
    return `\\n[.l]-\\n[.i]${fixed.map((column) => `-\\n[${columnWidth(column)}]`).join("")}`;
  }

  private expandColumns(): void {
    if (this.expanding.length === 0) return;
    this.out.add(`.nr 3x ${this.room()}-${this.totalSeparation()}n/${this.expanding.length}`);
    for (const column of this.expanding) this.out.raise(columnWidth(column), "\\n[3x]");
    this.sumSpans();
  }

  private placeColumns(): void {
    const { out } = this;
    const { columns, options } = this.grid;
    const { start, end, edge } = registers;
    const total = this.totalSeparation();
    const spread = this.spread && total > 0;
    if (spread) out.add(`.nr 3x ${this.room()}/${total}>?0`);
    const gap = (ens: number): string => (spread ? `(\\n[3x]*${ens})` : `${ens}n`);
    // The outer frame of a double box takes a column on each side.
    const frame = options.frames === 2 ? "1n" : "0";
    out.add(`.nr ${edge(0)} ${frame}`);
    out.add(`.nr ${start(0)} ${frame}+${gap(this.margins[0])}`);
    columns.forEach(({ separation }, column) => {
      out.add(`.nr ${end(column)} \\n[${start(column)}]+\\n[${columnWidth(column)}]`);
      if (column === columns.length - 1) return;
      out.add(`.nr ${start(column + 1)} \\n[${end(column)}]+${gap(separation)}`);
      out.add(`.nr ${edge(column + 1)} \\n[${end(column)}]+\\n[${start(column + 1)}]/2`);
    });
    out.add(`.nr ${edge(columns.length)} \\n[${end(columns.length - 1)}]+${gap(this.margins[1])}`);
    out.add(`.nr TW \\n[${edge(columns.length)}]+${frame}`);
  }
}

export function measureColumns(grid: Grid, out: Output): void {
  new Measurer(grid, out).run();
}
