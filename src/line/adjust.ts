import { isElastic, Kind, type Node, settle, wordSpace } from "../page/material.ts";
import { share, Unit } from "../page/units.ts";

/**
 * Shares `extra` among the `count` elastic gaps of a line, in whole columns. What does not divide
 * evenly goes to the gaps that come last, counting from the right or from the left.
 */
export function stretch(nodes: Node[], count: number, extra: number, fromRight: boolean): void {
  const step = fromRight ? -1 : 1;
  let rest = extra;
  for (let left = count, index = fromRight ? nodes.length - 1 : 0; left > 0 && rest !== 0; index += step) {
    const node = nodes[index];
    if (node !== wordSpace && (node.kind === Kind.Run || !isElastic(node))) continue;
    const part = rest > 0 && rest < left * Unit.Column ? 0 : share(rest, left);
    left--;
    if (part !== 0) nodes[index] = settle(node, part);
    rest -= part;
  }
}
