// Finds the title, headings and paragraphs of a document that has no macros for them, such as an RFC.
import { isTypedProse, runsOn } from "../page/typed-prose.ts";
import { plain } from "./inlines.ts";
import { type Line, lineText, type Passage, type Piece, type Span } from "./pieces.ts";

const longestHeading = 80;
/** A document with at least this share of unfilled text has had its paragraphs broken by hand. */
const mostlyTyped = 0.8;

/** The most lines that are taken for a title, and for a letterhead above it. */
const longestTitle = 3;
const longestLetterhead = 16;

/** Whether a line has parts at its left and right, or only at its right. */
function isInColumns(line: Line): boolean {
  return line.first - line.body > longestHeading / 2 || line.spans.some(isWideGap);
}

function isWideGap(span: Span): boolean {
  return span.kind === "gap" || (span.kind === "text" && span.text.includes("     "));
}

/** How many lines at the top stand in columns, as those of an RFC do. They keep their layout. */
function letterhead(pieces: readonly Piece[]): number {
  const lines: Line[] = [];
  for (const piece of pieces.slice(0, longestLetterhead)) {
    if (piece.kind !== "line" || piece.passage || piece.filled || (lines.length > 0 && piece.space > 0)) break;
    lines.push(piece);
  }
  if (lines.filter(isInColumns).length < 2) return 0;
  for (const line of lines) line.centred = false;
  return lines.length;
}

/** me and plain troff have no macro for a title. It is the centred lines that open the document, up to a space. */
export function inferTitle(pieces: readonly Piece[]): void {
  if (pieces.some((piece) => piece.kind === "line" && piece.passage?.role === "title")) return;
  const start = letterhead(pieces);
  const first = pieces[start];
  if (first?.kind !== "line") return;
  const passage: Passage = { role: "title", argument: "", place: first.place, oneLine: false };
  for (const line of pieces.slice(start, start + longestTitle)) {
    if (line.kind !== "line" || !line.centred || line.passage || (line !== first && line.space > 0)) return;
    // A rule or a banner of stars is no title, nor is the file name under that of a draft.
    if (!/\p{L}/u.test(lineText(line)) || (line !== first && /^<.*>$/.test(lineText(line)))) return;
    line.passage = passage;
  }
}

export function withImpliedRoles(pieces: readonly Piece[]): readonly Piece[] {
  const lines = pieces.filter((piece) => piece.kind === "line");
  if (lines.some(({ passage }) => passage?.role === "heading")) return pieces;
  for (const [index, line] of lines.entries()) markHeading(line, lines[index + 1]);
  if (!lines.some(({ passage }) => passage?.role === "heading"))
    for (const [index, line] of lines.entries()) markDisplayed(line, lines[index + 1]);
  const size = (some: readonly Line[]): number => some.reduce((sum, { first, end }) => sum + end - first, 0);
  return size(lines.filter(({ filled }) => !filled)) < mostlyTyped * size(lines) ? pieces : withParagraphs(pieces);
}

/** A heading stands alone, hangs out to the left, and is no sentence. Its number gives its level. */
function markHeading(line: Line, next: Line | undefined): void {
  if (!next || line.passage || line.centred || line.space < 1 || next.space < 1 || line.first >= line.body) return;
  const text = lineText(line);
  const [, number = "", title] = /^(?:((?:\d+|[A-Z](?=\.))(?:\.\d+)*)\.? +)?(\p{Lu}.*)$/u.exec(text) ?? [];
  if (!title || text.length > longestHeading || /[,;]$| {3}/.test(title) || (!number && /[.:]$/.test(title))) return;
  line.passage = { role: "heading", argument: `${number.split(".").length}`, place: line.place, oneLine: true };
}

/** Failing those, a heading is a lone line in capitals or bold type, centred or filled, that more text follows. */
function markDisplayed(line: Line, next: Line | undefined): void {
  if (!next || line.passage || line.space < 1 || !(line.centred || (line.filled && line.first === 0))) return;
  if (next.space < 1 && (next.centred || !next.filled)) return;
  const text = lineText(line);
  if (text.length > longestHeading || !/^(?:[\d.]+ +)?\p{Lu}.{2,}[^.,;:]$/u.test(text) || isInColumns(line)) return;
  const bold = line.spans.every((span) => span.kind !== "text" || span.bold || span.text.trim() === "");
  if (!bold && /[^\p{Lu}\d .'’,/&-]/u.test(text)) return;
  line.passage = { role: "heading", argument: "1", place: line.place, oneLine: true };
}

function withParagraphs(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  const isTyped = (piece: Piece | undefined): piece is Line =>
    piece?.kind === "line" && !piece.filled && !piece.centred && !piece.passage;
  let listing = false;
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    if (piece.kind !== "line" && piece.kind !== "block" && piece.role === "listing") listing = piece.kind === "begin";
    if (listing || !isTyped(piece)) {
      result.push(piece);
      continue;
    }
    const lines = [piece];
    for (let next = pieces[index + 1]; isTyped(next) && next.space === 0; next = pieces[++index + 1]) lines.push(next);
    if (lines.every(({ first }) => first === piece.first) && isTypedProse(lines.map(lineText))) {
      const spans = lines.flatMap((line) => (runsOn(lineText(line)) ? line.spans : [...line.spans, plain(" ")]));
      result.push({ ...piece, spans, body: piece.first, filled: true, fresh: true });
    } else for (const line of lines) result.push(line);
  }
  return result;
}
