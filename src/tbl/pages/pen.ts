import type { Formatted, Typesetter } from "../../language/typesetter.ts";
import { dummy, Kind, motion, type Node, vertical } from "../../page/material.ts";

/** Collects the nodes of one line. Each motion is rounded to whole columns by itself. */
export class Pen {
  readonly nodes: Node[] = [dummy];
  position = 0;

  constructor(private readonly setter: Typesetter) {}

  add(node: Node): void {
    this.nodes.push(node);
    this.position += node.width;
  }

  put({ nodes, width }: Formatted): void {
    for (const node of nodes) this.nodes.push(node);
    this.position += width;
  }

  move(distance: number): void {
    this.add(motion(this.setter.columns(distance)));
  }

  moveTo(position: number): void {
    this.move(position - this.position);
  }

  /** Draws a horizontal rule from here. */
  draw(length: number): void {
    this.add(vertical(Kind.Rule, 0, this.setter.columns(length)));
  }

  rule(from: number, to: number): void {
    this.moveTo(from);
    this.draw(to - this.position);
  }
}
