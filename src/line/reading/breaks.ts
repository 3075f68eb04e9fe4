// Breaks a paragraph as a whole, after Knuth and Plass, for a ragged right edge.
import type { Budget } from "../../diagnostics/budget.ts";
import { Kind, type Node } from "../../page/material.ts";
import { Unit } from "../../page/units.ts";
import { partsWords } from "./words.ts";

/** The nodes from `start` up to `end` are one line. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly hyphen: Node | undefined;
  /** With the hyphen. */
  readonly width: number;
}

/** A place to break, and the cheapest way to reach it. */
class Place {
  total = 0;
  previous: Place | undefined = undefined;

  constructor(
    /** The first node that the break takes away, and the first after those. */
    readonly end: number,
    readonly next: number,
    /** The width of the paragraph up to each of them; the first includes the hyphen. */
    readonly before: number,
    readonly after: number,
    readonly cost: number,
    readonly hyphen: Node | undefined,
  ) {}
}

/** The cost of a line that is too long, which is taken only where there is no other. */
const overfull = 1e6;
/** The cost of parting an optional flag from its argument, as in [-o file]. */
const withinOption = 300;

function placesIn(nodes: readonly Node[]): Place[] {
  const places = [new Place(0, 0, 0, 0, 0, undefined)];
  let width = 0;
  let inOption = false;
  for (let index = 0; index < nodes.length; ) {
    const node = nodes[index];
    const end = index++;
    const before = width;
    width += node.width;
    if (inOption) inOption = !node.text.includes("]");
    else if (node.text === "[") inOption = nodes[index]?.text === "-";
    if (!(node.kind === Kind.Discretionary ? node.flags > 0 : partsWords(node)) || before === 0) continue;
    while (index < nodes.length && partsWords(nodes[index])) width += nodes[index++].width;
    const hyphen = node.detail.parts?.[0];
    const cost = node.kind === Kind.Discretionary ? node.flags : inOption ? withinOption : 0;
    places.push(new Place(end, index, before + (hyphen?.width ?? 0), width, cost, hyphen));
  }
  if (places[places.length - 1].next < nodes.length)
    places.push(new Place(nodes.length, nodes.length, width, width, 0, undefined));
  return places;
}

/** The lines for which the squares of the gaps at their ends add up to the least. The last line's gap is free. */
export function breakParagraph(nodes: readonly Node[], firstRoom: number, room: number, budget: Budget): Span[] {
  const places = placesIn(nodes);
  const last = places.length - 1;
  const widest = Math.max(firstRoom, room);
  for (let to = 1; to <= last; to++) {
    const place = places[to];
    let from = to - 1;
    for (; from >= 0; from--) {
      const start = places[from];
      const width = place.before - start.after;
      if (width > widest && from < to - 1) break;
      const gap = ((from === 0 ? firstRoom : room) - width) / Unit.Column;
      if (gap < 0 && from < to - 1) continue;
      const total = start.total + place.cost + (gap < 0 ? overfull - gap : to === last ? 0 : gap * gap);
      // Of two equal ways, that with the fuller early lines is kept.
      if (place.previous !== undefined && total >= place.total) continue;
      place.total = total;
      place.previous = start;
    }
    if (to - from > 32) budget.spend((to - from) >> 3);
  }
  const spans: Span[] = [];
  for (let place = places[last]; place.previous; place = place.previous) {
    const { next: start, after } = place.previous;
    spans.push({ start, end: place.end, hyphen: place.hyphen, width: place.before - after });
  }
  return spans.reverse();
}
