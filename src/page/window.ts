import type { Budget } from "../diagnostics/budget.ts";
import type { OutputLine } from "./destination.ts";
import { extentOf } from "./ink.ts";
import { isInk, Kind, motion, type Node, run } from "./material.ts";
import { Unit } from "./units.ts";
import { flattened, squeezed, withShorterRules, wrapped } from "./wrap.ts";

interface Waiting {
  readonly line: OutputLine;
  readonly row: number;
}

/** The lines of a longer listing do not all move together. */
const longestListing = 500;
/** A line that comes back to a row further up than this is not compared with what is there. */
const rowsKept = 200;

/** The page of `--read`: every line fits the window, and none is printed over another. */
export class Window {
  /** Unfilled lines at one indent. They move left together, so that their columns stay aligned. */
  private listing: Waiting[] = [];
  /** For each recent row of the formatter's, where it is printed and what it holds. */
  private readonly rows = new Map<number, { printed: number; lines: (readonly Node[])[] }>();
  private lastRow = 0;
  /** How many rows have been added. */
  private added = 0;
  private readonly mark: Node;

  constructor(
    private readonly width: number,
    unicode: boolean,
    private readonly print: (nodes: readonly Node[], row: number) => void,
    private readonly budget: Budget,
  ) {
    this.mark = run(unicode ? "↳" : ">>", 0);
  }

  put(line: OutputLine, row: number): void {
    const [first] = this.listing;
    if (first && (!line.unfilled || indentOf(line) !== indentOf(first.line) || this.listing.length >= longestListing)) {
      this.flush();
    }
    if (line.unfilled) this.listing.push({ line, row });
    else if (line.width <= this.width) this.place([line.nodes], row);
    else {
      const [start, end] = extentOf(line.nodes);
      this.fit(line, Math.min(Math.max(end - this.width, 0), start), row);
    }
  }

  /** Prints the lines that are waiting. */
  flush(): void {
    const { listing, width } = this;
    this.listing = [];
    let distance = 0;
    if (listing.some(({ line }) => line.width > width)) {
      const extents = listing.map(({ line }) => extentOf(line.nodes)).filter(([, end]) => end > 0);
      const margin = Math.min(...extents.map(([start]) => start));
      // A line that must be wrapped anyway is no reason to move.
      for (const [, end] of extents) if (end - margin <= width) distance = Math.max(distance, end - width);
    }
    for (const { line, row } of listing) this.fit(line, distance, row);
  }

  /** Prints a line `distance` further left. */
  private fit(line: OutputLine, distance: number, row: number): void {
    const { width } = this;
    if (distance === 0 && line.width <= width) {
      this.place([line.nodes], row);
      return;
    }
    this.budget.spend(16 * line.nodes.length + (4 * line.width) / Unit.Column);
    let nodes = movedLeft(
      flattened(withShorterRules(line.nodes, extentOf(line.nodes)[1] - distance - width)),
      distance,
    );
    const excess = (): number => extentOf(nodes)[1] - width;
    if (excess() > 0) nodes = squeezed(nodes, excess()) ?? nodes;
    this.place(excess() > 0 ? wrapped(nodes, width, this.mark) : [nodes], row);
  }

  /** Lines that would meet what their row holds go below all that has been printed. */
  private place(lines: readonly (readonly Node[])[], row: number): void {
    const { rows } = this;
    let entry = rows.get(row);
    if (row > this.lastRow) this.lastRow = row;
    const meets = entry?.lines.some((other) => this.collide(other, lines[0]));
    if (entry && !meets && (lines.length === 1 || row === this.lastRow)) entry.lines.push(lines[0]);
    else {
      const below = entry !== undefined || (lines.length > 1 && row < this.lastRow);
      entry = { printed: below ? this.lastRow + ++this.added : row + this.added, lines: [lines[0]] };
      if (rows.size > 2 * rowsKept) for (const old of rows.keys()) if (old < row - rowsKept) rows.delete(old);
      rows.set(row, entry);
    }
    this.print(lines[0], entry.printed);
    for (let index = 1; index < lines.length; index++) this.print(lines[index], entry.printed + index);
    this.added += lines.length - 1;
  }

  /** Whether the text of two lines would touch. Rules may cross anything. */
  private collide(first: readonly Node[], second: readonly Node[]): boolean {
    this.budget.spend(first.length + second.length);
    const [these, those] = [textRanges(first), textRanges(second)];
    for (let a = 0, b = 0; a < these.length && b < those.length; ) {
      if (these[a + 1] < those[b]) a += 2;
      else if (those[b + 1] < these[a]) b += 2;
      else return true;
    }
    return false;
  }
}

function indentOf({ nodes: [first] }: OutputLine): number {
  return first?.kind === Kind.Motion ? first.width : 0;
}

function movedLeft(nodes: Node[], distance: number): Node[] {
  const [first] = nodes;
  if (distance === 0 || !first) return nodes;
  return first.kind === Kind.Motion
    ? [motion(first.width - distance), ...nodes.slice(1)]
    : [motion(-distance), ...nodes];
}

/** The start and end of each piece of text that is on the baseline, in turn. */
function textRanges(nodes: readonly Node[]): number[] {
  const ranges: number[] = [];
  let [position, height] = [0, 0];
  for (const node of nodes) {
    const isText = isInk(node) && node.width > 0 && node.kind !== Kind.Group && !/^[_|│─]+$/.test(node.text);
    if (isText && height === 0) ranges.push(position, position + node.width);
    if (node.kind === Kind.Rise || node.kind === Kind.Rule || node.kind === Kind.Group) height += node.detail.height;
    position += node.width;
  }
  return ranges;
}
