import { motion, type Node } from "../page/material.ts";
import { share } from "../page/units.ts";

export interface TitlePart {
  readonly nodes: readonly Node[];
  readonly width: number;
}

/** Sets three parts at the left, centre and right of a length. They may overlap. */
export function layOutTitle([left, centre, right]: readonly TitlePart[], length: number): Node[] {
  const free = length - centre.width;
  const after = share(free, 2);
  return left.nodes.concat(motion(free - after - left.width), centre.nodes, motion(after - right.width), right.nodes);
}
