// What a drawing has that takes room on a terminal: the edges of its shapes, and its labels in blocks.
import { quarters } from "../../terminal/trace.ts";
import { textWidth } from "../../terminal/width.ts";
import {
  type Arc,
  type Closed,
  type Drawing,
  distance,
  type Label,
  type LabelLine,
  leading,
  type Point,
  printedWidth,
  type Shape,
  type Span,
  sweep,
} from "../../tree/drawing.ts";

/** The upper left and lower right corners of something, in inches. */
export interface Extent {
  readonly low: Point;
  readonly high: Point;
}

/** A side of a closed shape's box, a level or upright line, or a point at which another line ends or turns. */
export interface Edge extends Extent {
  readonly shape: Shape;
}

/** One string of a label. */
export interface Piece {
  readonly spans: readonly Span[];
  readonly columns: number;
  /** The place that it is aligned on. */
  readonly x: number;
  /** The share of it that is left of that place. */
  readonly lead: number;
  /** Its ends in print. */
  readonly left: number;
  readonly right: number;
}

/** Strings on successive rows, which stay together. */
export interface Block extends Extent {
  readonly pieces: readonly Piece[];
  readonly centre: Point;
  /** The smallest closed shape that it is in. */
  readonly holder: Closed | undefined;
  /** It stands on a level line in print, and so may interrupt it. */
  readonly isOnLine?: boolean;
  /** One character that marks a point, as in a plot. It belongs on whatever line is there, and gets no room. */
  readonly isPoint?: boolean;
}

export interface Scene {
  readonly shapes: readonly Shape[];
  readonly edges: readonly Edge[];
  readonly blocks: readonly Block[];
  /** There is too much to compare each part with every other, so it is drawn to scale. */
  readonly crowded: boolean;
}

/** In inches. Things nearer than this touch. */
export const near = 0.03;
/** In inches. A closed shape that is no larger is one character. */
const speck = { box: 0.085, ellipse: 0.11 };
const plotted = 16;
const mostPairs = 400_000;

export function isClosed(shape: Shape): shape is Closed {
  return shape.kind === "box" || shape.kind === "ellipse";
}

export function isSpeck(shape: Shape): boolean {
  return isClosed(shape) && Math.max(shape.width, shape.height) <= speck[shape.kind];
}

export function extentOf({ centre: { x, y }, width, height }: Closed): Extent {
  return { low: { x: x - width / 2, y: y - height / 2 }, high: { x: x + width / 2, y: y + height / 2 } };
}

/** How far a point is outside a shape's outline, in inches; negative inside. */
export function outside({ kind, centre, width, height }: Closed, point: Point): number {
  const [dx, dy] = [Math.abs(point.x - centre.x), Math.abs(point.y - centre.y)];
  if (kind === "box" || width === 0 || height === 0) return Math.max(dx - width / 2, dy - height / 2);
  const radii = Math.hypot((2 * dx) / width, (2 * dy) / height);
  return radii === 0 ? -Math.min(width, height) / 2 : Math.hypot(dx, dy) * (1 - 1 / radii);
}

/** Where an arc starts, passes a compass point, and ends. */
export function arcStops(shape: Arc): { angles: number[]; points: Point[] } {
  const { from, turn, radius } = sweep(shape);
  const { x, y } = shape.centre;
  const angles = quarters(from, turn);
  const passed = angles
    .slice(1, -1)
    .map((angle) => ({ x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) }));
  return { angles, points: [shape.points[0], ...passed, shape.points[1]] };
}

/** The points of a shape that the axes must place. */
export function cornersOf(shape: Shape): readonly Point[] {
  if (!isClosed(shape)) return shape.kind === "arc" ? arcStops(shape).points : shape.points;
  return isSpeck(shape) ? [shape.centre] : Object.values(extentOf(shape));
}

function edge(a: Point, b: Point, shape: Shape): Edge {
  const pick = (choose: (a: number, b: number) => number): Point => ({ x: choose(a.x, b.x), y: choose(a.y, b.y) });
  return { low: pick(Math.min), high: pick(Math.max), shape };
}

function edgesOf(shape: Shape): Edge[] {
  if (shape.pen.style === "none") return [];
  let points = cornersOf(shape);
  if (isClosed(shape) && points.length > 1) {
    const [low, high] = points;
    points = [low, { x: high.x, y: low.y }, high, { x: low.x, y: high.y }, low];
  }
  return points.flatMap((point, n) => {
    const [before, next] = [points[n - 1], points[n + 1]];
    if (next && isSquare(point, next)) return [edge(point, next, shape)];
    const isPull = shape.kind === "spline" && before && next;
    return isPull || (before && isSquare(before, point)) ? [] : [edge(point, point, shape)];
  });
}

function isSquare(a: Point, b: Point): boolean {
  return Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < 0.001;
}

export function textOfSpans(spans: readonly Span[]): string {
  return spans.map(({ text }) => text).join("");
}

/** Blanks at the ends of a string only move it. */
function pieceOf(line: LabelLine, at: Point): Piece | undefined {
  const first = line.spans.findIndex(({ text }) => text.trim() !== "");
  if (first < 0) return undefined;
  const last = line.spans.findLastIndex(({ text }) => text.trim() !== "");
  const spans = line.spans.slice(first, last + 1);
  spans[0] = { ...spans[0], text: spans[0].text.trimStart() };
  spans[last - first] = { ...spans[last - first], text: spans[last - first].text.trimEnd() };
  const blanks = textOfSpans(line.spans).search(/\S/);
  const lead = { start: 0, middle: 0.5, end: 1 }[line.align];
  const indent = printedWidth({ ...line, spans: [{ ...line.spans[0], text: " ".repeat(blanks) }] });
  // Text that starts or ends at a line stands clear of it.
  const left = at.x - lead * printedWidth(line) + indent + (1 - 2 * lead) * near;
  const width = printedWidth({ ...line, spans });
  return { spans, columns: textWidth(textOfSpans(spans)), x: left + lead * width, lead, left, right: left + width };
}

