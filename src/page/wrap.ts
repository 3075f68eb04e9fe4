// Makes a line that may not be filled fit the window, without cutting any of its text.
import { extentOf } from "./ink.ts";
import { isInk, Kind, motion, type Node, run, vertical, widthOf } from "./material.ts";
import { Unit } from "./units.ts";

/** A stretch of one character that draws a line or a leader. */
const ornament = /^(\W|_)\1{3,}$/;
const shortestRule = 3 * Unit.Column;

function isGap({ kind, width }: Node): boolean {
  return (kind === Kind.Space || kind === Kind.Motion || kind === Kind.Tie) && width > 0;
}

/** The parts of groups in their place, where that changes nothing. Neighbouring gaps become one. */
export function flattened(nodes: readonly Node[], result: Node[] = []): Node[] {
  for (const node of nodes) {
    const { parts, height } = node.detail;
    const last = result[result.length - 1];
    if (node.kind === Kind.Group && parts && height === 0 && widthOf(parts) === node.width) flattened(parts, result);
    else if (last && isGap(node) && isGap(last)) result[result.length - 1] = motion(last.width + node.width);
    else if (
      isInk(node) ||
      node.width !== 0 ||
      node.kind === Kind.Control ||
      node.kind === Kind.Rise ||
      node.kind === Kind.Rule
    ) {
      result.push(node);
    }
  }
  return result;
}

/** Shortens the rules and leaders that the formatter has drawn, by as much as `excess`. */
export function withShorterRules(nodes: readonly Node[], excess: number): Node[] {
  let left = excess;
  return nodes.map((node) => {
    const drawn = node.kind === Kind.Group ? node.detail.parts?.at(-1) : undefined;
    const isRule = node.kind === Kind.Rule ? node.detail.height === 0 : drawn && ornament.test(drawn.text);
    if (left <= 0 || !isRule || node.width <= shortestRule) return node;
    const width = Math.max(node.width - left, shortestRule);
    left -= node.width - width;
    return drawn ? run(drawn.text[0].repeat(width / Unit.Column), drawn.emphasis) : vertical(Kind.Rule, 0, width);
  });
}

/** Narrows the widest gaps until the line is `excess` shorter; undefined when that is not enough. */
export function squeezed(nodes: readonly Node[], excess: number): Node[] | undefined {
  const first = nodes.findIndex(isInk);
  const last = nodes.findLastIndex(isInk);
  const spare = (most: number): number[] =>
    nodes.map((node, index) =>
      index < last && isGap(node) ? Math.max(node.width - Math.max(most, index < first ? 0 : Unit.Column), 0) : 0,
    );
  const saves = (most: number): number => spare(most).reduce((sum, each) => sum + each, 0);
  if (saves(0) < excess) return undefined;
  let most = 0;
  for (let step = 128 * Unit.Column; step >= Unit.Column; step /= 2) if (saves(most + step) >= excess) most += step;
  return spare(most).map((each, index) => (each > 0 ? motion(nodes[index].width - each) : nodes[index]));
}

/** The line as several, each but the first with `mark` before it. They part at a gap if there is one. */
export function wrapped(nodes: readonly Node[], window: number, mark: Node | undefined): Node[][] {
  const indent = Math.min(extentOf(nodes)[0], Math.floor(window / 3 / Unit.Column) * Unit.Column);
  const hang = mark ? [motion(indent), mark, motion(Unit.Column)] : [motion(indent)];
  const start = widthOf(hang) < window - 4 * Unit.Column ? hang : [];
  const rows: Node[][] = [];
  let row: Node[] = [];
  let width = 0;
  /** The index of the row's last gap that follows ink, and the width before it. */
  let [gap, beforeGap] = [-1, 0];
  let inked = false;
  function add(node: Node): void {
    if (isGap(node)) {
      if (inked) [gap, beforeGap] = [row.length, width];
      const room = inked ? 4 * Unit.Column : indent - width;
      node = node.width > room && (!inked || width + node.width > window) ? motion(Math.max(room, 0)) : node;
    } else if (node.width > 0 && inked && width + node.width > window) {
      const carried = gap >= 0 && (beforeGap > window / 3 || gap === row.length - 1) ? row.splice(gap).slice(1) : [];
      rows.push(row);
      row = [...start, ...carried];
      [width, gap] = [widthOf(row), -1];
      if (carried.length > 0 && width + node.width > window) {
        add(node);
        return;
      }
    }
    inked ||= isInk(node);
    row.push(node);
    width += node.width;
  }
  for (const node of nodes) {
    if (node.kind === Kind.Run) for (const letter of node.text) add(run(letter, node.emphasis));
    else add(node);
  }
  return [...rows, row];
}
