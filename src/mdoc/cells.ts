// How the cells of `.Bl -column` follow one another where tab stops alone will not do: in a window, and in the tree.
import { announce, hang, indentBy, moveRight, tabStops } from "../language/operations.ts";
import type { Cells } from "./blocks.ts";
import { ITALIC, PREVIOUS } from "./fonts.ts";
import { type Content, NOTHING } from "./output.ts";
import { COLUMN } from "./page.ts";

/** The least space between columns in a window. */
export const LEAST_GAP = 2 * COLUMN;
const FIELD_INDENT = 4 * COLUMN;
const CELL = announce({ role: "cell", columns: 1, rows: 1, align: "left" });

export class TableCells implements Cells {
  readonly start = announce({ role: "table" });
  readonly end = announce({ role: "end", of: "table" });

  row(_texts: readonly string[], heading: boolean): Content {
    return [announce({ role: "row", heading }), CELL];
  }

  next(): Content {
    return CELL;
  }
}

/** Cells side by side. The last wraps within its column, and one that is too wide only pushes the next along. */
export class AlignedCells implements Cells {
  readonly start: Content;
  readonly end: Content;
  private readonly last: number;
  private column = 0;

  /** `starts` has the place of each column but the first. Where the last has no room to wrap, a row hangs a little. */
  constructor(
    private readonly starts: readonly number[],
    roomy: boolean,
  ) {
    this.last = roomy ? (starts.at(-1) ?? 0) : FIELD_INDENT;
    this.start = indentBy(this.last);
    this.end = indentBy(-this.last);
  }

  row(): Content {
    this.column = 0;
    return hang(this.last);
  }

  next(): Content {
    const stop = this.starts.slice(this.column, ++this.column);
    return [moveRight(LEAST_GAP), tabStops(stop), "\t", tabStops(this.starts)];
  }
}

/** A record for each row: its first cell, then a line for each other, after the heading of its column. */
export class RecordCells implements Cells {
  readonly start = indentBy(FIELD_INDENT);
  readonly end = indentBy(-FIELD_INDENT);
  private headings: readonly string[] = [];
  private texts: readonly string[] = [];
  private column = 0;

  row(texts: readonly string[], heading: boolean): Content {
    if (heading) this.headings = texts;
    this.texts = texts;
    this.column = 0;
    return hang(FIELD_INDENT);
  }

  next(): Content {
    if (this.texts === this.headings) return ", ";
    const heading = this.headings[++this.column];
    // The last cell on the input line may go on in the next.
    if (this.texts[this.column] === "" && this.column < this.texts.length - 1) return NOTHING;
    return [hang(FIELD_INDENT / 2), heading ? [ITALIC, heading, PREVIOUS, ": "] : NOTHING];
  }
}
