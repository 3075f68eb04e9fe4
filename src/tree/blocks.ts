// Nests blocks by their indents: whatever stands to the right of a term belongs to it.
import { textOf } from "./inlines.ts";
import { isBullet, isSureBullet, numberOf } from "./marks.ts";
import type { Piece } from "./pieces.ts";
import type { Block, Item, List } from "./tree.ts";
import { asTerm, deepest, leastIndent, type Unit, unitsOf } from "./units.ts";

/** `inset` is how far its term stands in from the margin. */
type PlacedItem = Item & Pick<Block, "place"> & { inset: number };

export function blocksOf(pieces: readonly Piece[]): Block[] {
  const blocks: Block[] = [];
  let section: Unit[] = [];
  let margin = Number.NEGATIVE_INFINITY;
  function endSection(): void {
    for (const block of nest(section, Math.max(margin, marginOf(section)), 0, false)) blocks.push(block);
    section = [];
  }
  for (const unit of unitsOf(pieces)) {
    if (unit.kind === "block" && unit.block.kind === "heading") {
      endSection();
      // A paper's own table of contents is left out, and so is its heading.
      const last = blocks[blocks.length - 1];
      if (last?.kind === "heading" && /^(?:table of )?contents$/i.test(textOf(last.content))) blocks.pop();
      blocks.push(unit.block);
      margin = unit.indent;
    } else section.push(unit);
  }
  endSection();
  return blocks;
}

function isProse(unit: Unit): boolean {
  return unit.kind === "block" && unit.block.kind === "paragraph" && /plain|hanging/.test(unit.block.style);
}

/** Listings and tables often stand out to the left or in, so prose and terms set the margin. */
function marginOf(units: readonly Unit[]): number {
  const text = units.filter((unit) => unit.kind === "term" || isProse(unit));
  return leastIndent(text.length > 0 ? text : units);
}

/** In a list that the source `encloses`, a term has everything up to the next. */
function nest(units: readonly Unit[], margin: number, depth: number, encloses: boolean): Block[] {
  const blocks: Block[] = [];
  let items: PlacedItem[] = [];
  function add(more: readonly Block[]): void {
    for (const block of listsOf(items)) blocks.push(block);
    items = [];
    for (const block of more) blocks.push(block);
  }
  const inner = (part: readonly Unit[], list = false): Block[] => nest(part, marginOf(part), depth + 1, list);
  /** The units from `start` on of which `test` holds. */
  function run(start: number, test: (unit: Unit) => boolean): Unit[] {
    let end = start;
    while (end < units.length && depth < deepest && test(units[end])) end++;
    return units.slice(start, end);
  }

  for (let index = 0; index < units.length; index++) {
    const unit = units[index];
    const terms = unit.kind === "term" ? unit.terms : asTerm(unit, units[index + 1]);
    if (terms && (unit.kind === "term" || unit.kind === "block")) {
      const owns = encloses && unit.kind === "term";
      const body = run(index + 1, (next) => next.indent > unit.indent || (owns && next.kind !== "term"));
      const { place } = unit.kind === "term" ? unit.line : unit.block;
      const spaced = unit.kind === "term" ? unit.line.space > 0 : unit.block.spaced;
      const hang = body.length > 0 ? Math.max(marginOf(body) - unit.indent, 0) : 0;
      items.push({ terms, blocks: inner(body), hang, spaced, place, inset: Math.max(unit.indent - margin, 0) });
      index += body.length;
    } else if (unit.kind === "list") add(inner(unit.units, true));
    else if (unit.kind === "quote") add(quoteOf(inner(unit.units), true, unit.indent - margin));
    else if (unit.kind === "block") {
      const indented = isProse(unit) && unit.indent > margin ? run(index, ({ indent }) => indent > margin) : [];
      if (unit.block.kind === "listing") unit.block.hang += Math.max(unit.indent - margin, 0);
      add(indented.length > 0 ? quoteOf(inner(indented), false, marginOf(indented) - margin) : [unit.block]);
      index += Math.max(indented.length - 1, 0);
    }
  }
  add([]);
  return blocks;
}

function quoteOf(blocks: Block[], quoted: boolean, hang: number): Block[] {
  if (blocks.length === 0) return [];
  const { place, spaced } = blocks[0];
  return [{ kind: "quote", quoted, blocks, hang: Math.max(hang, 0), place, spaced }];
}

/** Parts neighbouring items into lists of bullets, of numbers and of terms. */
function listsOf(items: readonly PlacedItem[]): List[] {
  const tags = items.map(({ terms }) => (terms.length === 1 ? textOf(terms[0]) : ""));
  // A dash or a star among other terms is one of them.
  const alike = tags.every((tag) => tag === tags[0]) && isBullet(tags[0] ?? "");
  const lists: List[] = [];
  for (const [index, { place, inset, ...item }] of items.entries()) {
    const number = numberOf(tags[index]);
    const marks = alike || isSureBullet(tags[index]) ? "bullets" : number === undefined ? "terms" : "numbers";
    let list = lists[lists.length - 1];
    if (list?.marks !== marks || (number !== undefined && number !== list.start + list.items.length)) {
      list = { kind: "list", marks, start: number ?? 1, items: [], hang: inset, place, spaced: item.spaced };
      lists.push(list);
    }
    const last = list.items[list.items.length - 1];
    // Terms with no description of their own share the next one's.
    if (marks === "terms" && last?.blocks.length === 0) {
      for (const term of item.terms) last.terms.push(term);
      last.blocks = item.blocks;
      last.hang = item.hang;
    } else list.items.push(item);
  }
  return lists;
}
