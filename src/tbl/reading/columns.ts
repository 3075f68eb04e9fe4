// Sets a table as columns, a section at a time.
import type { Typesetter } from "../../language/typesetter.ts";
import { isInk, Kind, run } from "../../page/material.ts";
import { Unit } from "../../page/units.ts";
import { Emphasis } from "../../terminal/writer.ts";
import type { Grid } from "../grid.ts";
import { type Cell, isAllRules, ownCells } from "../rows.ts";
import { type CellLine, type Content, leastWidth, linesOf, naturalWidth } from "./contents.ts";
import { type Painter, putPieces, type Stripe } from "./painter.ts";
import { narrowestProse, type Plan, type Room, widthAcross } from "./plan.ts";
import type { Survey } from "./survey.ts";

export class ColumnSetter {
  /** The lines of the section so far. */
  private stripes: Stripe[] = [];
  /** The cells that have not ended, each with its lines and the stripe at which it starts. */
  private readonly open = new Map<Cell, { readonly lines: readonly CellLine[]; readonly top: number }>();
  /** Text that belongs to no cell waits for the end of the section. */
  private notes: Content[] = [];
  /** Where the first column wraps, only a rule or a blank line shows where a row starts. */
  private readonly spaced: boolean;
  private parted = true;
  /** The vertical rules of the last row, which go on through a blank line. */
  private bars: readonly boolean[] = [];

  constructor(
    private readonly grid: Grid,
    private readonly survey: Survey,
    private readonly plan: Plan,
    private readonly room: Room,
    private readonly painter: Painter,
    private readonly setter: Typesetter,
  ) {
    this.spaced = plan.widths[0] < survey.columns[0].body;
    if (grid.options.frames > 0) this.rule(0);
  }

  rule(index: number): void {
    const { rows, columns } = this.grid;
    const cells = index < rows.length ? rows.at(index).cells : undefined;
    const ruled = columns.map((_, column) => !cells || cells[column].top === index);
    this.add({ texts: [], ruled, bars: undefined });
    this.parted = true;
  }

  row(index: number): void {
    const { rows, options } = this.grid;
    const row = rows.at(index);
    const own = ownCells(row, index);
    const bars = row.bars.map(
      (count, edge) => this.plan.barred && (count > 0 || this.isBoxed(edge)) && !rows.isCrossed(index, edge),
    );
    const stripe = (): Stripe => ({ texts: [], ruled: [], bars });
    const thin = isAllRules(row);
    if (this.spaced && !this.parted && !thin && this.open.size === 0 && index >= this.survey.headingRows)
      this.add(stripe());
    const top = this.stripes.length;
    const ruled = row.cells.map((cell) => cell.kind === "rule" && cell.top === index);
    if (own.length > 0) this.stripes.push({ texts: [], ruled, bars: thin ? undefined : bars });
    for (const cell of own) this.open.set(cell, { lines: this.linesOf(cell), top });
    for (const [cell, { lines, top: first }] of this.open) {
      if (cell.bottom > index) continue;
      while (this.stripes.length < first + lines.length) this.stripes.push(stripe());
      for (const [at, line] of lines.entries()) this.stripes[first + at].texts[cell.left] = line;
      this.open.delete(cell);
    }
    this.parted = thin;
    this.note(this.survey.extra(row));
    if (options.allbox) this.rule(index + 1);
  }

  /** Sets text across the whole table. */
  note(content: Content): void {
    if (content.length > 0) this.notes.push(content);
    if (this.open.size === 0) this.flush();
  }

  finish(): void {
    // A condition may have skipped the row in which a cell ends.
    for (const [cell, { lines }] of this.open) {
      for (const line of lines)
        this.stripes.push({ texts: Object.assign([], { [cell.left]: line }), ruled: [], bars: [] });
    }
    this.open.clear();
    this.flush();
    if (this.grid.options.frames > 0) this.rule(this.grid.rows.length);
    this.painter.finish();
  }

  private isBoxed(edge: number): boolean {
    const { options, columns } = this.grid;
    return edge === 0 || edge === columns.length ? options.frames > 0 : options.allbox;
  }

  private add(stripe: Stripe): void {
    if (this.open.size === 0) this.painter.put(stripe);
    else if (stripe.bars || this.stripes.at(-1)?.bars) this.stripes.push(stripe);
  }

  private flush(): void {
    const { painter, stripes } = this;
    for (const stripe of stripes) painter.put(stripe);
    this.bars = stripes.findLast(({ bars }) => bars)?.bars ?? this.bars;
    for (const content of this.notes) this.putNote(content);
    this.stripes = [];
    this.notes = [];
  }

  /** Text that would be cramped in the table's width takes the line's. */
  private putNote(content: Content): void {
    const { plan, painter, room, setter, bars } = this;
    const last = plan.widths.length;
    const width = widthAcross(plan, { left: 0, right: last - 1 });
    if (naturalWidth(content) > width && width < Math.max(leastWidth(content), narrowestProse)) {
      painter.finish(bars);
      for (const line of linesOf(content, room.end - room.indent, setter)) {
        putPieces([{ ...line, indent: room.indent + line.indent }], setter);
      }
      return;
    }
    for (const line of linesOf(content, width, setter)) {
      const isBlank = line.nodes.length === 0;
      const passes = (edge: number): boolean =>
        edge === 0 || edge === last ? plan.barred && (bars[edge] || this.isBoxed(edge)) : isBlank && bars[edge];
      painter.put({ texts: [line], ruled: [], bars: plan.gaps.map((_, edge) => passes(edge)) });
      this.parted = isBlank;
    }
  }

  private linesOf(cell: Cell): readonly CellLine[] {
    const { survey } = this;
    const width = widthAcross(this.plan, cell);
    if (cell.kind === "short-rule")
      return [{ nodes: [run(this.painter.dash.repeat(width), Emphasis.None)], indent: 0, width }];
    const lead = cell.align === "n" ? survey.lead(cell) : 0;
    const content = survey.content(cell);
    if (cell.kind === "repeat") return repeated(content, width);
    const lines = linesOf(content, width, this.setter);
    const spare = width - lines.reduce((widest, line) => Math.max(widest, line.indent + line.width), 0);
    return lines.map((line) => {
      // A text block moves as a whole.
      const own = Math.max(cell.kind === "block" ? spare : width - line.indent - line.width, 0);
      return { ...line, indent: line.indent + this.shift(cell, own, width, lead) };
    });
  }

  private shift(cell: Cell, spare: number, width: number, lead: number): number {
    if (cell.align === "l") return 0;
    if (cell.align === "a") return Math.min(spare, 1);
    if (cell.align !== "n") return cell.align === "c" ? spare >> 1 : spare;
    const { whole, fraction } = this.survey.of(cell);
    return Math.max(Math.min((Math.max(width - whole - fraction, 0) >> 1) + whole - lead, spare), 0);
  }
}

/** The first character of the content, across the column. */
function repeated(content: Content, room: number): CellLine[] {
  const first = content[0]?.nodes.find(isInk);
  if (!first || first.width <= 0) return [];
  const glyph = first.kind === Kind.Run ? run(first.text[0], first.emphasis) : first;
  const count = Math.floor((room * Unit.Column) / glyph.width);
  return [{ nodes: new Array(count).fill(glyph), indent: 0, width: (count * glyph.width) / Unit.Column }];
}
