// Every text block of a table is formatted before its first row is set. In a long table they share their nodes.
import { Kind, type Node } from "../page/material.ts";
import type { Table } from "./model.ts";

const manyPassages = 2000;

export class NodePool {
  private readonly nodes = new Map<string, Node>();

  /** Replaces each node by an equal one that has been seen before. */
  share(material: (Node | string)[]): void {
    material.forEach((node, index) => {
      if (typeof node === "string" || node.kind === Kind.Glyph || node.kind === Kind.Role || node.detail.parts) return;
      const key = `${node.kind} ${node.width} ${node.emphasis} ${node.flags} ${node.detail.height} ${node.text}`;
      const known = this.nodes.get(key);
      if (known) material[index] = known;
      else this.nodes.set(key, node);
    });
  }
}

/** A short table needs none. */
export function poolFor(table: Table): NodePool | undefined {
  return table.lines.length > manyPassages ? new NodePool() : undefined;
}
