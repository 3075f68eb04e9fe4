import { motion, type Node } from "../page/material.ts";
import { Unit } from "../page/units.ts";

/** One environment's margin character. */
export class Margin {
  distance: number = Unit.Column;
  private glyph: Node | undefined = undefined;
  private on = false;
  /** The line being filled when `mc` came is marked even if `mc` is turned off before it ends. */
  private owed = false;

  set(glyph: Node): void {
    this.glyph = glyph;
    this.on = this.owed = true;
  }

  stop(): void {
    this.on = false;
  }

  /** Adds the character to a line that ends `room` short of the margin; returns the width added. */
  mark(nodes: Node[], room: number): number {
    if (!this.glyph || !(this.on || this.owed)) return 0;
    this.owed = false;
    const gap = Math.max(room + this.distance, 0);
    nodes.push(motion(gap), this.glyph);
    return gap + this.glyph.width;
  }
}
