import { blockOffset, setCell, tabStops } from "./cells.ts";
import type { Interlude } from "./data.ts";
import { type Cell, type Grid, isAllRules, ownCells, type Row } from "./grid.ts";
import { blockName, type Output, registers, units } from "./output.ts";
import { findVerticalRules, ruleAbove, type VerticalRule, type VerticalRules } from "./rules.ts";
import type { SourceLine } from "./source.ts";

/** An endless page forgets its older rows, so vertical rules are drawn in stretches of this many. */
const ruleStretch = 100;
/** A table with more rows is placed in batches of this many. */
const batchSize = 2000;

function groupByRow(rules: readonly VerticalRule[], end: "top" | "bottom"): VerticalRule[][] {
  const groups: VerticalRule[][] = [];
  for (const rule of rules) {
    groups[rule[end]] ??= [];
    groups[rule[end]].push(rule);
  }
  return groups;
}

/** What a line of a text block says, without the name of any macro that it calls. */
function wordsOf({ text }: SourceLine): string {
  return text.replace(/^[.'][ \t]*(?:\\".*|\S*[ \t]*)/, "");
}

/**
 * Emits the rows. They are set in a diversion, among transparent calls of macros/tbl.tmac that break pages
 * and draw the vertical rules when the diversion is read back. A section is a run of rows that no page
 * break may part: one row, or those that a cell spans.
 */
class RowSetter {
  private readonly grid: Grid;
  private readonly out: Output;
  private readonly tracks: string[];
  private readonly starting: VerticalRule[][];
  private readonly ending: VerticalRule[][];
  /** The number of rows in the heading. */
  private readonly headingRows: number;
  private inHeading: boolean;
  private sections = 0;
  /** The first row that has not been placed. */
  private batchStart = 0;
  private stops = "";
  private lastRule = "";
  /** A request, or an input trap that the first row sprang, may have changed the indent. */
  private indentInDoubt = true;

  constructor(grid: Grid, out: Output) {
    const { rows, heading } = grid;
    this.grid = grid;
    this.out = out;
    // A heading needs rows below it, and takes along those that its cells span.
    let count = heading?.rows ?? 0;
    while (count < rows.length && !this.startsSection(count)) count++;
    this.inHeading = heading !== undefined && count < rows.length;
    this.headingRows = this.inHeading ? count : 0;
    const found: VerticalRules = { tracks: [], rules: [] };
    findVerticalRules(grid, 0, this.headingRows, found);
    findVerticalRules(grid, this.headingRows, rows.length, found);
    this.tracks = found.tracks;
    this.starting = groupByRow(found.rules, "top");
    this.ending = groupByRow(found.rules, "bottom");
  }

  run(): void {
    const { out } = this;
    const { rows, options, after } = this.grid;
    this.tracks.forEach((position, track) => {
      out.add(`.nr 3p${track} ${position}`);
    });
    const keep = Number(options.frames > 0 && !options.nokeep && !this.inHeading);
    const diversion = this.inHeading ? "3heading" : "3body";
    out.add(`.3rows ${diversion} ${this.tracks.length} ${options.frames} ${keep} ${Number(rows.length > batchSize)}`);
    if (!this.inHeading) this.startSection(false);
    if (options.frames === 2) out.add(".3frame");
    if (options.frames > 0) this.setRule(0);
    rows.forEach((row, index) => {
      this.setRow(row, index);
    });
    this.setInterludes(after, rows.length);
    out.add(`.3place ${this.sections}`);
  }

  private startsSection(index: number): boolean {
    return this.grid.rows[index].cells.every((cell) => cell.top === index);
  }

  /** `ruled` tells that a horizontal rule ends the section before. */
  private startSection(ruled: boolean): void {
    this.out.add(`.mk 3s${this.sections}`);
    this.out.addDeferred(`.3fit ${this.sections} ${++this.sections} ${Number(ruled)}`);
  }

  private setRow(row: Row, index: number): void {
    const { out } = this;
    const { options, heading } = this.grid;
    const { before } = row;
    // A rule stays on the page of the row above it, and all that precedes .TH belongs to the heading.
    let attached = index > 0 && before[0]?.kind === "rule" ? 1 : 0;
    const endsHeading = this.inHeading && index === this.headingRows;
    if (endsHeading && heading?.rows === index) attached = Math.max(attached, heading.interludes);
    if (index > 0 && index % ruleStretch === 0 && this.tracks.length > 0) out.addDeferred(".3each-rule 3extend");
    const boxed = index > 0 && options.allbox;
    if (boxed) this.setRule(index);
    this.setInterludes(before.slice(0, attached), index);
    for (const rule of this.ending[index - 1] ?? []) out.addDeferred(`.3close ${rule.track} ${Number(rule.extended)}`);
    if (endsHeading) {
      out.add(".3end-heading");
      this.inHeading = false;
    }
    if (endsHeading || (!this.inHeading && index > 0 && this.startsSection(index))) {
      if (this.indentInDoubt) out.add(".3reindent");
      this.indentInDoubt = false;
      if (!endsHeading && index - this.batchStart >= batchSize) {
        out.add(`.3batch ${this.sections}`);
        this.batchStart = index;
        this.stops = "";
      }
      this.startSection(boxed || attached > 0);
    }
    // Vertical rules start from the first horizontal rule above the row, or else from the row above.
    const ruled = before.findIndex(({ kind }) => kind === "rule") + 1;
    const above = Math.max(attached, ruled || (index === 0 ? before.length : 0));
    this.setInterludes(before.slice(attached, above), index);
    for (const rule of this.starting[index] ?? []) out.addDeferred(`.3open ${rule.track} ${Number(rule.lowered)}`);
    this.setInterludes(before.slice(above), index);
    this.setCells(row, index);
    if (index === 0 && before.length === 0) out.add(".3realign");
  }

  private setRule(index: number): void {
    // Most rules of a table are alike, and share one string.
    const call = `.3rule "${ruleAbove(this.grid, index)}"`;
    if (call !== this.lastRule) this.lastRule = call;
    this.out.add(this.lastRule);
  }

  private setInterludes(interludes: readonly Interlude[], index: number): void {
    for (const interlude of interludes) {
      if (interlude.kind === "rule") {
        this.setRule(index);
      } else {
        this.out.addUserLines([interlude]);
        this.stops = "";
        this.indentInDoubt = true;
      }
    }
  }

  private setLine(cells: readonly Cell[], line: number, head = "\\&", tail = ""): void {
    const stops = tabStops(cells.filter((cell) => cell.kind === "text"));
    if (cells.length > 0 && stops !== this.stops) {
      this.out.add(stops);
      this.stops = stops;
    }
    // Cells that follow a text block stand on a later line of the source.
    let parts = [head];
    let origin = cells[0]?.line ?? line;
    for (const cell of cells) {
      if (cell.line !== origin && cell.kind === "text") {
        this.out.add(`${parts.join("")}\\`, origin);
        parts = [];
        origin = cell.line;
      }
      parts.push(setCell(cell));
    }
    this.out.add(parts.join("") + tail, origin);
  }

  private setCells(row: Row, index: number): void {
    const { out } = this;
    const own = ownCells(row, index);
    const inLine = (cell: Cell): boolean => cell.kind !== "block" && cell.top === cell.bottom;
    const later = row.cells.filter((cell, column) => cell.left === column && cell.bottom === index && !inLine(cell));
    if (!own.every(inLine) || later.length > 0) out.add(`.mk ${registers.rowTop(index)}`);
    const thin = isAllRules(row);
    if (thin) out.add(".vs \\n[.V]u");
    const extra = row.extra.flatMap((item) => item.block?.map(wordsOf) ?? item.text).join(" ");
    // A row that only ends cells from above takes no line of its own.
    if (own.length > 0 || later.length === 0 || extra) {
      const head = thin ? "\\&" : "\\*[3row]\\&";
      this.setLine(own.filter(inLine), row.line, head, extra && `\\h'|\\n[TW]u+2n'${extra}`);
    }
    if (thin) out.add(".vs");
    if (later.length > 0) this.setTallCells(later);
  }

  /** Sets the text blocks and the cells that span rows, once the row in which they end has its height. */
  private setTallCells(cells: readonly Cell[]): void {
    const { out } = this;
    const top = (cell: Cell): string => units(registers.rowTop(cell.top));
    const height = (cell: Cell): string => (cell.kind === "block" ? units(blockName(cell)) : "1v");
    out.add(`.nr 3bottom \\n[.d]${cells.map((cell) => `>?(${top(cell)}+${height(cell)})`).join("")}`);
    for (const cell of cells) {
      if (cell.kind === "empty") continue;
      const anchor = cell.top === cell.bottom ? "top" : cell.style.anchor;
      const share = anchor ? "" : "/2u/\\n[.V]u*\\n[.V]u";
      const drop = anchor === "top" ? "" : `+(\\n[3bottom]u-${top(cell)}-${height(cell)}${share})`;
      if (cell.kind === "block") {
        out.add(`.3set-block ${blockName(cell)} ${blockOffset(cell)} ${top(cell)}${drop}`, cell.line);
      } else {
        out.add(`.sp |${top(cell)}${drop}`);
        this.setLine([cell], cell.line);
      }
    }
    out.add(".sp |\\n[3bottom]u");
  }
}

export function setRows(grid: Grid, out: Output): void {
  new RowSetter(grid, out).run();
}
