import type { Budget } from "../diagnostics/budget.ts";
import { OutputLine } from "./destination.ts";
import { extentOf } from "./ink.ts";
import { fixedPitch, isInk, Kind, motion, type Node, run, wordSpace } from "./material.ts";
import { isTypedProse, runsOn } from "./typed-prose.ts";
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
    const { width } = this;
    const listing = this.listing.some(({ line }) => line.width > width)
      ? this.withProseJoined(this.listing)
      : this.listing;
    this.listing = [];
    let distance = 0;
    if (listing.some(({ line }) => line.width > width)) {
      const extents = listing
        .filter(({ line }) => line.unfilled)
        .map(({ line }) => extentOf(line.nodes))
        .filter(([, end]) => end > 0);
      const margin = Math.min(...extents.map(([start]) => start));
      // A line that must be wrapped anyway is no reason to move.
      for (const [, end] of extents) if (end - margin <= width) distance = Math.max(distance, end - width);
    }
    for (const { line, row } of listing) {
      if (line.unfilled) this.fit(line, distance, row);
      else this.place(wrapped(line.nodes, width, undefined), row);
    }
  }

  /** Prose that was broken by hand for a wider page becomes one filled line for each paragraph. */
  private withProseJoined(listing: readonly Waiting[]): Waiting[] {
    const paragraphs: Waiting[][] = [];
    for (const [index, each] of listing.entries()) {
      if (listing[index - 1]?.row === each.row - 1) paragraphs[paragraphs.length - 1].push(each);
      else paragraphs.push([each]);
    }
    return paragraphs.flatMap((paragraph) => {
      if (paragraph.every(({ line }) => line.width <= this.width)) return paragraph;
      const lines = paragraph.map(({ line }) => flattened(line.nodes));
      const [start] = extentOf(lines[0]);
      const plain = lines.every(
        (nodes) => extentOf(nodes)[0] === start && nodes.every(({ emphasis }) => !(emphasis & fixedPitch)),
      );
      const texts = lines.map((nodes) =>
        nodes
          .map((node) => (isInk(node) ? node.text : " ".repeat(Math.max(node.width, 0) / Unit.Column)))
          .join("")
          .trim(),
      );
      if (!plain || !isTypedProse(texts)) return paragraph;
      this.budget.spend(32 * texts.join("").length);
      const nodes = lines.flatMap((each, index) =>
        index === 0 ? each : [...(runsOn(texts[index - 1]) ? [] : [wordSpace]), ...each.slice(each.findIndex(isInk))],
      );
      return [{ line: new OutputLine(nodes, 0, 0, 0, false), row: paragraph[0].row }];
    });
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
    if (excess() > 0 && !isDiagram(nodes)) nodes = squeezed(nodes, excess()) ?? nodes;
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

/** A row of boxes that were typed as characters means nothing once its columns have moved. */
function isDiagram(nodes: readonly Node[]): boolean {
  return /^[|+~]/.test(nodes.find(isInk)?.text ?? "") && /[|+~]$/.test(nodes.findLast(isInk)?.text ?? "");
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
