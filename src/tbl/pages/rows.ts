// Sets the rows, with the rules and the text blocks that belong to them.
import type { Engine } from "../../language/engine.ts";
import type { Typesetter } from "../../language/typesetter.ts";
import type { Diversion } from "../../page/diversion.ts";
import { dummy } from "../../page/material.ts";
import { Unit } from "../../page/units.ts";
import type { Entries } from "../entries.ts";
import type { Grid } from "../grid.ts";
import type { RowVisitor, Table } from "../model.ts";
import { type Cell, isAllRules, ownCells } from "../rows.ts";
import { CellSetter } from "./cells.ts";
import { Pen } from "./pen.ts";
import { Placer } from "./placer.ts";
import { Ruler } from "./ruler.ts";
import { drawRuleAbove, findVerticalRules, type VerticalRule, type VerticalRules } from "./rules.ts";
import type { Measures } from "./widths.ts";

/** An endless page forgets its older rows, so vertical rules are drawn in stretches of this many. */
const ruleStretch = 100;
/** A table with more rows is huge: so many are placed together, and the rest in small batches. */
const firstBatch = 2000;
const laterBatch = 50;

function groupByRow(rules: readonly VerticalRule[], end: "top" | "bottom"): Map<number, VerticalRule[]> {
  const groups = new Map<number, VerticalRule[]>();
  for (const rule of rules) {
    const group = groups.get(rule[end]);
    if (group) group.push(rule);
    else groups.set(rule[end], [rule]);
  }
  return groups;
}

/** Whether a cell is set with the line of its row. */
function isInLine(cell: Cell): boolean {
  return cell.kind !== "block" && cell.top === cell.bottom;
}

export class RowSetter implements RowVisitor {
  private readonly grid: Grid;
  private readonly cells: CellSetter;
  private readonly ruler: Ruler;
  private readonly placer: Placer;
  private readonly starting: Map<number, VerticalRule[]>;
  private readonly ending: Map<number, VerticalRule[]>;
  private readonly headingRows: number;
  private inHeading: boolean;
  /** The first rows whose vertical rules have not been opened, and not been closed. */
  private opened = 0;
  private closed = 0;
  /** The row before which those so far are placed. */
  private batchEnd = firstBatch;
  /** Where the rows stand in which the text blocks and spanning cells of this section start. */
  private readonly tops = new Map<number, number>();
  /** A request, or an input trap that the first row sprang, may have changed the indent. */
  private indentInDoubt = true;

  /** `numberIndent` is where line numbers stand, if rows get them. */
  constructor(
    private readonly table: Table,
    engine: Engine,
    private readonly setter: Typesetter,
    private readonly measures: Measures,
    entries: Entries,
    private readonly numberIndent: number | undefined,
  ) {
    const { grid } = table;
    const { rows, heading, options } = grid;
    this.grid = grid;
    // A heading needs rows below it, and takes along those that its cells span.
    let count = heading?.rows ?? 0;
    while (!rows.startsSection(count)) count++;
    this.inHeading = heading !== undefined && count < rows.length;
    this.headingRows = this.inHeading ? count : 0;
    const found: VerticalRules = { tracks: [], rules: [] };
    findVerticalRules(grid, measures.edges, 0, this.headingRows, found);
    findVerticalRules(grid, measures.edges, this.headingRows, rows.length, found);
    this.starting = groupByRow(found.rules, "top");
    this.ending = groupByRow(found.rules, "bottom");
    const { frames } = options;
    const keep = frames > 0 && !options.nokeep && !this.inHeading;
    this.cells = new CellSetter(table, setter, measures, entries);
    this.ruler = new Ruler(setter, measures, found.tracks, frames);
    this.placer = new Placer(engine, setter, this.ruler, { frames, keep, huge: rows.length > firstBatch });
  }

  run(): void {
    const { placer, ruler, setter } = this;
    const { frames } = this.grid.options;
    if (!this.inHeading) placer.startSection(false);
    if (frames === 2) {
      ruler.putOuterRule();
      placer.defer(() => {
        ruler.frameTop = setter.position;
      });
    }
    if (frames > 0) this.rule(0);
    this.table.visit(this, setter);
    placer.finish();
  }

  afterRequests(): void {
    this.indentInDoubt = true;
  }

  rule(index: number): void {
    const pen = new Pen(this.setter);
    drawRuleAbove(this.grid, this.measures.edges, index, pen);
    this.ruler.putRule(pen.nodes);
  }

