import { Unit } from "../page/units.ts";

export type Alignment = "L" | "C" | "R";

export interface TabStop {
  readonly position: number;
  readonly alignment: Alignment;
}

/** Tab stops: some at fixed places, then a pattern that repeats for ever. */
export class TabStops {
  constructor(
    private readonly fixed: readonly TabStop[],
    private readonly repeated: readonly TabStop[],
  ) {}

  /** The first stop to the right of a position. */
  after(position: number): TabStop | undefined {
    const stop = firstAfter(this.fixed, position);
    const period = this.repeated.at(-1)?.position ?? 0;
    if (stop || period <= 0) return stop;
    let origin = this.fixed.at(-1)?.position ?? 0;
    origin += Math.max(Math.floor((position - origin) / period), 0) * period;
    const next = firstAfter(this.repeated, position - origin) as TabStop;
    return { position: origin + next.position, alignment: next.alignment };
  }

  /** The stops as arguments for `ta`. */
  toString(): string {
    const spell = (stops: readonly TabStop[]): string =>
      stops.map(({ position, alignment }) => `${position}u${alignment === "L" ? "" : alignment}`).join("");
    return spell(this.fixed) + (this.repeated.length > 0 ? `T${spell(this.repeated)}` : "");
  }
}

function firstAfter(stops: readonly TabStop[], position: number): TabStop | undefined {
  let [low, high] = [0, stops.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stops[middle].position > position) high = middle;
    else low = middle + 1;
  }
  return stops[low];
}

export const defaultTabs = new TabStops([], [{ position: 8 * Unit.Column, alignment: "L" }]);
