import { motion, type Node, run } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { Emphasis } from "../terminal/writer.ts";

/** One environment's line numbering. Distances are in digit widths. */
export class Numbering {
  on = false;
  multiple = 1;
  separation = 1;
  indent = 0;
  /** Numbers keep the font in which numbering was turned on. */
  emphasis = Emphasis.None;
  /** The lines still to be left without a number. */
  skipped = 0;

  skip(lines: number): void {
    this.skipped = lines;
  }

  /** Whether the line now being output takes a number. */
  counts(): boolean {
    if (this.skipped <= 0) return this.on;
    this.skipped--;
    return false;
  }

  get width(): number {
    return (3 + this.indent + this.separation) * Unit.Column;
  }

  /** What stands before the line with this number. A number of four digits grows leftwards. */
  field(number: number): Node[] {
    if (number % this.multiple !== 0) return [motion(this.width)];
    const digits = run(String(number), this.emphasis);
    const gap = this.separation * Unit.Column;
    return [motion(this.width - gap - digits.width), digits, motion(gap)];
  }
}
