import type { Budget } from "../diagnostics/budget.ts";
import { Destination, type OutputLine } from "./destination.ts";
import { isElastic, Kind, type Node, nodeSize, settle, vertical } from "./material.ts";
import type { Traps } from "./traps.ts";
import { largestNumber, Unit } from "./units.ts";

/** Collects formatted lines, to be read back later. */
export class Diversion extends Destination {
  /** Nodes, and between them the newlines and transparent input that will be read as input. */
  readonly material: (Node | string)[] = [];
  /** What the material weighs against the memory limit. */
  size = 0;
  width = 0;
  trapMacro = "";
  trapPosition = 0;

  constructor(
    readonly name: string,
    private readonly traps: Traps,
    private readonly budget: Budget,
  ) {
    super();
  }

  put(line: OutputLine): void {
    this.noSpace = false;
    this.hold((line.nodes.length + 1) * nodeSize);
    for (const node of line.nodes) {
      if (node.kind === Kind.Embedded) this.transparent(node.text);
      else if (node.kind !== Kind.LineSpacing) this.material.push(isElastic(node) ? settle(node, 0) : node);
    }
    this.width = Math.max(this.width, line.width);
    let { after } = line;
    const baseline = this.position + line.before + line.extraBefore + line.extraAfter;
    if (this.reachesTrap(baseline + after)) {
      this.traps.truncated = Math.min(after, baseline + after - this.trapPosition);
      after -= this.traps.truncated;
      this.traps.spring(this.trapMacro);
    }
    this.material.push(vertical(Kind.LineSpacing, line.before, 0, after), "\n");
    this.position = baseline + after;
    this.highWater = Math.max(this.highWater, baseline);
  }

  space(distance: number): void {
    let target = Math.max(this.position + distance, 0);
    if (this.reachesTrap(target)) {
      this.traps.truncated = target - this.trapPosition;
      target = this.trapPosition;
      this.traps.spring(this.trapMacro);
    }
    this.hold(nodeSize);
    this.material.push(vertical(Kind.DivertedSpace, target - this.position));
    this.position = target;
  }

  /** `\!`: adds input as it is. */
  transparent(input: Node | string): void {
    this.hold(typeof input === "string" ? input.length + nodeSize : nodeSize);
    this.material.push(input);
  }

  distanceToTrap(): number {
    if (this.trapMacro !== "" && this.trapPosition > this.position) return this.trapPosition - this.position;
    return largestNumber - (largestNumber % Unit.Line) - Unit.Line;
  }

  private reachesTrap(target: number): boolean {
    return (
      this.traps.enabled && this.trapMacro !== "" && this.trapPosition > this.position && this.trapPosition <= target
    );
  }

  private hold(size: number): void {
    this.size += size;
    this.budget.hold(size);
  }
}
