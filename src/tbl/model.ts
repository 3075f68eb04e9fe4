// The user's roff in a table. It is left in the input as passages, and the model keeps their numbers.
import { passageMark } from "../input/passages.ts";
import type { Engine } from "../language/engine.ts";
import type { RegionContext, Translation } from "../language/preprocessor.ts";
import type { Phrase, Typesetter } from "../language/typesetter.ts";
import type { Interlude } from "./data.ts";
import { type Grid, literal } from "./grid.ts";
import { type Cell, ownCells, type Row } from "./rows.ts";
import type { SourceLine } from "./source.ts";

/** What a layout is told of the rows, in order. Those that a condition skips are left out, and a loop repeats them. */
export interface RowVisitor {
  /** Before the rule or request numbered `interlude` above a row, or after the last of them. */
  between?(row: number, interlude: number): void;
  /** A horizontal rule above a row. That of `rows.length` is below the table. */
  rule?(row: number): void;
  row(index: number): void;
  /** Requests are about to run, and have run. */
  beforeRequests?(): void;
  afterRequests?(): void;
}

/** Where the calls between requests find the layout that is running. They may be kept, so they hold nothing else. */
interface Relay {
  resume: ((row: number, interlude: number) => void) | undefined;
}

function relayCall(context: RegionContext, relay: Relay, row: number, interlude: number): string {
  return context.call(() => relay.resume?.(row, interlude));
}

