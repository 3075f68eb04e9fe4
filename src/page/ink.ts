import { isInk, Kind, type Node } from "./material.ts";

/** Where the first ink starts and the last ends. Both are 0 when there is none. */
export function extentOf(nodes: readonly Node[]): [start: number, end: number] {
  let [position, start, end] = [0, Number.POSITIVE_INFINITY, 0];
  for (const node of nodes) {
    if (isInk(node) || node.kind === Kind.Rule) {
      start = Math.min(start, position);
      end = Math.max(end, position + node.width);
    }
    position += node.width;
  }
  return [Math.min(start, end), end];
}
