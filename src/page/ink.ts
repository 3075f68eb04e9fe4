import { Kind, type Node } from "./material.ts";

/** The distance from the start of a line to the right edge of what it prints. */
export function inkWidth(nodes: readonly Node[]): number {
  let position = 0;
  let right = 0;
  for (const { kind, width } of nodes) {
    position += width;
    if (kind <= Kind.Glyph || kind === Kind.Group || kind === Kind.Rule) right = Math.max(right, position);
  }
  return right;
}
