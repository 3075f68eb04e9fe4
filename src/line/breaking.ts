import { isElastic, Kind, type Node } from "../page/material.ts";
import { share, Unit } from "../page/units.ts";
import { Adjust, type Environment } from "./environment.ts";
import type { Line } from "./line.ts";

/** A place to break, and the line that breaking there gives. */
export interface Break {
  /** The node that the break replaces. */
  readonly index: number;
  /** With the hyphen, if there is one. */
  readonly width: number;
  readonly gaps: number;
  readonly hyphen: readonly Node[] | undefined;
}

/** Past this many nodes, a line is searched from its start, so that a huge one costs linear time. */
export const longLine = 500;

/** Of several spaces in a row, only the first is a place to break. */
function canBreak(nodes: readonly Node[], index: number, first: number): boolean {
  const { kind } = nodes[index];
  return kind === Kind.Discretionary || (kind === Kind.Space && (index === first || !isElastic(nodes[index - 1])));
}

/** Whether `hys` or `hym` says that a line without a hyphen is full enough. */
function fullEnough({ width, gaps }: Break, room: number, env: Environment): boolean {
  if (env.adjust !== Adjust.Both) return room - width <= env.hyphenationMargin;
  return gaps > 0 && share(room - width + (gaps - 1) * Unit.Column, gaps) <= env.hyphenationSpace;
}

/** The last place from `first` on at which the line fits or, when none does, the first place of all. */
export function chooseBreak(line: Line, first: number, env: Environment): Break | undefined {
  const { nodes, room } = line;
  let { width, gaps } = line;
  let end = nodes.length;
  if (end - first > longLine) {
    width = gaps = 0;
    let passed = false;
    for (end = first; end < nodes.length && !passed; end++) {
      passed = width > room && canBreak(nodes, end, first);
      width += nodes[end].width;
      if (isElastic(nodes[end])) gaps++;
    }
  }

  const mayHyphenate = env.hyphenLineLimit < 0 || env.hyphenatedLines < env.hyphenLineLimit;
  const eager = (env.adjust === Adjust.Both ? env.hyphenationSpace : env.hyphenationMargin) === 0;
  let hyphenated: Break | undefined;
  let overfull: Break | undefined;
  for (let index = end - 1; index >= first; index--) {
    const node = nodes[index];
    width -= node.width;
    if (isElastic(node)) gaps--;
    if (!canBreak(nodes, index, first)) continue;
    const hyphen = node.detail.parts;
    const place: Break = { index, width: width + (hyphen?.[0]?.width ?? 0), gaps, hyphen };
    if (place.width > room) overfull = place;
    else if (!hyphen) return hyphenated && mayHyphenate && !fullEnough(place, room, env) ? hyphenated : place;
    else if (eager && mayHyphenate) return place;
    else hyphenated ??= place;
  }
  return hyphenated ?? overfull;
}
