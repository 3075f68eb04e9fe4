// Strokes on character cells, and the character that shows each cell.
import type { Slope, Spot, Step } from "./trace.ts";

export type Texture = "solid" | "heavy" | "dashed" | "dotted";

/** The sides of a cell that strokes leave by. */
export enum Arm {
  Up = 1,
  Right = 2,
  Down = 4,
  Left = 8,
}

export interface Ink extends Spot {
  arms: number;
  texture: Texture;
  round: boolean;
  slope?: Slope | "╳";
  /** The slope gives way to another. */
  tip?: boolean;
  /** An arrowhead or a small shape, which hides the rest. */
  symbol?: string;
  shade?: string;
}

/** By the sum of a cell's arms. */
const joints = { light: " │─└││┌├─┘─┴┐┤┬┼", heavy: " ┃━┗┃┃┏┣━┛━┻┓┫┳╋", round: " │─╰││╭├─╯─┴╮┤┬┼" };
const broken: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  dashed: { "─": "╌", "│": "╎", _: "╌" },
  dotted: { "─": "┈", "│": "┊", _: "·", "╱": "·", "╲": "·" },
};

/** Each key lists the characters that its value stands for. Any other is a joint. */
const asciiForms = Object.entries({
  "─━╌_": "-",
  "│┃╎": "|",
  "╱╭╯": "/",
  "╲╮╰": "\\",
  "►": ">",
  "◄": "<",
  "▲": "^",
  "▼": "v",
  "┈·░": ".",
  "┊▒": ":",
  "█■□": "#",
  "○": "o",
  "●": "*",
  " ": " ",
});

function armTowards(from: Spot, to: Spot): number {
  if (Math.abs(to.x - from.x) + Math.abs(to.y - from.y) !== 1) return 0;
  return to.x > from.x ? Arm.Right : to.x < from.x ? Arm.Left : to.y > from.y ? Arm.Down : Arm.Up;
}

/** One number for a cell. */
export function keyOf({ x, y }: Spot): number {
  return y * 2 ** 20 + x;
}

export class Canvas {
  private readonly cells = new Map<number, Ink>();

  constructor(private readonly unicode: boolean) {}

  at(spot: Spot): Ink | undefined {
    return this.cells.get(keyOf(spot));
  }

  inks(): Iterable<Ink> {
    return this.cells.values();
  }

  /** The cell, which is made if it is blank. */
  touch({ x, y }: Spot): Ink {
    const ink = this.at({ x, y }) ?? { x, y, arms: 0, texture: "solid", round: true };
    this.cells.set(keyOf(ink), ink);
    return ink;
  }

  erase(spot: Spot): void {
    this.cells.delete(keyOf(spot));
  }

  stroke(steps: readonly Step[], texture: Texture): void {
    for (const [n, step] of steps.entries()) {
      const ink = this.touch(step);
      const isBlank = ink.arms === 0 && !ink.slope;
      if (step.slope) {
        if (isBlank) ink.texture = texture;
        slant(ink, step.slope, step.tip);
        continue;
      }
      let arms = 0;
      for (const other of [steps[n - 1], steps[n + 1]]) if (other && !other.slope) arms |= armTowards(step, other);
      if (arms === 0) continue;
      if (ink.arms === 0 || texture === "solid") ink.texture = texture;
      ink.arms |= arms;
      ink.round &&= step.round === true || (ink.arms !== arms && isStraight(arms));
    }
  }

  character(ink: Ink): string {
    const { arms, texture, round, x, y } = ink;
    const set = texture === "heavy" ? joints.heavy : round ? joints.round : joints.light;
    const stroke = arms === 0 ? ink.slope : set[arms];
    const shown = ink.symbol ?? (stroke && (broken[texture]?.[stroke] ?? stroke)) ?? ink.shade ?? " ";
    if (this.unicode) return shown;
    if (shown === "╌" && (x + y) % 2 !== 0) return " ";
    // Slashes round off a corner, but make a muddle of stairs.
    const joined = [
      { x, y: y + (arms & Arm.Up ? -1 : 1) },
      { x: x + (arms & Arm.Left ? -1 : 1), y },
    ];
    if ("╭╮╰╯".includes(shown) && joined.some((spot) => this.at(spot)?.arms === (arms ^ 15))) return "+";
    return asciiForms.find(([forms]) => forms.includes(shown))?.[1] ?? "+";
  }
}

function isStraight(arms: number): boolean {
  return (arms & (Arm.Up | Arm.Down)) === 0 || (arms & (Arm.Left | Arm.Right)) === 0;
}

function slant(ink: Ink, slope: Slope, tip = false): void {
  const old = ink.slope;
  if (!old || old === "_" || (ink.tip && !tip && slope !== "_")) Object.assign(ink, { slope, tip });
  else if (!tip && (old + slope === "╱╲" || old + slope === "╲╱")) ink.slope = "╳";
}
