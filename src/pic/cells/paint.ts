// Draws shapes on a canvas, once the axes have said where their corners go.
import { Canvas, keyOf, type Texture } from "../../terminal/canvas.ts";
import { arc, ellipse, line, type Spot, type Step, spline, stairs } from "../../terminal/trace.ts";
import {
  type Arc,
  between,
  type Closed,
  distance,
  type Path,
  type Pen,
  type Point,
  type Shape,
} from "../../tree/drawing.ts";
import { connect, type Port, portOf, reachOutline } from "./ports.ts";
import { arcStops, cornersOf, isClosed, isSnug, isSpeck, near, outside, type Scene } from "./scene.ts";

export interface Painting {
  readonly canvas: Canvas;
  /** The cells of closed shapes' outlines. */
  readonly outlines: ReadonlySet<number>;
}

/** For each row of a closed shape, the columns of its outline that bound the inside. */
type Interior = Map<number, [number, number]>;

interface Tracing {
  readonly steps: readonly Step[];
  readonly interior: Interior;
}

function textureOf({ style, thickness = 0 }: Pen): Texture {
  return style === "dashed" || style === "dotted" ? style : thickness >= 1.5 ? "heavy" : "solid";
}

function stepsOf(shape: Shape, spots: readonly Spot[]): Step[] {
  if (isSpeck(shape)) return [spots[0]];
  if (shape.kind === "arc") return arc(spots, arcStops(shape).angles);
  if (!isClosed(shape)) return spline(spots);
  const [low, high] = spots;
  if (low.x === high.x || low.y === high.y) return line(low, high);
  if (shape.kind === "ellipse") return ellipse(low, high);
  return stairs([low, { x: high.x, y: low.y }, high, { x: low.x, y: high.y }, low], shape.radius > 0);
}

function interiorOf(steps: readonly Step[], [low, high = low]: readonly Spot[]): Interior {
  const interior: Interior = new Map();
  for (const { x, y } of steps) {
    if (y === low.y || y === high.y) continue;
    const [left, right] = interior.get(y) ?? [low.x, high.x];
    interior.set(y, 2 * x <= low.x + high.x ? [Math.max(left, x), right] : [left, Math.min(right, x)]);
  }
  return interior;
}

function isInside({ x, y }: Spot, interior: Interior): boolean {
  const [left, right] = interior.get(y) ?? [0, 0];
  return left < x && x < right;
}

class Painter {
  readonly canvas: Canvas;
  readonly outlines = new Set<number>();
  private readonly tracings = new Map<Shape, Tracing>();
  /** How many shapes pass through each cell. */
  private readonly traffic = new Map<number, number>();
  /** The closed shapes that a line may end on. */
  private readonly solids: readonly Closed[];
  /** The closed shapes that are there to hold a label. */
  private readonly nodes: readonly Closed[];
  private readonly symbols: [Spot, string][] = [];

  constructor(
    private readonly scene: Scene,
    private readonly place: (point: Point) => Spot,
    unicode: boolean,
    private readonly spend: (steps: number) => void,
  ) {
    this.canvas = new Canvas(unicode);
    this.solids = scene.crowded ? [] : scene.shapes.filter(isClosed).filter((shape) => !isSpeck(shape));
    this.nodes = scene.blocks.filter(isSnug).flatMap(({ holder }) => holder ?? []);
    // Lines are traced last, since they look for outlines.
    for (const shape of scene.shapes.toSorted((a, b) => Number(isClosed(b)) - Number(isClosed(a)))) {
      const spots = cornersOf(shape).map(place);
      const steps = shape.kind === "line" ? this.polyline(shape) : stepsOf(shape, spots);
      spend(12 * steps.length);
      this.tracings.set(shape, { steps, interior: isClosed(shape) ? interiorOf(steps, spots) : new Map() });
      if (shape.pen.style === "none") continue;
      for (const key of new Set(steps.map(keyOf))) {
        this.traffic.set(key, (this.traffic.get(key) ?? 0) + 1);
        if (isClosed(shape)) this.outlines.add(key);
      }
    }
  }

  paint(): void {
    const labelled = new Set(this.scene.blocks.map(({ holder }) => holder));
    for (const shape of this.scene.shapes) {
      const tracing = this.tracings.get(shape) as Tracing;
      if (isClosed(shape)) this.closed(shape, tracing, labelled.has(shape));
      else this.open(shape, tracing.steps);
    }
    for (const [spot, symbol] of this.symbols) this.canvas.touch(spot).symbol = symbol;
  }

