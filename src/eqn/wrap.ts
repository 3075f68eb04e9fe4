// Sets the terms of a row on one line, or breaks them into several where they are too wide.
import { type Block, compose, heightOf, type Placed } from "./block.ts";
import type { Edges } from "./spacing.ts";

/** A block as it stands in a row. */
export interface Term extends Edges {
  readonly block: Block;
  /** The columns between it and the term before. */
  readonly space: number;
  /** `mark` or `lineup` stands before it. */
  readonly anchor?: "mark" | "lineup";
}

/** A row, set. Its baseline is that of its first line. */
export interface Lines {
  readonly block: Block;
  /** Where the last line's baseline is, and the column at which that line ends. */
  readonly end: { readonly x: number; readonly y: number };
  readonly anchor?: { readonly name: "mark" | "lineup"; readonly x: number };
}

/** How far a continuation is indented. */
export const hang = 2;

/** What a line costs, and what it costs more to start it at each kind of place. */
const Cost = { line: 100, relation: 0, operator: 30, comma: 20, space: 150, factor: 250, bracket: 120 } as const;

/** Where no breaks would make it fit in `room`, the result is too wide. */
export function setTerms(terms: readonly Term[], room: number, spend: (steps: number) => void): Lines {
  const whole = assemble(terms, [0], () => 0);
  if (whole.block.width <= room || terms.length === 0) return whole;
  // Continuations stand under the first relation, unless that takes more lines.
  const relation = whole.block.parts?.[terms.findIndex(({ left }) => left === "relation")]?.x ?? room;
  let best: { starts: number[]; indent: (term: Term) => number } | undefined;
  for (const column of relation <= room / 3 ? [relation, 0] : [0]) {
    const indent = (term: Term): number => (term.left === "relation" && column > 0 ? column : column + hang);
    spend(terms.length * Math.min(terms.length, Math.max(room, 1)));
    const starts = chooseBreaks(terms, room, indent);
    if (starts && (!best || starts.length < best.starts.length)) best = { starts, indent };
  }
  return best ? assemble(terms, best.starts, best.indent) : whole;
}

/** The cost of starting a line with each term. */
function breakCosts(terms: readonly Term[]): number[] {
  let depth = 0;
  return terms.map((term, index) => {
    const before = terms[index - 1]?.right;
    const cost = before ? placeCost(before, term) + depth * Cost.bracket : 0;
    if (term.left === "opening" && term.right === "opening") depth++;
    else if (term.left === "closing") depth = Math.max(depth - 1, 0);
    return cost;
  });
}

function placeCost(before: Edges["right"], { left, space, glued, block }: Term): number {
  if (["opening", "sign", "relation", "binary"].includes(before) || block.width === 0) return Infinity;
  if (left === "relation") return Cost.relation;
  if (left === "binary") return Cost.operator;
  if (left === "closing" || left === "punctuation" || left === "close-set") return Infinity;
  if (before === "punctuation") return Cost.comma;
  if (before === "function" || before === "operator") return 2 * Cost.factor;
  if (space > 1 || (before === "closing" && left === "opening")) return Cost.space;
  return space > 0 || !glued ? Cost.factor : Infinity;
}

/** The terms that start the lines of the cheapest setting. Of two that cost the same, the more even wins. */
function chooseBreaks(terms: readonly Term[], room: number, indent: (term: Term) => number): number[] | undefined {
  const costs = breakCosts(terms);
  const least: number[] = Array(terms.length + 1).fill(Infinity);
  const next: number[] = Array(terms.length).fill(0);
  least[terms.length] = 0;
  for (let start = terms.length - 1; start >= 0; start--) {
    if (costs[start] === Infinity) continue;
    let width = start === 0 ? 0 : indent(terms[start]) - terms[start].space;
    for (let end = start; end < terms.length && end <= start + room; end++) {
      width += terms[end].space + terms[end].block.width;
      if (width > room) break;
      const cost = costs[start] + Cost.line + 10 * (1 - width / room) ** 2 + least[end + 1];
      if (cost < least[start]) [least[start], next[start]] = [cost, end + 1];
    }
  }
  if (least[0] === Infinity) return undefined;
  const starts: number[] = [];
  for (let start = 0; start < terms.length; start = next[start]) starts.push(start);
  return starts;
}

function assemble(terms: readonly Term[], starts: readonly number[], indent: (term: Term) => number): Lines {
  const lines: Placed[] = [];
  let anchor: Lines["anchor"];
  for (const [index, start] of starts.entries()) {
    const parts: Placed[] = [];
    let x = start === 0 ? 0 : indent(terms[start]) - terms[start].space;
    for (const term of terms.slice(start, starts[index + 1])) {
      x += term.space;
      if (term.anchor) anchor ??= { name: term.anchor, x };
      parts.push({ block: term.block, x, y: 0 });
      x += term.block.width;
    }
    const [block, previous] = [compose(parts), lines.at(-1)];
    // A blank row keeps the scripts and fractions of one line from those of the next.
    const blank = previous && heightOf(previous.block) + heightOf(block) > 2 ? 1 : 0;
    lines.push({ block, x: 0, y: previous ? previous.y + previous.block.below + blank + 1 + block.above : 0 });
  }
  const last = lines[lines.length - 1];
  return { block: lines.length === 1 ? last.block : compose(lines), end: { x: last.block.width, y: last.y }, anchor };
}
