// Makes the output line of a row from its cells.
import type { Phrase, Typesetter } from "../../language/typesetter.ts";
import { type TabStop, TabStops } from "../../line/tabs.ts";
import { Kind, motion, run, vertical } from "../../page/material.ts";
import { horizontalLine } from "../../page/shapes.ts";
import { share, Unit, wholeLines } from "../../page/units.ts";
import type { Entries } from "../entries.ts";
import type { Table } from "../model.ts";
import type { Cell } from "../rows.ts";
import { Pen } from "./pen.ts";
import type { Measures } from "./widths.ts";

function half(length: number): number {
  return Math.trunc(length / 2);
}

export class CellSetter {
  /** The tab stops that were set last, and the cells that they were set for. */
  private tabs: TabStops | undefined = undefined;
  private tabbed: readonly Cell[] = [];

  constructor(
    private readonly table: Table,
    private readonly setter: Typesetter,
    private readonly measures: Measures,
    private readonly entries: Entries,
  ) {}

  /** Sets cells other than text blocks on one line, and `extra` to the right of the table. */
  putLine(cells: readonly Cell[], extra?: Phrase): void {
    const { setter } = this;
    if (cells.length > 0) this.setTabs(cells.filter((cell) => cell.kind === "text"));
    const pen = new Pen(setter);
    for (const cell of cells) this.setCell(cell, pen);
    if (extra !== undefined) {
      pen.moveTo(this.measures.width + 2 * Unit.Column);
      pen.put(setter.format(extra, pen.position));
    }
    setter.putLine(pen.nodes);
  }

  /** How far a text block of this width stands from the left edge of the table. */
  blockOffset(cell: Cell, width: number): number {
    const own = this.measures.of(cell);
    const spare = cell.align === "l" ? 0 : own.width - (cell.align === "a" ? own.subcolumn : width);
    return this.measures.starts[cell.left] + (cell.align === "r" ? spare : half(spare));
  }

  /** There is a tab stop at the end of each entry's column. */
  private setTabs(cells: readonly Cell[]): void {
    const { setter, tabbed } = this;
    if (!this.tabs || cells.length !== tabbed.length || cells.some((cell, at) => cell.right !== tabbed[at].right)) {
      const stops: TabStop[] = [];
      for (const { right } of cells) {
        const position = setter.columns(this.measures.ends[right]);
        if (position > (stops.at(-1)?.position ?? Number.NEGATIVE_INFINITY)) stops.push({ position, alignment: "L" });
      }
      this.tabs = new TabStops(stops, []);
      this.tabbed = cells;
    }
    setter.env.tabs = this.tabs;
  }

  private setCell(cell: Cell, pen: Pen): void {
    const { starts, edges } = this.measures;
    if (cell.kind === "text") this.setText(cell, pen);
    else if (cell.kind === "rule") pen.rule(edges[cell.left], edges[cell.right + 1]);
    else if (cell.kind === "short-rule") {
      pen.moveTo(starts[cell.left]);
      pen.draw(this.measures.of(cell).width);
    } else if (cell.kind === "repeat") {
      pen.moveTo(starts[cell.left]);
      const first = this.entries.format(cell).nodes.find(({ kind }) => kind <= Kind.Glyph) ?? motion(Unit.Column);
      const glyph = first.kind === Kind.Run ? run(first.text[0], first.emphasis) : first;
      pen.add(horizontalLine(this.setter.columns(this.measures.of(cell).width), glyph));
    }
  }

  private setText(cell: Cell, pen: Pen): void {
    const { entries, setter } = this;
    const { width, whole, fraction, subcolumn } = this.measures.of(cell);
    const start = this.measures.starts[cell.left];
    if (cell.align === "n") {
      // An entry that is not measured starts at the alignment point.
      const lead = cell.style.zeroWidth ? 0 : entries.measure(this.table.whole(cell));
      pen.moveTo(start + half(width - whole - fraction) + whole - lead);
    } else pen.moveTo(start);
    if (cell.align === "a") pen.move(half(width - subcolumn));
    const text = entries.format(cell, pen.position);
    const stop = cell.align === "r" || cell.align === "c" ? setter.env.tabs.after(pen.position) : undefined;
    const spare = stop ? stop.position - pen.position - text.width : 0;
    const before = cell.align === "c" ? share(spare, 2) : spare;
    const rise = cell.style.raised ? wholeLines(half(setter.env.spacing.value)) : 0;
    if (stop) pen.move(before);
    if (rise > 0) pen.add(vertical(Kind.Rise, -rise));
    pen.put(text);
    if (rise > 0) pen.add(vertical(Kind.Rise, rise));
    if (stop) pen.move(spare - before);
  }
}