  private closed(shape: Closed, { steps, interior }: Tracing, labelled: boolean): void {
    const { canvas } = this;
    const { fill, pen, kind } = shape;
    if (steps.length === 1) {
      this.symbols.push([steps[0], (kind === "box" ? "□■" : "○●")[Number((fill?.shade ?? 0) >= 0.5)]]);
      return;
    }
    // A tint would only make a label hard to read.
    const shade = !fill || fill.shade < 0.05 || labelled ? undefined : "░▒█"[Math.floor(fill.shade * 2.6)];
    for (const [y, [left, right]] of fill ? interior : []) {
      this.spend(right - left);
      for (let x = left + 1; x < right; x++) {
        canvas.erase({ x, y });
        if (shade) canvas.touch({ x, y }).shade = shade;
      }
    }
    if (pen.style !== "none") canvas.stroke(steps, textureOf(pen));
    else if (shade) for (const step of steps) canvas.touch(step).shade = shade;
  }

  private open(shape: Path | Arc, traced: readonly Step[]): void {
    if (shape.pen.style === "none") return;
    const { points, heads } = shape;
    const steps = [...traced];
    this.finish(steps, points[points.length - 1], points[points.length - 2], heads.end);
    this.finish(steps.reverse(), points[0], points[1], heads.start);
    // Stretching may bring a node into the way of a curve that misses it in print. The curve passes behind.
    const isSquare = steps.every(({ slope, round }) => !slope && !round);
    const samples = [...points, ...points.slice(1).map((point, n) => between(point, points[n]))];
    const missed = isSquare ? [] : this.nodes.filter((node) => samples.every((point) => outside(node, point) > -near));
    const insides = missed.flatMap((node) => this.tracings.get(node)?.interior ?? []);
    this.spend(((steps.length + samples.length) * this.nodes.length) >> 2);
    this.canvas.stroke(
      steps.filter((step) => !insides.some((interior) => isInside(step, interior))),
      textureOf(shape.pen),
    );
  }

  /** The closed shape on whose outline a line from `before` ends, having come from outside. */
  private met(end: Point, before: Point): Closed | undefined {
    const approach = between(end, before, Math.min((3 * near) / distance(end, before), 1));
    this.spend(this.solids.length >> 2);
    const isMet = (shape: Closed): boolean =>
      Math.abs(outside(shape, end)) < 2 * near && outside(shape, approach) > outside(shape, end) + near / 2;
    return this.solids.find((shape) => isMet(shape) || (shape.kind === "ellipse" && isMet({ ...shape, kind: "box" })));
  }

  private port(end: Point, before: Point): Port {
    const shape = this.met(end, before);
    const outline = shape && this.tracings.get(shape)?.steps;
    return portOf(this.place(end), this.place(before), outline ?? []);
  }

  /** A sloping line leaves a shape squarely, so that it neither runs along the outline nor cuts a corner. */
  private polyline({ points }: Path): Step[] {
    return points.slice(1).flatMap((point, n) => {
      const before = points[n];
      const [from, to] = [this.place(before), this.place(point)];
      // Many short lines make a curve.
      const isShort =
        Math.abs(to.x - from.x) <= 1 && Math.abs(to.y - from.y) <= 1 && distance(before, point) < 3 * near;
      if (isShort && before.x !== point.x && before.y !== point.y) return stairs([from, to]);
      if (from.x === to.x || from.y === to.y) return line(from, to);
      return connect(
        n === 0 ? this.port(before, point) : { at: from },
        n === points.length - 2 ? this.port(point, before) : { at: to },
      );
    });
  }

  /** Ends a line at the outline that it meets, with its arrowhead just short of that. */
  private finish(steps: Step[], end: Point, before: Point, hasHead: boolean): void {
    const shape = this.met(end, before);
    const tracing = shape && this.tracings.get(shape);
    // The drawn outline of an ellipse is not quite the true one, on which the line ends.
    while (tracing && steps.length > 2 && isInside(steps[steps.length - 1], tracing.interior)) steps.pop();
    if (tracing) reachOutline(steps, tracing.steps);
    if (!hasHead) return;
    const key = keyOf(steps[steps.length - 1]);
    const isBlocked = steps.length > 1 && (this.outlines.has(key) || (this.traffic.get(key) ?? 0) > 1);
    let blocked = isBlocked ? steps.pop() : undefined;
    // A curve may have run along the outline for a cell or two.
    while (blocked?.round && steps.length > 2 && this.outlines.has(keyOf(steps[steps.length - 1])))
      blocked = steps.pop();
    while (steps.length > 1 && steps[steps.length - 1].slope === "_") steps.pop();
    const tip = steps[steps.length - 1];
    const [from, to] = blocked ? [tip, blocked] : [steps.at(-2) ?? tip, tip];
    let [dx, dy] = [to.x - from.x, to.y - from.y];
    if ((dx === 0) === (dy === 0) || (!blocked && tip.slope))
      [dx, dy] = [tip.slope ? 0 : end.x - before.x, end.y - before.y];
    this.symbols.push([tip, Math.abs(dx) > Math.abs(dy) ? "◄►"[Number(dx > 0)] : "▲▼"[Number(dy > 0)]]);
  }
}

export function paint(
  scene: Scene,
  place: (point: Point) => Spot,
  unicode: boolean,
  spend: (steps: number) => void,
): Painting {
  const painter = new Painter(scene, place, unicode, spend);
  painter.paint();
  return painter;
}
