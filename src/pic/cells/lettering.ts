// Puts labels on a painting: each as near to its place as it can be without hiding another.
import { keyOf } from "../../terminal/canvas.ts";
import type { Spot } from "../../terminal/trace.ts";
import type { Painting } from "./paint.ts";
import type { Piece } from "./scene.ts";

/** A piece, and the cell where it starts. */
export interface Placed extends Spot {
  readonly piece: Piece;
}

export interface Placing {
  readonly placed: readonly Placed[];
  readonly cost: number;
}

/** What a reader loses by each cell that a label hides, or is moved by. */
const costs = { symbol: 14, outline: 7, upright: 4, stroke: 2, column: 1, row: 3, strayed: 25 };
const farthestRows = 3;

export class Lettering {
  readonly placed: Placed[] = [];
  private readonly points = new Set<number>();
  private readonly taken = new Set<number>();

  constructor(
    private readonly painting: Painting,
    private readonly columns: number,
    private readonly spend: (steps: number) => void,
    /** There are too many labels to search far for each. */
    private readonly crowded: boolean,
  ) {}

  /** The best placing near the wanted one. `within` holds the corners of the shape that it belongs in. */
  best(wanted: readonly Placed[], within?: readonly Spot[], isOnLine = false): Placing | undefined {
    const left = wanted.reduce((most, { x }) => Math.min(most, x), wanted[0].x);
    const right = wanted.reduce((most, { x, piece }) => Math.max(most, x + piece.columns), left);
    const reach = this.crowded ? 1 : ((right - left) >> 1) + 4;
    let best: Placing | undefined;
    if (right - left > this.columns) return undefined;
    for (let down = 0; down <= 2 * (this.crowded ? 1 : farthestRows); down++) {
      const dy = alternating(down);
      for (let across = 0; across <= 2 * reach; across++) {
        const dx = alternating(across);
        let cost = Math.abs(dx) * costs.column + Math.abs(dy) * costs.row;
        if (best && cost >= best.cost) break;
        if (left + dx < 0 || right + dx > this.columns) continue;
        const placed = wanted.map(({ x, y, piece }) => ({ x: x + dx, y: y + dy, piece }));
        if (within && !encloses(within, { x: (left + right) / 2 + dx, y: placed[0].y })) cost += costs.strayed;
        for (const one of placed) cost += this.hidden(one, isOnLine && dy === 0 ? 0 : costs.stroke);
        if (cost < (best?.cost ?? Number.POSITIVE_INFINITY)) best = { placed, cost };
      }
    }
    return best;
  }

  /** Marks a point, which may merge with another. False if a label is there. */
  plot(point: Placed): boolean {
    const key = keyOf(point);
    if (!this.taken.has(key)) {
      this.put([point]);
      this.points.add(key);
    }
    return this.points.has(key);
  }

  put(placed: readonly Placed[]): void {
    for (const one of placed) {
      this.placed.push(one);
      for (let n = 0; n < one.piece.columns; n++) this.taken.add(keyOf({ x: one.x + n, y: one.y }));
    }
  }

  private hidden({ x, y, piece }: Placed, strokeCost: number): number {
    const { canvas, outlines } = this.painting;
    let cost = 0;
    this.spend(4 + piece.columns);
    for (let n = -1; n <= piece.columns; n++) {
      const spot = { x: x + n, y };
      if (this.taken.has(keyOf(spot))) return Number.POSITIVE_INFINITY;
      const ink = n >= 0 && n < piece.columns ? canvas.at(spot) : undefined;
      if (!ink) continue;
      if (ink.symbol) cost += costs.symbol;
      else if (outlines.has(keyOf(spot))) cost += costs.outline;
      else if (ink.slope || ink.arms) cost += ink.arms % 2 === 1 ? costs.upright : strokeCost;
    }
    return cost;
  }
}

/** 0, -1, 1, -2, 2 and so on. */
function alternating(n: number): number {
  return n % 2 === 0 ? n / 2 : -(n + 1) / 2;
}

function encloses([low, high]: readonly Spot[], { x, y }: Spot): boolean {
  return low.x < x && x <= high.x && low.y < y && y < high.y;
}
