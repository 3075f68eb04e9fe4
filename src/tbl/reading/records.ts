// Sets a table that has too many columns for the window as one record for each row.
import type { Typesetter } from "../../language/typesetter.ts";
import { blank, Kind, Node, wordSpace } from "../../page/material.ts";
import { Unit } from "../../page/units.ts";
import { Emphasis } from "../../terminal/writer.ts";
import type { Grid } from "../grid.ts";
import { type Cell, hasText, type Row } from "../rows.ts";
import { type CellLine, type Content, entryContent, leastWidth, linesOf, naturalWidth, trimmed } from "./contents.ts";
import { putPieces } from "./painter.ts";
import type { Room } from "./plan.ts";
import type { Survey } from "./survey.ts";

/** Between a label and its value; and the indent of a value that stands under its label or its row's first cell. */
const labelGap = 2;
const valueIndent = 4;
/** The indent of the table is kept while it leaves so much. */
const leastRoom = 30;
/** A row with no labels runs on in lines, if no cell is wider. */
const shortCell = 12;
/** A longer cell that spans rows stands in the first of them alone. */
const longestRepeated = 200;
const cellGap = blank(Kind.Space, labelGap * Unit.Column);

function bold(node: Node): Node {
  const { kind, width, text, emphasis, flags, detail } = node;
  return kind <= Kind.Glyph && emphasis === Emphasis.None
    ? new Node(kind, width, text, Emphasis.Bold, flags, detail)
    : node;
}

/** All the contents as one paragraph. */
function joined(contents: readonly Content[], gap: Node): Content {
  const parts = contents.flat().filter(({ nodes }) => nodes.length > 0);
  return entryContent(parts.flatMap(({ nodes }) => [...nodes, gap]));
}

export class RecordSetter {
  private readonly indent: number;
  /** For each column, what the heading says above it. */
  private readonly headings: Content[][];
  private labels: Content[] | undefined = undefined;
  private labelWidth = 0;
  /** The columns whose label has been printed. */
  private readonly labelled = new Set<number>();
  /** The cells that span down are repeated in each of their rows. */
  private readonly spanning = new Map<Cell, Content>();
  /** Two columns need no labels: they are set as terms and their descriptions. */
  private readonly headingRows: number;
  private started = false;

  constructor(
    private readonly grid: Grid,
    private readonly survey: Survey,
    private readonly room: Room,
    private readonly setter: Typesetter,
  ) {
    this.indent = Math.max(Math.min(room.indent, room.end - leastRoom), 0);
    this.headings = grid.columns.map(() => []);
    this.headingRows = grid.columns.length > 2 ? survey.headingRows : 0;
  }

  row(index: number): void {
    const row = this.grid.rows.at(index);
    const cells = row.cells.filter((cell, column) => cell.left === column && hasText(cell));
    if (index < this.headingRows) this.addHeading(cells.filter(({ top }) => top === index));
    else if (cells.some(({ top }) => top === index)) this.putRecord(cells, index, row);
    this.note(this.survey.extra(row));
  }

  note(content: Content): void {
    const text = trimmed(content);
    if (text.length === 0) return;
    this.part();
    this.put(text, 0);
  }

  /** A heading that has been no label is printed all the same. */
  finish(): void {
    for (const [column, heading] of this.headings.entries()) {
      if (!this.labelled.has(column)) this.note(heading.flat());
    }
  }

  /** A title is printed as it comes. */
  private addHeading(cells: readonly Cell[]): void {
    for (const cell of cells) {
      const { left, right } = cell;
      const content = this.survey.content(cell);
      if (right - left + 1 === this.headings.length) this.note(content);
      else for (const heading of this.headings.slice(left, right + 1)) heading.push(content);
    }
  }

  private makeLabels(): Content[] {
    const labels = this.headings.map((heading) =>
      joined(heading, wordSpace).map((each) => ({ ...each, nodes: each.nodes.map(bold) })),
    );
    const most = Math.floor((this.room.end - this.indent) / 3);
    for (const label of labels) {
      const width = naturalWidth(label) <= most ? naturalWidth(label) : leastWidth(label) <= most ? most : 0;
      this.labelWidth = Math.max(this.labelWidth, width);
    }
    return labels;
  }

  private putRecord(cells: readonly Cell[], index: number, row: Row): void {
    this.labels ??= this.makeLabels();
    const fields = cells
      .map((cell) => ({ cell, value: this.valueOf(cell, index) }))
      .filter(({ value }) => value.length > 0);
    if (fields.length === 0) return;
    this.part();
    const values = fields.map(({ value }) => value);
    if (this.labels.some((label) => label.length > 0) && row.cells[0] !== row.cells.at(-1)) {
      const byColumn = new Map(fields.map(({ cell, value }) => [cell.left, value]));
      for (const [column, label] of this.labels.entries()) {
        // An empty cell is left out, unless its whole column is empty.
        const value = byColumn.get(column) ?? (this.survey.filled[column] ? undefined : []);
        if (!value) continue;
        this.putField(label, value);
        this.labelled.add(column);
      }
    } else if (values.length > 2 && values.every((value) => value.length === 1 && value[0].width <= shortCell)) {
      this.put(
        joined(values, cellGap).map((each) => ({ ...each, hang: valueIndent })),
        0,
      );
    } else for (const { cell, value } of fields) this.put(value, cell.left === 0 ? 0 : valueIndent);
  }

  private valueOf(cell: Cell, index: number): Content {
    const known = this.spanning.get(cell);
    const value = known ? this.survey.charged(known) : this.survey.content(cell);
    const isShort = value.reduce((size, { width }) => size + width + 1, 0) <= longestRepeated;
    if (cell.bottom > index) this.spanning.set(cell, isShort ? value : []);
    else this.spanning.delete(cell);
    return cell.kind === "text" ? value.map((each) => ({ ...each, indent: 0, hang: 0 })) : value;
  }

  private putField(label: Content, value: Content): void {
    const start = this.labelWidth + labelGap;
    this.survey.charged(label);
    if (leastWidth(label) > this.labelWidth || leastWidth(value) > this.room.end - this.indent - start) {
      this.put(label, 0);
      this.put(value, valueIndent);
      return;
    }
    const labels = this.lines(label, this.indent, this.indent + this.labelWidth);
    const values = this.lines(value, this.indent + start, this.room.end);
    for (let at = 0; at < labels.length || at < values.length; at++) {
      putPieces([labels[at] ?? [], values[at] ?? []].flat(), this.setter);
    }
  }

  /** A word that is too long for its indent moves left, with the rest of its cell. */
  private put(content: Content, indent: number): void {
    const { end } = this.room;
    const least = leastWidth(content);
    const start = least > end ? Math.min(this.indent + indent, end >> 1) : Math.min(this.indent + indent, end - least);
    for (const line of this.lines(content, Math.min(start, end - 1), end)) putPieces([line], this.setter);
  }

  private lines(content: Content, start: number, end: number): CellLine[] {
    return linesOf(content, end - start, this.setter).map((line) => ({ ...line, indent: start + line.indent }));
  }

  private part(): void {
    if (this.started) this.setter.space(Unit.Line);
    this.started = true;
  }
}