function blockOf(pieces: readonly Piece[], top: number, bottom: number, holders: readonly Closed[]): Block {
  const low = { x: pieces.reduce((x, { left }) => Math.min(x, left), pieces[0].left), y: top - 0.05 };
  const high = { x: pieces.reduce((x, { right }) => Math.max(x, right), low.x), y: bottom + 0.05 };
  const centre = { x: (low.x + high.x) / 2, y: (top + bottom) / 2 };
  const holder = holders.find((shape) => outside(shape, centre) < -near && shape.width > 0.4 * (high.x - low.x));
  return { pieces, low, high, centre, holder };
}

/** A label is cut at an empty string, and where a line passes between two strings. */
function blocksOf({ at, lines }: Label, edges: readonly Edge[], holders: readonly Closed[]): Block[] {
  const isOnLine = edges.some(
    ({ low, high, shape }) => !isClosed(shape) && Math.abs(low.y - at.y) < near && low.x < at.x && at.x < high.x,
  );
  const blocks: Block[] = [];
  let pieces: Piece[] = [];
  for (const [n, line] of lines.entries()) {
    const piece = pieceOf(line, at);
    if (piece) pieces.push(piece);
    const next = lines[n + 1];
    const isParted = !next || next.drop - line.drop > 1 || (isOnLine && line.drop <= 0 && next.drop >= 0);
    if (pieces.length === 0 || (piece && !isParted)) continue;
    const end = piece ? n : n - 1;
    const [top, bottom] = [lines[end - pieces.length + 1], lines[end]].map((one) => at.y + one.drop * leading(one));
    blocks.push({ ...blockOf(pieces, top, bottom, holders), isOnLine: isOnLine && top === at.y });
    pieces = [];
  }
  return blocks;
}

export function sceneOf(drawing: Drawing): Scene {
  const { shapes } = drawing;
  const edges = shapes.flatMap(edgesOf);
  const strings = drawing.labels.reduce((count, { lines }) => count + lines.length, 0);
  const crowded = (strings + shapes.length) * (strings + edges.length) > 8 * mostPairs || strings ** 2 > mostPairs;
  const holders = crowded ? [] : shapes.filter(isClosed).filter((shape) => !isSpeck(shape));
  holders.sort((a, b) => a.width * a.height - b.width * b.height);
  const blocks = drawing.labels.flatMap((label) => blocksOf(label, crowded ? [] : edges, holders));
  return { shapes, edges, blocks: withPoints(blocks), crowded };
}

/** A sign marks a point, and so does a letter that is used many times. */
function withPoints(blocks: readonly Block[]): Block[] {
  const uses = new Map<string, number>();
  const signs = blocks.map(({ pieces: [first, second] }) =>
    first.columns === 1 && !second ? first.spans[0].text : "",
  );
  for (const sign of signs) uses.set(sign, (uses.get(sign) ?? 0) + 1);
  return blocks.map((block, n) => {
    const isMark = signs[n] !== "" && (/[^\p{L}\p{N}]/u.test(signs[n]) || (uses.get(signs[n]) ?? 0) > plotted);
    return isMark && !(isSnug(block) && distance(block.centre, block.holder?.centre ?? block.centre) < near)
      ? { ...block, isPoint: true }
      : block;
  });
}

/** With small shapes as specks. */
export function coarsened(scene: Scene): Scene {
  const holders = new Set(scene.blocks.map(({ holder }) => holder));
  const shapes = scene.shapes.map((shape) => {
    const isSmall = isClosed(shape) && Math.max(shape.width, shape.height) < 0.15 && !holders.has(shape);
    return isSmall ? { ...shape, width: near, height: near } : shape;
  });
  return { ...scene, shapes, edges: shapes.flatMap(edgesOf) };
}

/** Whether a block is what its shape is there to hold, and so has nowhere else to go. */
export function isSnug({ holder, low, high }: Block): boolean {
  return holder !== undefined && holder.height < high.y - low.y + 0.8 && holder.width < high.x - low.x + 1.5;
}

/** Deals each long row of labels out over several rows, as the numbers under a crowded scale are. */
export function staggered(scene: Scene, tiers: number): Scene {
  const rows = new Map<number, Block[]>();
  for (const block of scene.blocks.filter((one) => !isSnug(one) && one.pieces.length === 1)) {
    const key = Math.round(block.centre.y / near);
    rows.set(key, [...(rows.get(key) ?? []), block]);
  }
  const moved = new Map<Block, Block>();
  for (const row of [...rows.values()].filter(({ length }) => length > tiers + 1)) {
    const { y } = row[0].centre;
    const way = scene.edges.some(({ low }) => low.y > y && low.y < y + 0.15) ? -1 : 1;
    for (const [n, block] of row.sort((a, b) => a.centre.x - b.centre.x).entries()) {
      const shifted = (point: Point): Point => ({ x: point.x, y: point.y + way * (n % tiers) * 2.1 * near });
      moved.set(block, { ...block, low: shifted(block.low), high: shifted(block.high), centre: shifted(block.centre) });
    }
  }
  return moved.size === 0 ? scene : { ...scene, blocks: scene.blocks.map((block) => moved.get(block) ?? block) };
}