  between(index: number, at: number): void {
    const { rows, options, heading } = this.grid;
    if (index === rows.length) return;
    const { before } = rows.outlines[index];
    const boxed = index > 0 && options.allbox;
    if (at === 0 && index > 0) {
      if (index % ruleStretch === 0 && this.starting.size > 0) this.placer.defer(() => this.ruler.extend());
      if (boxed) this.rule(index);
    }
    // A rule stays on the page of the row above it, and all that precedes .TH belongs to the heading.
    let attached = index > 0 && before[0]?.kind === "rule" ? 1 : 0;
    if (heading?.rows === index && index === this.headingRows) attached = Math.max(attached, heading.interludes);
    if (at === attached) this.leaveRowAbove(index, boxed || attached > 0);
    // Vertical rules start from the first horizontal rule above the row, or else from the row above.
    const ruled = this.starting.has(index) ? before.findIndex(({ kind }) => kind === "rule") + 1 : 0;
    if (at === Math.max(attached, ruled || (index === 0 ? before.length : 0))) this.openRules(index);
  }

  row(index: number): void {
    const { setter } = this;
    const row = this.grid.rows.at(index);
    // A condition may have skipped the places at which these are done.
    this.closeRules(index);
    this.openRules(index);
    const own = ownCells(row, index);
    const later = row.cells.filter((cell, column) => cell.left === column && cell.bottom === index && !isInLine(cell));
    const inLine = own.filter(isInLine);
    if (inLine.length < own.length) this.tops.set(index, setter.position);
    const thin = isAllRules(row);
    if (thin) setter.env.spacing.set(Unit.Line);
    const extra = this.table.extras.get(row);
    // A row that only ends cells from above takes no line of its own.
    if (own.length > 0 || later.length === 0 || extra !== undefined) {
      if (!thin && this.numberIndent !== undefined) this.placer.defer(() => this.putNumber());
      this.cells.putLine(inLine, extra);
    }
    if (thin) setter.env.spacing.set(undefined);
    if (later.length > 0) this.setTallCells(later);
    if (index === 0 && row.before.length === 0) this.placer.realign();
  }

  private leaveRowAbove(index: number, ruled: boolean): void {
    const { placer } = this;
    this.closeRules(index);
    const endsHeading = this.inHeading && index >= this.headingRows;
    if (endsHeading) {
      placer.endHeading();
      this.inHeading = false;
    } else if (this.inHeading || index === 0 || !this.grid.rows.startsSection(index)) return;
    if (this.indentInDoubt) placer.reindent();
    this.indentInDoubt = false;
    if (!endsHeading && index >= this.batchEnd) {
      placer.placeBatch();
      this.batchEnd = index + laterBatch;
    }
    if (this.tops.size > 0) this.tops.clear();
    placer.startSection(ruled);
  }

  /** Opens the vertical rules that run beside a row. */
  private openRules(index: number): void {
    for (; this.opened <= index; this.opened++) {
      for (const { track, lowered, bottom } of this.starting.get(this.opened) ?? []) {
        if (bottom >= index) this.placer.defer(() => this.ruler.open(track, Number(lowered)));
      }
    }
  }

  /** Closes those that end above it. */
  private closeRules(index: number): void {
    for (; this.closed < index; this.closed++) {
      for (const { track, extended } of this.ending.get(this.closed) ?? []) {
        this.placer.defer(() => this.ruler.close(track, Number(extended)));
      }
    }
  }

  private putNumber(): void {
    const { setter } = this;
    setter.indent(this.numberIndent);
    setter.numberLines(true);
    setter.putLine([dummy]);
    setter.numberLines(false);
    setter.indent();
    setter.space(-setter.env.spacing.value);
  }

  /** Sets the text blocks and the cells that span rows, once the row in which they end has its height. */
  private setTallCells(cells: readonly Cell[]): void {
    const { setter } = this;
    const { blocks } = this.measures;
    const { position } = setter;
    const blockOf = (cell: Cell): Diversion | undefined =>
      cell.kind === "block" ? blocks.get(this.table.passage(cell)) : undefined;
    const topOf = (cell: Cell): number => this.tops.get(cell.top) ?? position;
    const heightOf = (cell: Cell): number => blockOf(cell)?.position ?? setter.env.spacing.value;
    const bottom = cells.reduce((lowest, cell) => Math.max(lowest, topOf(cell) + heightOf(cell)), position);
    for (const cell of cells) {
      if (cell.kind === "empty") continue;
      const anchor = cell.top === cell.bottom ? "top" : cell.style.anchor;
      const spare = anchor === "top" ? 0 : bottom - topOf(cell) - heightOf(cell);
      this.moveTo(topOf(cell) + (anchor ? spare : Math.trunc(spare / 2 / Unit.Line) * Unit.Line));
      const block = blockOf(cell);
      if (block) {
        setter.indent(setter.env.indent.value + setter.columns(this.cells.blockOffset(cell, block.width)));
        setter.replay(block.material);
        setter.indent();
        setter.discard(block);
        // Only a loop among the requests can come to a row again.
        if (!this.table.hasRequests) blocks.delete(this.table.passage(cell));
      } else this.cells.putLine([cell]);
    }
    this.moveTo(bottom);
  }

  private moveTo(position: number): void {
    const { setter } = this;
    setter.break();
    setter.space(position - setter.position);
  }
}
