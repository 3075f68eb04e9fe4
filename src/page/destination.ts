import { Kind, type Node } from "./material.ts";

/** A finished line on its way to a page or a diversion. */
export class OutputLine {
  /** Space that `\x` adds. */
  extraBefore = 0;
  extraAfter = 0;

  /** An `unfilled` line that is read back from a diversion keeps the spacing that it had there. */
  constructor(
    readonly nodes: Node[],
    readonly width: number,
    public before: number,
    public after: number,
    readonly unfilled: boolean,
  ) {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (node.kind === Kind.ExtraSpace) {
        this.extraBefore = Math.max(this.extraBefore, -node.detail.height);
        this.extraAfter = Math.max(this.extraAfter, node.detail.height);
      } else if (node.kind === Kind.LineSpacing && unfilled) {
        this.before = node.detail.height;
        this.after = node.flags;
      }
    }
  }
}

/** Where lines go: the page, or a diversion. */
export abstract class Destination {
  position = 0;
  /** The lowest baseline so far. */
  highWater = 0;
  /** Set by `mk`. */
  mark = 0;
  noSpace = false;

  abstract readonly name: string;
  abstract put(line: OutputLine): void;
  /** Moves down, or up when negative, whatever the no-space mode. */
  abstract space(distance: number): void;
  abstract distanceToTrap(): number;
}
