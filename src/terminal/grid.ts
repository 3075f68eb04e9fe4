import type { Budget } from "../diagnostics/budget.ts";
import { Mark, markBits, ruleEnd, ruleStart } from "./marks.ts";
import { type Cell, RowWriter } from "./row.ts";
import { Emphasis, type Writer } from "./writer.ts";

/** The numbers kept for each stroke. */
enum Field {
  Row,
  Column,
  Width,
  Mark,
  Count,
}

/** What one stroke weighs against the memory limit. */
const strokeSize = 8;
/** On a continuous page, a gap of this many rows is the unused rest of the page. */
const endlessGap = 1000;

/** One page of character cells. Text may be put anywhere, in any order, until the page ends. */
export class Grid {
  private capacity = 512;
  private fields = new Int32Array(this.capacity * Field.Count);
  private readonly texts: string[] = [];
  private count = 0;
  /** The rows that need sorting: a stroke came out of order there, or is more than text. */
  private readonly tangled = new Set<number>();
  private rowsInOrder = true;
  private lastRow = 0;
  private lastColumn = 0;
  /** The row that the writer is on; the first is 1. */
  private writtenRow = 1;
  /** What has had no row written yet. */
  private top: "of document" | "of page" | undefined = "of document";
  private readonly rows: RowWriter;

  constructor(
    private readonly writer: Writer,
    private readonly unicode: boolean,
    private readonly continuous: boolean,
    private readonly budget: Budget,
    /** Whether runs of blank rows are closed up. */
    private readonly compact = false,
  ) {
    this.rows = new RowWriter(writer, unicode);
  }

  get size(): number {
    return this.count;
  }

  put(row: number, column: number, width: number, text: string, mark: number): void {
    // Text above the page is not lost: it lands on the first row.
    if (row < this.writtenRow) {
      this.put(this.writtenRow, column, width, text, mark);
      return;
    }
    if (row > this.lastRow) {
      this.lastRow = row;
      this.lastColumn = 0;
    }
    if (row < this.lastRow) {
      this.rowsInOrder = false;
      this.tangled.add(row);
    } else {
      if (column < this.lastColumn || mark >= Mark.HorizontalRule || (mark & Emphasis.Doubled) !== 0) {
        this.tangled.add(row);
      }
      this.lastColumn = column + width;
    }
    const at = this.count * Field.Count;
    if (this.count === this.capacity) this.grow();
    const { fields } = this;
    fields[at + Field.Row] = row;
    fields[at + Field.Column] = column;
    fields[at + Field.Width] = width;
    fields[at + Field.Mark] = mark;
    this.texts[this.count++] = text;
  }

  /** Draws a horizontal or vertical rule, both ends included. A terminal cannot draw a slope. */
  rule(row: number, column: number, rows: number, columns: number): void {
    if (this.writer.driver.noRules) return;
    this.budget.spend(16 * (Math.abs(rows) + Math.abs(columns)));
    const ends = (step: number, last: number): number => (step === 0 ? ruleStart : 0) | (step === last ? ruleEnd : 0);
    if (columns === 0) {
      const top = Math.min(row, row + rows);
      for (let step = 0, last = Math.abs(rows); step <= last; step++) {
        if (top + step < this.writtenRow) continue;
        this.put(top + step, column, 1, this.unicode ? "│" : "|", Mark.VerticalRule | ends(step, last));
      }
    }
    if (rows === 0 && row >= this.writtenRow) {
      const left = Math.min(column, column + columns);
      for (let step = 0, last = Math.abs(columns); step <= last; step++) {
        this.put(row, left + step, 1, this.unicode ? "─" : "-", Mark.HorizontalRule | ends(step, last));
      }
    }
  }

