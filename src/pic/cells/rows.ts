// Reads a finished drawing off as rows of text, and adds its legend.
import type { Canvas } from "../../terminal/canvas.ts";
import { textWidth } from "../../terminal/width.ts";
import type { Span } from "../../tree/drawing.ts";
import type { Placed } from "./lettering.ts";
import { type Block, textOfSpans } from "./scene.ts";

export type Row = readonly Span[];

export interface Sheet {
  readonly canvas: Canvas;
  readonly placed: readonly Placed[];
  /** The labels that a number stands for, and where the number is if there was room for it. */
  readonly legend: { readonly block: Block; readonly mark: Placed | undefined }[];
}

export function plain(text: string): Span {
  return { text, bold: false, italic: false, code: false };
}

/** What stands in a drawing for a label of its legend. */
export function markOf(number: number): string {
  return `[${number}]`;
}

export function widthOf(row: Row): number {
  return textWidth(textOfSpans(row));
}

/** Parts with a blank between them, and further lines indented. A line ends between words only in a part too long for it. */
export function folded(parts: readonly Row[], indent: number, columns: number): Row[] {
  const rows: Span[][] = [[...parts[0]]];
  let used = widthOf(parts[0]);
  for (const part of parts.slice(1).flatMap((one) => (indent + widthOf(one) <= columns ? [one] : wordsOf(one)))) {
    const width = widthOf(part);
    if (used + 1 + width > columns && used >= indent) {
      used = indent - 1;
      rows.push([plain(" ".repeat(used))]);
    }
    rows[rows.length - 1].push(plain(" "), ...part);
    used += 1 + width;
  }
  return rows;
}

function entry(mark: string, { pieces }: Block, columns: number): Row[] {
  return folded([[plain(mark)], ...pieces.map(({ spans }) => spans)], mark.length + 1, columns);
}

function wordsOf(spans: Row): Row[] {
  const words: Span[][] = [[]];
  for (const span of spans) {
    for (const [n, text] of span.text.split(/ +/).entries()) {
      if (n > 0) words.push([]);
      if (text !== "") words[words.length - 1].push({ ...span, text });
    }
  }
  return words.filter((word) => word.length > 0);
}

export function rowsOf({ canvas, placed, legend }: Sheet, columns: number): Row[] {
  const order = (mark: Placed | undefined): number => (mark ? mark.y * columns + mark.x : Number.MAX_SAFE_INTEGER);
  const entries = legend.toSorted((a, b) => order(a.mark) - order(b.mark));
  const numbers = new Map(entries.map(({ mark }, n) => [mark, markOf(n + 1)]));
  /** For each row, what starts in each column. */
  const cells = new Map<number, (Row | undefined)[]>();
  let left = columns;
  const put = (x: number, y: number, spans: Row): void => {
    const row = cells.get(y) ?? [];
    cells.set(y, row);
    row[x] = spans;
    left = Math.min(left, x);
  };
  for (const ink of canvas.inks()) {
    const character = canvas.character(ink);
    if (character !== " ") put(ink.x, ink.y, [plain(character)]);
  }
  for (const one of placed) {
    const number = numbers.get(one);
    put(one.x, one.y, number ? [plain(number.padEnd(one.piece.columns))] : one.piece.spans);
  }
  const rows: Row[] = [];
  let previous: number | undefined;
  for (const [y, starts] of [...cells].sort(([a], [b]) => a - b)) {
    // Two blank rows part things as well as more would.
    for (let blank = Math.min(y - (previous ?? y) - 1, 2); blank > 0; blank--) rows.push([]);
    previous = y;
    const row: Span[] = [];
    for (let x = left; x < starts.length; ) {
      const spans = starts[x] ?? [plain(" ")];
      row.push(...spans);
      x += Math.max(widthOf(spans), 1);
    }
    rows.push(row);
  }
  if (entries.length === 0) return rows;
  return [...rows, [], ...entries.flatMap(({ block }, n) => entry(markOf(n + 1), block, columns))];
}
