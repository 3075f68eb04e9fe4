// Where a picture has got to, and its variables.
import type { Point } from "../../tree/drawing.ts";
import { type Direction, origin, type PicObject, Scope, type Type } from "./objects.ts";

/** The style variables that are lengths, in inches. They follow `scale`. */
const lengths: Readonly<Record<string, number>> = {
  arcrad: 0.25,
  arrowht: 0.1,
  arrowwid: 0.05,
  boxht: 0.5,
  boxrad: 0,
  boxwid: 0.75,
  circlerad: 0.25,
  dashwid: 0.05,
  ellipseht: 0.5,
  ellipsewid: 0.75,
  lineht: 0.5,
  linewid: 0.5,
  moveht: 0.5,
  movewid: 0.5,
  textht: 0,
  textwid: 0,
};

export const styleVariables: ReadonlyMap<string, number> = new Map(
  Object.entries({ ...lengths, arrowhead: 1, fillval: 0.5, linethick: -1, maxpsht: 11, maxpswid: 8.5, scale: 1 }),
);

/** What one picture leaves for the next. */
export class Memory {
  readonly variables = new Map(styleVariables);
  readonly macros = new Map<string, string>();
  /** Of `rand`, which gives the same numbers in every run. */
  seed = 1;
}

export class State {
  scope: Scope;
  here: Point = origin;
  direction: Direction = "right";
  /** For `same`. */
  readonly latest = new Map<Type, PicObject>();
  /** The point size, as the picture's `.ps` lines leave it, and the one before. */
  sizes: readonly [number, number] = [10, 10];
  /** How many control lines of roff have been met. */
  passage = 0;

  constructor(readonly memory: Memory) {
    this.scope = new Scope(undefined, memory.variables);
  }

  find(name: string): number | undefined {
    return this.scope.holder(name)?.variables.get(name);
  }

  style(name: string): number {
    return this.find(name) ?? 0;
  }

  set(name: string, value: number, { variables }: Scope = this.scope): void {
    variables.set(name, value);
    if (name === "scale") for (const [length, inches] of Object.entries(lengths)) variables.set(length, inches * value);
  }

  reset(name: string): void {
    this.set(name, (styleVariables.get(name) ?? 0) * (Object.hasOwn(lengths, name) ? this.style("scale") : 1));
  }

  random(): number {
    const { memory } = this;
    memory.seed = (Math.imul(memory.seed, 1664525) + 1013904223) >>> 0;
    return memory.seed / 2 ** 32;
  }
}

/** The size that `.ps` or `\s` makes of `current`. */
export function resized(current: number, sign: string, digits: string): number {
  const size = sign === "" ? Number(digits) : current + Number(sign + digits);
  return Math.min(Math.max(size, 4), 36);
}