  /** Writes the page, padded to `length` rows. */
  endPage(length: number): void {
    const used = this.count > 0 || this.writtenRow > 1;
    this.writeRows(Number.POSITIVE_INFINITY);
    const padding = this.continuous ? 0 : length - this.writtenRow;
    if (this.writer.driver.formFeeds && !this.continuous) {
      if (used) this.rows.end(1);
      if (padding > 0 || !used) this.writer.formFeed();
    } else if (used || (padding >= 0 && !this.continuous)) this.rows.end(1 + Math.max(padding, 0));
    this.top ??= "of page";
    this.writtenRow = 1;
    this.lastRow = 0;
    this.writer.flush();
  }

  /** Writes the rows before `end` and forgets them, so that an endless page does not fill memory. */
  writeRows(end: number): void {
    if (!this.rowsInOrder) this.sortByRow();
    const { fields, texts, count, rows } = this;
    this.count = 0;
    let index = 0;
    while (index < count) {
      const row = fields[index * Field.Count];
      if (row >= end) break;
      const gap = row - this.writtenRow;
      if (this.compact) this.leaveGap(gap);
      else if (gap > 0) rows.end(this.continuous && gap > endlessGap ? 2 : gap);
      this.writtenRow = row;
      if (this.tangled.size > 0 && this.tangled.delete(row)) index = this.writeTangled(index, count);
      else {
        for (let at = index * Field.Count; index < count && fields[at] === row; at += Field.Count) {
          rows.put(fields[at + Field.Column], fields[at + Field.Width], texts[index++], fields[at + Field.Mark]);
        }
      }
    }
    if (index === count) return;
    fields.copyWithin(0, index * Field.Count, count * Field.Count);
    texts.copyWithin(0, index, count);
    this.count = count - index;
    this.tangled.add(this.writtenRow);
  }

  /** No space comes first, and one blank row stands for any number, or for the end of a page. */
  private leaveGap(gap: number): void {
    const count = this.top === "of page" ? 1 : this.top ? 0 : Math.min(gap, 2);
    if (count > 0) this.rows.end(count);
    this.top = undefined;
  }

  private writeTangled(first: number, count: number): number {
    const { fields, texts } = this;
    const row = fields[first * Field.Count];
    const cells: Cell[] = [];
    let index = first;
    for (let at = first * Field.Count; index < count && fields[at] === row; at += Field.Count) {
      const column = fields[at + Field.Column];
      const mark = fields[at + Field.Mark];
      const text = texts[index++];
      if ((mark & markBits) !== Mark.Run) cells.push({ column, width: fields[at + Field.Width], text, mark });
      else {
        this.budget.fit((cells.length + text.length) * strokeSize);
        for (let n = 0; n < text.length; n++) cells.push({ column: column + n, width: 1, text: text[n], mark });
      }
    }
    this.rows.putCells(cells);
    return index;
  }

  private sortByRow(): void {
    const { fields, texts, count } = this;
    const oldFields = fields.slice(0, count * Field.Count);
    const oldTexts = texts.slice(0, count);
    // Strokes come a line at a time, so it is stretches of them that are sorted.
    const stretches: { row: number; start: number; end: number }[] = [];
    for (let start = 0, end = 0; start < count; start = end) {
      const row = fields[start * Field.Count];
      while (end < count && fields[end * Field.Count] === row) end++;
      stretches.push({ row, start, end });
    }
    let to = 0;
    for (const { start, end } of stretches.sort((a, b) => a.row - b.row)) {
      for (let from = start; from < end; from++, to++) {
        texts[to] = oldTexts[from];
        for (let n = 0; n < Field.Count; n++) fields[to * Field.Count + n] = oldFields[from * Field.Count + n];
      }
    }
    this.rowsInOrder = true;
  }

  private grow(): void {
    this.budget.fit(this.count * strokeSize);
    this.capacity *= this.capacity < 10_000 ? 4 : 2;
    const fields = new Int32Array(this.capacity * Field.Count);
    fields.set(this.fields);
    this.fields = fields;
  }
}