/** What a line of a text block says, without the name of any macro that it calls. */
function wordsOf({ text }: SourceLine): string {
  return text.replace(/^[.'][ \t]*(?:\\".*|\S*[ \t]*)/, "");
}

/** The model that the layouts read: a grid, and the passages that belong to it. */
export class Table {
  /** The line at which each passage starts. */
  readonly lines: number[] = [];
  /** The first passage of each row. */
  private readonly firsts: Int32Array;
  /** For each column that has a least width, the passage of its expression. */
  private readonly widths = new Map<number, number>();
  /** A passage that selects each font of the format, where a missing one is reported. */
  readonly fonts = new Map<string, number>();
  /** The text of the items that have no cell. */
  readonly extras = new Map<Row, Phrase>();
  /** The requests, with a call for each run of rows between them. */
  private requests: number | undefined = undefined;
  private readonly relay: Relay = { resume: undefined };
  private readonly compatible: boolean;
  /** A loop among the requests has come back to a row, which is then no progress through the input. */
  private repeating = false;

  /** Adds the passages to `translation`. */
  constructor(
    readonly grid: Grid,
    translation: Translation,
    context: RegionContext,
    firstLine: number,
  ) {
    this.compatible = context.compatible;
    this.firsts = new Int32Array(grid.rows.length);
    const writer = new PassageWriter(translation, this.lines);
    grid.columns.forEach(({ width }, column) => {
      if (width) this.widths.set(column, writer.line(`(n;${width.text})`, width.line));
    });
    grid.rows.forEach((row, index) => {
      this.addRow(row, index, writer, context);
    });
    // A text block selects its own font, on the line of the format.
    for (const { style } of this.fonts.size > 0 ? grid.rows.blocks() : []) this.fonts.delete(style.font ?? "");
    this.addRequests(writer, context, firstLine);
    if (this.lines.length > 0) translation.add(passageMark, firstLine);
  }

  get hasRequests(): boolean {
    return this.requests !== undefined;
  }

  passage(cell: Cell): number {
    return this.firsts[cell.top] + cell.passage;
  }

  /** The text of a cell. */
  phrase(cell: Cell): Phrase {
    return cell.passage < 0 ? cell.text : this.passage(cell);
  }

  /** The parts of a numeric entry before and after its alignment point. */
  whole(cell: Cell): Phrase {
    return cell.passage < 0 ? cell.text.slice(0, cell.point) : this.passage(cell) + 1;
  }

  fraction(cell: Cell): Phrase {
    return cell.passage < 0 ? cell.text.slice(cell.point) : this.passage(cell) + 2;
  }

  /** The least width of each column that the format gives one. */
  leastWidths(engine: Engine, setter: Typesetter): Map<number, number> {
    const widths = new Map<number, number>();
    for (const [column, passage] of this.widths) {
      const width = setter.evaluate(passage);
      const message = "this width in the table format is no number; write it as in w(10n) or w(1.5i)";
      if (width !== undefined) widths.set(column, width);
      else engine.report("bad-argument", message, { ...engine.position(), line: this.lines[passage] });
    }
    return widths;
  }

  /** Formats a text block in lines of this length. */
  readBlock(cell: Cell, setter: Typesetter, length: number): void {
    const { env } = setter;
    const { measure } = env;
    env.lineLength.set(length);
    env.measure = length;
    if (!this.repeating) setter.advance(cell.block.reduce((size, { text }) => size + text.length + 1, 40));
    setter.read(this.passage(cell), this.compatible);
    setter.break();
    env.measure = measure;
  }

  /** Goes through the rows, and has the formatter carry out the requests between them. */
  visit(visitor: RowVisitor, setter: Typesetter): void {
    let reached = 0;
    const walk = (firstRow: number, firstInterlude: number): boolean => {
      for (let [row, at] = [firstRow, firstInterlude]; ; at++) {
        visitor.between?.(row, at);
        const interlude = this.interludes(row)[at];
        if (interlude?.kind === "request") return true;
        if (interlude) visitor.rule?.(row);
        else if (row === this.grid.rows.length) return false;
        else {
          this.repeating = row < reached;
          if (!this.repeating) setter.advance(sizeOf(this.grid.rows.at(row)));
          reached = Math.max(reached, row + 1);
          visitor.row(row++);
          at = -1;
        }
      }
    };
    let requesting = walk(0, 0);
    if (this.requests === undefined) return;
    const { relay } = this;
    const outer = relay.resume;
    function resume(row: number, interlude: number): void {
      setter.resume(() => {
        if (requesting) visitor.afterRequests?.();
        requesting = walk(row, interlude);
        if (requesting) visitor.beforeRequests?.();
      });
    }
    relay.resume = resume;
    visitor.beforeRequests?.();
    setter.read(this.requests, this.compatible);
    if (requesting) visitor.afterRequests?.();
    relay.resume = outer;
  }

  private interludes(row: number): readonly Interlude[] {
    return this.grid.rows.outlines[row]?.before ?? this.grid.after;
  }

  private addRow(row: Row, index: number, writer: PassageWriter, context: RegionContext): void {
    const before = this.lines.length;
    const cells = ownCells(row, index);
    this.firsts[index] = before;
    for (const cell of cells) {
      const { text, line, point } = cell;
      if (cell.passage < 0) continue;
      if (cell.kind === "block") writer.block(blockLines(cell), line);
      else writer.line(text, line);
      if (cell.align === "n") for (const part of [text.slice(0, point), text.slice(point)]) writer.line(part, line);
    }
    for (const { kind, line, style } of cells) {
      const font = kind === "text" || kind === "repeat" ? style.font : undefined;
      if (font && !/^[RIB1-3]$/.test(font) && !this.fonts.has(font)) {
        this.fonts.set(font, writer.line(`\\f[${font}]`, line));
      }
    }
    const extra = row.extra.flatMap((item) => item.block?.map(wordsOf) ?? item.text).join(" ");
    if (extra) this.extras.set(row, literal.test(extra) ? extra : writer.line(extra, row.extra[0].line));
    if (this.lines.length === before) return;
    // eqn reports an equation that is left open only in a line of text, so it is shown the row as one.
    const text = ` ${cells.map((cell) => cell.text).join(" ")}`;
    if (context.opensEquation(text)) writer.block([{ text, line: row.line }], row.line);
  }

  private addRequests(writer: PassageWriter, context: RegionContext, firstLine: number): void {
    const { rows, heading } = this.grid;
    const lines: SourceLine[] = [];
    for (let row = 0; row <= rows.length; row++) {
      this.interludes(row).forEach((interlude, at, all) => {
        if (interlude.kind !== "request") return;
        lines.push(interlude);
        const endsHeading = heading?.rows === row && heading.interludes === at + 1;
        if (all[at + 1]?.kind === "request" && !endsHeading) return;
        lines.push({ text: relayCall(context, this.relay, row, at + 1), line: rows.outlines[row]?.line ?? firstLine });
      });
    }
    if (lines.length > 0) this.requests = writer.block(lines, lines[0].line);
  }
}

/** As how many characters of input a row counts, for the limit on work. Its rules take more work than its text. */
function sizeOf({ cells }: Row): number {
  return cells.reduce((size, cell) => size + (cell.kind === "empty" ? 1 : 24 + cell.text.length), 100);
}

/** The lines of a text block, after the requests that its modifiers stand for. */
function blockLines({ block, style }: Cell): readonly SourceLine[] {
  const { font, spacing, macro, line } = style;
  const requests = [font && `.ft ${font}`, spacing && `.vs ${spacing}`, macro && `.${macro}`];
  return [...requests.flatMap((text) => (text ? { text, line } : [])), ...block];
}

class PassageWriter {
  constructor(
    private readonly translation: Translation,
    private readonly starts: number[],
  ) {}

  /** Each of these adds a passage, and returns its number. */
  line(text: string, line: number): number {
    this.translation.add(passageMark + text, line);
    return this.starts.push(line) - 1;
  }

  block(lines: readonly SourceLine[], line: number): number {
    const passage = this.line("", lines[0]?.line ?? line);
    for (const each of lines) this.translation.add(each.text, each.line);
    return passage;
  }
}
