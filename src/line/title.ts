import { isInk, Kind, motion, type Node, run } from "../page/material.ts";
import { share, Unit } from "../page/units.ts";

export interface TitlePart {
  readonly nodes: readonly Node[];
  readonly width: number;
}

/** The least space between parts that have had to be moved or shortened. */
const gap = 2 * Unit.Column;
const ellipsis = "...";
const nothing: TitlePart = { nodes: [], width: 0 };

/** Where the centre part begins. */
function centred({ width }: TitlePart, length: number): number {
  return length - width - share(length - width, 2);
}

/** Sets three parts at the left, centre and right of a length. They may overlap. */
export function layOutTitle(
  [left, centre, right]: readonly TitlePart[],
  length: number,
  start = centred(centre, length),
): Node[] {
  const after = length - start - centre.width;
  return [...left.nodes, motion(start - left.width), ...centre.nodes, motion(after - right.width), ...right.nodes];
}

/**
 * The same for a running title, whose parts must not overlap. The centre gives way first; then a right part that
 * repeats the left is left out; then the longest parts are cut.
 */
export function layOutRunningTitle(parts: readonly TitlePart[], length: number): Node[] {
  if (!collide(parts, length)) return layOutTitle(parts, length);
  const repeats = parts[0].width > 0 && spelling(parts[0]) === spelling(parts[2]);
  const kept = repeats && room(parts, length) < total(parts) ? [parts[0], nothing, parts[1]] : parts;
  // A page's name matters more than its volume.
  const [left, centre, right] = kept === parts ? cutLongest(kept, length) : cutLast(kept, length);
  const earliest = left.width && left.width + gap;
  const latest = length - centre.width - (right.width && right.width + gap);
  return layOutTitle([left, centre, right], length, Math.min(Math.max(centred(centre, length), earliest), latest));
}

/** The same for a title that must keep all its text. Parts that would collide follow one another. */
export function layOutWholeTitle(parts: readonly TitlePart[], length: number): Node[] {
  if (!collide(parts, length)) return layOutTitle(parts, length);
  return parts.flatMap(({ nodes, width }) => (width > 0 ? [...nodes, motion(gap)] : []));
}

/** Spaces at the ends of a part may lie under another. */
function collide(parts: readonly TitlePart[], length: number): boolean {
  const starts = [0, centred(parts[1], length), length - parts[2].width];
  let inkedTo = Number.NEGATIVE_INFINITY;
  for (const [index, { nodes }] of parts.entries()) {
    const before = inkedTo;
    let position = starts[index];
    for (const node of nodes) {
      if (isInk(node) && position < before) return true;
      position += node.width;
      if (isInk(node)) inkedTo = Math.max(inkedTo, position);
    }
  }
  return false;
}

function spelling({ nodes }: TitlePart): string {
  return nodes.map(({ text }) => text).join("");
}

function total(parts: readonly TitlePart[]): number {
  return parts.reduce((sum, { width }) => sum + width, 0);
}

/** What the gaps between the parts leave of the length. */
function room(parts: readonly TitlePart[], length: number): number {
  return length - gap * (parts.filter(({ width }) => width > 0).length - 1);
}

function cutLast([first, middle, last]: readonly TitlePart[], length: number): TitlePart[] {
  return [cut(first, length), middle, cut(last, length - first.width - gap)];
}

/** Each part has an equal share of the room, and what a short one does not need goes to the others. */
function cutLongest(parts: readonly TitlePart[], length: number): TitlePart[] {
  const result = [...parts];
  let free = room(parts, length);
  const shortestFirst = [0, 1, 2].sort((a, b) => parts[a].width - parts[b].width);
  for (const [done, index] of shortestFirst.entries()) {
    result[index] = cut(parts[index], free / (3 - done));
    free -= result[index].width;
  }
  return result;
}

function cut(part: TitlePart, most: number): TitlePart {
  if (part.width <= most) return part;
  const limit = most - ellipsis.length * Unit.Column;
  const nodes: Node[] = [];
  let width = 0;
  for (const node of part.nodes) {
    const fits = width + node.width <= limit;
    const columns = Math.floor((limit - width) / Unit.Column);
    const kept = fits ? node : node.kind === Kind.Run && columns > 0 && run(node.text.slice(0, columns), node.emphasis);
    if (kept) nodes.push(kept);
    if (kept) width += kept.width;
    if (!fits) break;
  }
  const last = nodes.findLast(isInk);
  if (!last) return nothing;
  const mark = run(ellipsis, last.emphasis);
  return { nodes: [...nodes, mark], width: width + mark.width };
}
