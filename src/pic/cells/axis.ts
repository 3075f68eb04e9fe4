// Maps inches to cells along one axis. The map keeps the order of things, and stretches where room is needed.

/** Two places, in inches, that must be so many cells apart. An infinite place is the edge of the drawing. */
export interface Need<Cause = unknown> {
  readonly from: number;
  readonly to: number;
  readonly cells: number;
  readonly causes?: readonly Cause[];
}

interface Link<Cause> {
  readonly from: number;
  readonly to: number;
  readonly need: Need<Cause>;
}

/** Places that are nearer than this, in inches, are one. */
export const hair = 0.014;
const sweeps = 24;

/** To the nearest cell. A half goes up or left, whatever error sums have left in it. */
export function nearest(position: number): number {
  return Math.floor(position + 0.499);
}

function distinct(places: readonly number[]): number[] {
  const kept: number[] = [];
  for (const place of Float64Array.from(places).sort()) {
    if (kept.length === 0 || place - kept[kept.length - 1] > hair) kept.push(place);
  }
  return kept;
}

/** Keeps these places to scale among themselves, whatever lies between them. */
export function spacing(places: readonly number[], scale: number): Need[] {
  const kept = distinct(places);
  return kept.slice(1).map((to, n) => ({ from: kept[n], to, cells: (to - kept[n]) * scale }));
}

export class Axis<Cause = unknown> {
  /** The places that matter, in order, between the two edges. */
  private readonly stops: readonly number[];
  private positions: number[] = [];
  private into: Link<Cause>[][] = [];
  private outOf: Link<Cause>[][] = [];
  private scale = 0;

  /** Neighbouring stops may come `give` cells closer than the scale says. */
  constructor(
    places: readonly number[],
    private readonly give = 0,
  ) {
    this.stops = [Number.NEGATIVE_INFINITY, ...distinct(places), Number.POSITIVE_INFINITY];
  }

  /** The cells from edge to edge. */
  get length(): number {
    return this.positions[this.positions.length - 1];
  }

  /** Where a place is, in cells and parts of one. */
  position(place: number): number {
    return this.positions[this.index(place)];
  }

  cell(place: number): number {
    return nearest(this.position(place));
  }

  /** Packs the stops as tightly as the needs and `scale`, in cells to the inch, allow. Returns the length. */
  pack(needs: readonly Need<Cause>[], scale: number): number {
    const { stops } = this;
    this.scale = scale;
    this.into = stops.map(() => []);
    this.outOf = stops.map(() => []);
    for (const need of needs) {
      const link = { from: this.index(need.from), to: this.index(need.to), need };
      if (link.from >= link.to) continue;
      this.into[link.to].push(link);
      this.outOf[link.from].push(link);
    }
    this.positions = stops.map(() => 0);
    for (let n = 1; n < stops.length; n++) this.positions[n] = this.earliest(n);
    return this.length;
  }

  /** The needs that make the packed axis as long as it is. */
  tightest(): Need<Cause>[] {
    const { positions } = this;
    const needs: Need<Cause>[] = [];
    for (let n = positions.length - 1; n > 0; ) {
      const link = this.into[n].find(({ from, need }) => positions[from] + need.cells >= positions[n] - 1e-6);
      if (link) needs.push(link.need);
      n = link?.from ?? n - 1;
    }
    return needs;
  }

  /** Shares out the slack that packing has left, so that what was centred or evenly spaced stays so. */
  spread(): void {
    const { positions, stops } = this;
    const last = stops.length - 1;
    const packed = [...positions];
    for (let n = last - 1; n > 0; n--) positions[n] = this.latest(n);
    for (let n = 1; n < last; n++) positions[n] = (positions[n] + packed[n]) / 2;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (let step = 2; step < last - 1; step++) {
        const n = sweep % 2 === 0 ? step : last - step;
        const share = (stops[n] - stops[n - 1]) / (stops[n + 1] - stops[n - 1]);
        const even = positions[n - 1] + share * (positions[n + 1] - positions[n - 1]);
        positions[n] = Math.max(Math.min(even, this.latest(n)), this.earliest(n));
      }
    }
  }

  /** Shrinks everything alike to at most this length, whatever the needs. */
  squeeze(length: number): void {
    const factor = length / this.length;
    if (factor < 1) this.positions = this.positions.map((position) => position * factor);
  }

  /** The least distance from the stop before. */
  private gap(n: number): number {
    const inches = this.stops[n] - this.stops[n - 1];
    return Number.isFinite(inches) ? Math.max(inches * this.scale - this.give, 0) : 0;
  }

  private earliest(n: number): number {
    let position = this.positions[n - 1] + this.gap(n);
    for (const { from, need } of this.into[n]) position = Math.max(position, this.positions[from] + need.cells);
    return position;
  }

  private latest(n: number): number {
    let position = this.positions[n + 1] - this.gap(n + 1);
    for (const { to, need } of this.outOf[n]) position = Math.min(position, this.positions[to] - need.cells);
    return position;
  }

  private index(place: number): number {
    const { stops } = this;
    let [low, high] = [0, stops.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (stops[middle] <= place) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
