// Joins lines into paragraphs, listings and terms, and finds the terms that the source only lays out.
import { inlinesOf, inlinesOfHeading, inlinesOfListed, textOf } from "./inlines.ts";
import { isBullet, numberOf } from "./marks.ts";
import { type Line, lineText, type Passage, type Piece } from "./pieces.ts";
import { withSentencesJoined } from "./sentences.ts";
import type { Block, Inline } from "./tree.ts";

/** Something that stands at one indent. */
export type Unit = BlockUnit | TermUnit | GroupUnit;

export interface BlockUnit {
  kind: "block";
  block: Block;
  indent: number;
}

export interface TermUnit {
  kind: "term";
  terms: Inline[][];
  indent: number;
  line: Line;
}

/** What a list or a quotation encloses. */
export interface GroupUnit {
  kind: "list" | "quote";
  units: Unit[];
  indent: number;
}

/** Lists and quotations beyond this depth are not nested. */
export const deepest = 24;
/** A longer line is running text, not a term or a line of an example. */
const longestLine = 100;
const mostBlankLines = 2;

function marginOf({ first, body }: Line): number {
  return Math.min(first, body);
}

export function leastIndent(units: readonly Unit[]): number {
  return units.reduce((least, { indent }) => Math.min(least, indent), Number.POSITIVE_INFINITY);
}

export function unitsOf(pieces: readonly Piece[]): Unit[] {
  const root: GroupUnit = { kind: "list", units: [], indent: 0 };
  const open = [root];
  let listing = false;
  function close(depth: number): void {
    for (const group of open.splice(depth).reverse()) group.indent = leastIndent(group.units);
  }
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    if (piece.kind === "line" && (piece.passage?.role === "heading" || piece.passage?.role === "title")) {
      close(1);
      listing = false;
    }
    const { units } = open[open.length - 1];
    if (piece.kind === "block") units.push(piece);
    else if (piece.kind === "line") {
      const lines = [piece];
      for (let next = pieces[index + 1]; next?.kind === "line"; next = pieces[++index + 1]) {
        if (!continues(lines[lines.length - 1], next, listing)) break;
        lines.push(next);
      }
      if (!isLabel(lines, pieces[index + 1]) && !isLabel(lines, pieces[index - lines.length]))
        addLines(units, listing ? lines : withSentencesJoined(lines), listing);
    } else if (piece.role === "listing") listing = piece.kind === "begin";
    else if (piece.kind === "end") {
      const depth = open.findLastIndex(({ kind }) => kind === piece.role);
      if (depth > 0) close(depth);
    } else if (open.length < deepest) {
      const group: GroupUnit = { kind: piece.role, units: [], indent: 0 };
      units.push(group);
      open.push(group);
    }
  }
  close(1);
  return root.units;
}

/** Whether the lines are the package's copy of an equation's label. */
function isLabel(lines: readonly Line[], beside: Piece | undefined): boolean {
  const block = beside?.kind === "block" ? beside.block : undefined;
  return block?.kind === "equation" && lines.length === 1 && lineText(lines[0]) === block.label;
}

function continues(last: Line, next: Line, listing: boolean): boolean {
  if (last.passage || next.passage) return last.passage === next.passage;
  if (listing) return true;
  if (last.filled !== next.filled || last.centred !== next.centred) return false;
  if (!next.filled && !next.centred) return next.space === 0 || next.body >= last.body;
  if (next.fresh || next.space !== 0) return false;
  return next.centred || (next.body === last.body && next.first >= next.body && last.first >= last.body);
}

function addLines(units: Unit[], lines: readonly Line[], listing: boolean): void {
  const [line] = lines;
  if (line.passage) addPassage(units, lines, line.passage);
  else if (listing || (!line.filled && !line.centred) || isTabulated(lines)) units.push(listingOf(lines));
  else {
    const tag = line.centred ? undefined : splitTag(line);
    if (tag) units.push({ kind: "term", terms: [inlinesOf([tag.term], " ")], indent: line.first, line });
    const paragraph = paragraphOf(tag ? [tag.rest, ...lines.slice(1)] : lines);
    if (paragraph) units.push(paragraph);
  }
}

function addPassage(units: Unit[], lines: readonly Line[], { role, argument, place }: Passage): void {
  const [line] = lines;
  const isHeading = role === "heading" || role === "title";
  const content = isHeading ? inlinesOfHeading(lines) : inlinesOf(lines, " ");
  const placed = { place, spaced: line.space > 0 };
  const add = (block: Block, indent: number): void => void units.push({ kind: "block", block, indent });
  if (content.length === 0) return;
  if (role === "term") units.push({ kind: "term", terms: [content], indent: line.first, line });
  else if (isHeading) {
    add({ kind: "heading", level: Math.max(Number.parseInt(argument, 10) || 1, 1), content, ...placed }, line.body);
  } else if (role === "work")
    add({ kind: "paragraph", content, style: "hanging", work: argument, ...placed }, marginOf(line));
  else
    add({ kind: "paragraph", content, style: role === "caption" ? "caption" : "centred", ...placed }, marginOf(line));
}

