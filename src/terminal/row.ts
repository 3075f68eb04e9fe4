import { crossing, emphasisBits, Mark, markBits } from "./marks.ts";
import { Emphasis, type Writer } from "./writer.ts";

export interface Cell {
  readonly column: number;
  readonly width: number;
  text: string;
  readonly mark: number;
}

/** Within one column: switches and combining marks, then strokes and rules, then characters as they came. */
function rank({ mark, width }: Cell): number {
  const kind = mark & markBits;
  if (kind === Mark.Stroke) return 0.5;
  if (kind === Mark.HorizontalRule) return 1;
  if (kind === Mark.VerticalRule) return 2;
  return width === 0 ? 0 : 3;
}

/** Writes one row from left to right. */
export class RowWriter {
  private column = 0;
  private spaceEmphasis = Emphasis.None;
  private target = "";
  private linkOpen = false;
  /** The links so far that did not end in the row where they began, and the number of this one if it is such a link. */
  private longLinks = 0;
  private linkId = 0;

  constructor(
    private readonly writer: Writer,
    private readonly unicode: boolean,
  ) {}

  put(column: number, width: number, text: string, mark: number): void {
    const { writer } = this;
    const gap = column - this.column;
    if ((mark | Mark.Glyph) === Mark.Glyph && gap >= 0 && this.spaceEmphasis === Emphasis.None && this.target === "") {
      this.column = column + width;
      writer.plain(gap, text);
      return;
    }
    if (column > this.column) writer.spaces(column - this.column, this.spaceEmphasis);
    else if (column < this.column && writer.overstrikes) writer.backspaces(this.column - column);
    this.column = column + width;
    if (this.target !== "" && !this.linkOpen) {
      writer.link(this.target, this.linkId);
      this.linkOpen = true;
    }
    if (mark < Emphasis.Doubled) writer.text(text, mark);
    else this.putGlyph(width, text, mark & emphasisBits);
  }

  /** Writes cells that came in any order, and may share columns. */
  putCells(cells: Cell[]): void {
    cells.sort((a, b) => a.column - b.column || rank(a) - rank(b));
    const joined = this.joinRules(cells);
    const struck = this.writer.driver.noOverstrikes ? lastStruck(joined) : joined;
    const shown = this.writer.overstrikes ? struck : flatten(struck);
    let linkMarks = 0;
    for (const { mark } of shown) if ((mark & markBits) === Mark.Link) linkMarks++;
    for (const { column, width, text, mark } of shown) {
      const kind = mark & markBits;
      if (kind === Mark.UnderlineSpaces) this.spaceEmphasis = text ? Emphasis.Underline : Emphasis.None;
      else if (kind === Mark.Link) {
        this.closeLink();
        this.target = text;
        this.linkId = --linkMarks === 0 && text !== "" ? ++this.longLinks : 0;
      } else this.put(column, width, text, mark);
    }
  }

  /** Ends the row, and leaves `count - 1` empty ones after it. */
  end(count: number): void {
    this.closeLink();
    this.writer.newlines(count);
    this.column = 0;
  }

  private closeLink(): void {
    if (this.linkOpen) this.writer.link("");
    this.linkOpen = false;
  }

  private putGlyph(width: number, text: string, emphasis: Emphasis): void {
    const { writer } = this;
    const single = emphasis & ~Emphasis.Doubled;
    // Striking a combining mark or part of an emoji sequence again would tear it from its base.
    const tears = writer.overstrikes && (width === 0 || (text.length > 1 && [...text].length > 1));
    writer.text(text, tears ? Emphasis.None : single);
    if (emphasis & Emphasis.Doubled && writer.overstrikes && !tears && !writer.driver.noOverstrikes) {
      writer.backspaces(width);
      writer.text(text, single);
    }
  }

  /** Rules in one cell become one character. */
  private joinRules(cells: readonly Cell[]): Cell[] {
    return cells.filter((cell, index) => {
      const next = cells[index + 1];
      if (next?.column !== cell.column) return true;
      if ((cell.mark & markBits) === Mark.Stroke) return false;
      const first = rank(cell);
      const second = rank(next);
      if (first === 1 && second === 2) next.text = this.unicode ? crossing(cell.mark, next.mark) : "+";
      else if (first === second && (first === 1 || first === 2)) next.text = cell.text;
      else return true;
      return false;
    });
  }
}

/** Drops each character that the next one strikes over. */
function lastStruck(cells: readonly Cell[]): Cell[] {
  return cells.filter(({ column, width }, index) => width === 0 || cells[index + 1]?.column !== column);
}

/**
 * Without overstriking a cell shows one character: the last struck, but an underscore underlines
 * its partner and a repeated character is bold. Text left of the margin moves the row right.
 */
function flatten(cells: readonly Cell[]): Cell[] {
  const flat: Cell[] = [];
  let shift = 0;
  let edge = 0;
  for (const cell of cells) {
    const last = flat.at(-1);
    if (last && last.width > 0 && last.column === cell.column + shift) {
      let { text, mark } = cell;
      if (text === last.text) mark |= Emphasis.Bold;
      else if (last.text === "_") mark |= Emphasis.Underline;
      else if (text === "_") [text, mark] = [last.text, last.mark | Emphasis.Underline];
      const width = text === last.text ? last.width : cell.width;
      flat[flat.length - 1] = { column: last.column, width, text, mark };
      edge = last.column + width;
    } else {
      shift = Math.max(shift, edge - cell.column);
      flat.push({ ...cell, column: cell.column + shift });
      edge = cell.column + shift + cell.width;
    }
  }
  return flat;
}
