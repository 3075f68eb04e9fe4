// Finds the headings and paragraphs of a document that has no macros for them, such as an RFC.
import { isTypedProse, runsOn } from "../page/typed-prose.ts";
import { plain } from "./inlines.ts";
import { type Line, lineText, type Piece } from "./pieces.ts";

const longestHeading = 80;
/** A document with at least this share of unfilled text has had its paragraphs broken by hand. */
const mostlyTyped = 0.8;

export function withImpliedRoles(pieces: readonly Piece[]): readonly Piece[] {
  const lines = pieces.filter((piece) => piece.kind === "line");
  if (lines.some(({ passage }) => passage?.role === "heading")) return pieces;
  for (const [index, line] of lines.entries()) markHeading(line, lines[index + 1]);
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
