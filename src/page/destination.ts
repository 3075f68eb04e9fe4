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
  /** The foot of the last picture. It is not drawn to scale, so the document's own `sp` does not go back into it. */
  ceiling = 0;
  /** Where the document's own `sp` last went up from. A picture starts no higher. */
  climbedFrom = 0;

  abstract readonly name: string;
  abstract put(line: OutputLine): void;
  /** Moves down, or up when negative, whatever the no-space mode. */
  abstract space(distance: number): void;
  abstract distanceToTrap(): number;

  /** How far a motion upwards may go. One that was not `typed` in the document is a package's, and starts afresh. */
  climb(distance: number, typed: boolean): number {
    this.climbedFrom = typed ? Math.max(this.climbedFrom, this.position) : 0;
    if (!typed || this.ceiling > this.position) this.ceiling = 0;
    return this.ceiling > 0 ? Math.max(distance, this.ceiling - this.position) : distance;
  }
}