function paragraphOf(lines: readonly Line[]): BlockUnit | undefined {
  const [line] = lines;
  const content = inlinesOf(lines, "break");
  if (content.length === 0) return undefined;
  const style = line.centred ? "centred" : line.first < line.body ? "hanging" : "plain";
  const block: Block = { kind: "paragraph", content, style, place: line.place, spaced: line.space > 0 };
  return { kind: "block", block, indent: marginOf(line) };
}

function listingOf(lines: readonly Line[]): BlockUnit {
  const margin = lines.reduce((least, { first }) => Math.min(least, first), lines[0].first);
  const indent = lines.reduce((least, line) => Math.min(least, marginOf(line)), margin);
  const rows: Inline[][] = [];
  for (const line of lines) {
    for (let left = rows.length > 0 ? Math.min(line.space, mostBlankLines) : 0; left > 0; left--) rows.push([]);
    rows.push(inlinesOfListed(line.spans, Math.min(line.first - margin, longestLine)));
  }
  const { place, space } = lines[0];
  return {
    kind: "block",
    block: { kind: "listing", lines: rows, hang: margin - indent, place, spaced: space > 0 },
    indent,
  };
}

/** Short lines that are broken by hand and aligned with spaces or tabs lose their sense when they flow. */
function isTabulated(lines: readonly Line[]): boolean {
  if (lines.length < 2 || lines[0].centred || lines.some(({ first, end }) => end - first > longestLine)) return false;
  const aligned = lines.filter(
    ({ spans, first, body }, index) =>
      (index > 0 && first > body) ||
      spans.some((span) => span.kind === "gap" || (span.kind === "text" && span.text.includes("   "))),
  );
  return 2 * aligned.length >= lines.length;
}

/** A line that starts with a bullet, or hangs out with a tag and a gap up to the indent, is an item. */
function splitTag(line: Line): { term: Pick<Line, "spans">; rest: Line } | undefined {
  const { spans, first, body } = line;
  const hangs = first < body;
  const rest = (from: Line["spans"]): Line => {
    const indent = hangs ? body : first + 1;
    return { ...line, spans: from, first: indent, body: indent, space: 0 };
  };
  const gap = hangs ? spans.findIndex((span) => span.kind === "gap") : -1;
  const span = spans[gap];
  if (span?.kind === "gap" && Math.abs(span.end - body) <= 1) {
    return { term: { spans: spans.slice(0, gap) }, rest: rest(spans.slice(gap + 1)) };
  }
  const [head] = spans;
  if (head.kind !== "text") return undefined;
  const [word] = head.text.split(" ", 1);
  const alone = word.length < head.text.length || spans[1]?.kind === "gap";
  if (!alone || !(word === "•" || (hangs && (isBullet(word) || numberOf(word) !== undefined)))) return undefined;
  const after = { ...head, text: head.text.slice(word.length) };
  return { term: { spans: [{ ...head, text: word }] }, rest: rest([after, ...spans.slice(1)]) };
}

/** Generators write a term as a short paragraph, with its description indented below it. */
export function asTerm(unit: Unit, next: Unit | undefined): Inline[][] | undefined {
  if (unit.kind !== "block" || unit.block.kind !== "paragraph" || next?.kind !== "block") return undefined;
  const { content, style, work } = unit.block;
  const { block } = next;
  if (next.indent <= unit.indent || block.kind !== "paragraph" || block.style === "centred") return undefined;
  if (style === "centred" || style === "caption" || work !== undefined) return undefined;
  const terms: Inline[][] = [[]];
  for (const item of content) {
    if (item.kind === "break") terms.push([]);
    else terms[terms.length - 1].push(item);
  }
  const [head] = content;
  const marked = head.kind === "text" && (head.bold || head.italic || head.code || /^[-+]/.test(head.text));
  const texts = terms.map(textOf);
  const sentence = /\p{L}[.:,]$/u.test(texts[texts.length - 1]) && texts[texts.length - 1].includes(" ");
  if (texts.some((text) => text.length > (marked ? 3 : 1) * longestLine)) return undefined;
  return (block.spaced ? marked && !sentence : marked || !sentence) ? terms : undefined;
}
