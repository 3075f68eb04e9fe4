import type { Budget } from "../diagnostics/budget.ts";
import type { Grid } from "../terminal/grid.ts";
import { Destination, type OutputLine } from "./destination.ts";
import { extentOf } from "./ink.ts";
import type { Node } from "./material.ts";
import { print } from "./print.ts";
import { PageTraps, type Traps } from "./traps.ts";
import { Unit } from "./units.ts";
import { Window } from "./window.ts";

/** Thrown through the formatter when the last page is over. It is no Error, whose stack trace takes time. */
export class EndOfOutput {}

export interface PageOptions {
  /** Whether the page of this number is written. */
  selected(number: number): boolean;
  /** The highest page number that is. */
  readonly lastSelected: number;
  readonly continuous: boolean;
  /** In the reading layout: the width that everything must fit, and whether the terminal has Unicode. */
  readonly window: { readonly width: number; readonly unicode: boolean } | undefined;
}

export interface PageReader {
  /** An output line. Announcements that were made within it are among its nodes. */
  line(nodes: readonly Node[]): void;
  /** Vertical space, in basic units; negative is up. */
  space(distance: number): void;
}

/** The length of a continuous page. */
const endlessLength = 25_000_000 * Unit.Line;
/** A continuous page is written as it grows, but for the rows that a motion might still reach. */
const strokesKept = 100_000;
const rowsKept = 1000;

/** The page writer: vertical position, page traps and page numbers. */
export class Page extends Destination {
  readonly name = "";
  readonly planted = new PageTraps();
  length: number;
  offset = 0;
  previousOffset = 0;
  number = 0;
  /** Set by `pn`. */
  nextNumber: number | undefined = undefined;
  /** How many pages have begun. */
  count = 0;
  /** The register `nl`. */
  baseline = -1;
  /** No page has begun, or a negative `nl` asks for the top of the page again. */
  awaitsTop = true;
  ejecting = false;
  /** Once the input has ended, says whether the page that is ending is the last. */
  isLast: (() => boolean) | undefined = undefined;
  /** Whether the page now open is written. */
  printing = false;
  /** How far to the right lines have gone. It is measured only once someone has asked. */
  private reach: number | undefined = undefined;
  /** Takes what a page that is not written would have held. */
  reader: PageReader | undefined = undefined;
  private window: Window | undefined = undefined;
  private strokeLimit = strokesKept;

  constructor(
    private readonly grid: Grid,
    private readonly traps: Traps,
    readonly options: PageOptions,
    private readonly budget: Budget,
  ) {
    super();
    this.length = options.continuous ? endlessLength : 11 * Unit.Inch;
  }

  /** The macro of the trap at the top of the page, or "". */
  get header(): string {
    const macro = this.planted.next(-1, this.length);
    return this.planted.nextPosition === 0 ? macro : "";
  }

  put(line: OutputLine): void {
    this.noSpace = false;
    if (this.awaitsTop) this.begin(0);
    const { traps, planted } = this;
    const macro = this.nextTrap();
    this.position += line.before + line.extraBefore;
    const row = (this.position / Unit.Line) | 0;
    if (!this.printing) this.reader?.line(line.nodes);
    else if (this.window) this.window.put(line, row);
    else this.print(this.offset, line.nodes, row);
    if (this.reach !== undefined) this.reach = Math.max(this.reach, this.offset + extentOf(line.nodes)[1]);
    this.position += line.extraAfter;
    if (this.position > this.highWater) this.highWater = this.position;
    if (traps.enabled && this.position >= this.length) this.begin(0);
    else if (macro !== "" && this.position >= planted.nextPosition) this.spring(macro, this.position, line.after);
    else if (line.after > 0) this.moveTo(this.position + line.after, macro);
    else this.baseline = this.position;
  }

  space(distance: number): void {
    this.noSpace = false;
    this.reader?.space(distance);
    if (this.awaitsTop) this.begin(distance);
    else if (distance >= 0) this.moveTo(this.position + distance, this.nextTrap());
    else this.position = this.baseline = Math.max(this.position + distance, 0);
  }

  /** How far to the right the page has been printed on since the last call. */
  takeReach(): number {
    const reach = this.reach ?? 0;
    this.reach = 0;
    return reach;
  }

  distanceToTrap(): number {
    const macro = this.planted.next(this.position, this.length);
    return (macro === "" ? this.length : this.planted.nextPosition) - this.position;
  }

  /** Ends the open page and starts the next. `truncated` is the space that did not fit. */
  begin(truncated: number): void {
    if (this.isLast?.() || (this.count > 0 && this.number === this.options.lastSelected)) throw new EndOfOutput();
    this.budget.spend(64);
    this.number = this.nextNumber ?? (this.count === 0 ? 1 : this.number + 1);
    this.nextNumber = undefined;
    if (!this.awaitsTop || this.count === 0) {
      this.end();
      this.printing = this.options.selected(this.number);
      const { window } = this.options;
      this.window = window && new Window(window.width, window.unicode, this.print.bind(this, 0), this.budget);
    }
    this.count++;
    this.position = this.highWater = this.baseline = this.ceiling = this.climbedFrom = 0;
    this.ejecting = this.awaitsTop = false;
    const { header } = this;
    if (this.traps.enabled && header !== "") this.spring(header, 0, truncated);
  }

  /** Writes the open page. */
  end(): void {
    if (!this.printing) return;
    this.window?.flush();
    this.printing = false;
    this.grid.endPage(this.length / Unit.Line);
  }

  private nextTrap(): string {
    this.budget.spend(16 + this.planted.list.length);
    return this.traps.enabled ? this.planted.next(this.position, this.length) : "";
  }

  private moveTo(target: number, macro: string): void {
    const trapPosition = this.planted.nextPosition;
    if (macro !== "" && target >= trapPosition) this.spring(macro, trapPosition, target - trapPosition);
    else if (this.traps.enabled && target >= this.length) this.begin(target - this.length);
    else this.position = this.baseline = target;
  }

  private spring(macro: string, position: number, truncated: number): void {
    this.position = this.baseline = position;
    this.traps.truncated = truncated;
    this.traps.spring(macro);
  }

  private print(offset: number, nodes: readonly Node[], row: number): void {
    print(this.grid, nodes, row, (offset / Unit.Column) | 0, this.budget);
    if (this.options.continuous && this.grid.size > this.strokeLimit) {
      this.grid.writeRows(row - rowsKept);
      this.strokeLimit = 2 * this.grid.size + strokesKept;
    }
  }
}
