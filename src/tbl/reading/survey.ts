// Formats the cells, and finds what each column needs.
import type { Typesetter } from "../../language/typesetter.ts";
import type { Diversion } from "../../page/diversion.ts";
import { Entries } from "../entries.ts";
import type { Table } from "../model.ts";
import { type NodePool, poolFor } from "../pool.ts";
import { type Cell, hasText, ownCells, type Row, type Span } from "../rows.ts";
import type { Settings } from "../settings.ts";
import {
  type Content,
  columnsOf,
  divertedContent,
  entryContent,
  leastWidth,
  naturalWidth,
  trimmed,
  wordsOf,
} from "./contents.ts";

/** What a column, or a run of columns that some cell covers, needs. */
export interface Need extends Span {
  /** The width at which no line is broken, and the same for the cells below the heading. */
  natural: number;
  body: number;
  /** The width at which no word is. */
  least: number;
  /** The widest parts of numeric entries, before and after the alignment point. */
  whole: number;
  fraction: number;
}

/** For each paragraph of a cell, the widths of its words and gaps. */
export type Sample = readonly (readonly number[])[];

/** Columns are shared out by the heights of at most about so many rows. */
const rowsSampled = 60;
/** The work of measuring or breaking one node of a cell. */
const nodeCost = 4;

export class Survey {
  readonly columns: Need[];
  readonly spans = new Map<number, Need>();
  /** For each column, its cells in the rows that were sampled. */
  readonly samples: Sample[][];
  /** Whether any cell below the heading has text that starts in each column. */
  readonly filled: boolean[];
  private readonly entries: Entries;
  private readonly pool: NodePool | undefined;
  /** The text blocks, by passage. */
  private readonly blocks = new Map<number, Content>();

  constructor(
    private readonly table: Table,
    private readonly setter: Typesetter,
    private readonly settings: Settings,
    private readonly spend: (steps: number) => void,
    readonly headingRows: number,
  ) {
    const { columns, rows } = table.grid;
    this.columns = columns.map((_, column) => need({ left: column, right: column }));
    this.samples = columns.map(() => []);
    this.filled = columns.map(() => false);
    this.pool = poolFor(table);
    this.entries = new Entries(table, setter, settings.font);
    for (const cell of rows.blocks()) this.blocks.set(table.passage(cell), this.formatBlock(cell));
    const stride = Math.ceil(rows.length / rowsSampled);
    rows.forEach((row, index) => {
      const sampled = index % stride === 0;
      if (sampled) for (const column of this.samples) column.push([]);
      for (const cell of ownCells(row, index)) if (hasText(cell)) this.measure(cell, sampled);
    });
    for (const each of [...this.columns, ...this.spans.values()]) {
      each.natural = Math.max(each.natural, each.whole + each.fraction);
    }
  }

  of(span: Span): Need {
    if (span.left === span.right) return this.columns[span.left];
    const key = span.left * this.columns.length + span.right;
    const found = this.spans.get(key) ?? need(span);
    this.spans.set(key, found);
    return found;
  }

  /** A font that an entry leaves on holds for the next. */
  content(cell: Cell): Content {
    if (cell.kind === "empty" || cell.kind === "rule" || cell.kind === "short-rule") return [];
    const block = cell.kind === "block" ? this.blocks.get(this.table.passage(cell)) : undefined;
    return this.charged(block ?? entryContent(this.entries.format(cell).nodes));
  }

  /** The text of a row that has no cell to go in. */
  extra(row: Row): Content {
    const phrase = this.table.extras.get(row);
    return phrase === undefined ? [] : this.charged(entryContent(this.setter.format(phrase).nodes));
  }

  /** The width of a numeric entry up to its alignment point. */
  lead(cell: Cell): number {
    return columnsOf(this.entries.measure(this.table.whole(cell)));
  }

  /** Collects what is formatted from here on. The function that it returns ends that. */
  collect(): () => Content {
    const { setter, settings } = this;
    const { env } = setter;
    const { unbroken } = env;
    const diversion: Diversion = setter.divert();
    env.unbroken = true;
    return () => {
      setter.break();
      setter.undivert(diversion);
      env.unbroken = unbroken;
      settings.setMode(true);
      setter.indent(0);
      this.pool?.share(diversion.material);
      return divertedContent(diversion.material);
    };
  }

  charged(content: Content): Content {
    for (const { nodes } of content) this.spend(nodeCost * (nodes.length + 4));
    return content;
  }

  private formatBlock(cell: Cell): Content {
    const { setter, settings } = this;
    settings.setMode(settings.fill);
    const end = this.collect();
    this.table.readBlock(cell, setter, settings.lineLength);
    const content = trimmed(end());
    settings.restore();
    setter.indent(0);
    return content;
  }

  private measure(cell: Cell, sampled: boolean): void {
    const { font } = this.setter.env;
    const { value, previous } = font;
    const content = this.content(cell);
    [font.value, font.previous] = [value, previous];
    this.setter.advance(cell.text.length);
    const own = this.of(cell);
    const natural = naturalWidth(content) + Number(cell.align === "a");
    own.natural = Math.max(own.natural, natural);
    if (natural > own.least) own.least = Math.max(own.least, leastWidth(content));
    if (cell.top >= this.headingRows && content.length > 0) {
      own.body = Math.max(own.body, natural);
      this.filled[cell.left] ||= cell.right - cell.left + 1 < this.columns.length;
    }
    if (cell.align === "n") {
      const lead = this.lead(cell);
      own.whole = Math.max(own.whole, lead);
      own.fraction = Math.max(own.fraction, natural - lead);
    }
    const column = this.samples[cell.left];
    if (sampled && cell.left === cell.right) column[column.length - 1] = content.map(wordsOf);
  }
}

function need({ left, right }: Span): Need {
  return { left, right, natural: 1, body: 0, least: 1, whole: 0, fraction: 0 };
}
