// Tells heading rows from body rows. Only `.TH` says so outright; most tables show it by a rule or a style.
import type { Grid } from "./grid.ts";
import { type Cell, hasText, type Row } from "./rows.ts";

/** A heading that no `.TH` ends has at most so many rows. */
const longestHeading = 3;

/** A first row is compared with so many. */
const rowsCompared = 20;

const boldFont = /^(?:B|BI|CB|3|4)$/;
const startsBold = /^(?:\\&|\\s[-+]?\d|\s)*\\f(?:[B3]|\(BI|\(CB|\[(?:BI?|CB)\])|^\.(?:B|SB|Sy|ft B)\b/;
const startsItalic = /^(?:\\&|\s)*\\f(?:[I2]|\[I\])|^\.(?:I|Em)\b/;

/** The rows that have text of their own, by number. The others are rules and spacing. */
export function rowsWithText({ rows }: Grid): number[] {
  const shown = ({ cells, extra }: Row, index: number): boolean =>
    extra.length > 0 || cells.some((cell) => cell.top === index && hasText(cell));
  return [...rows.outlines.keys()].filter((index) => shown(rows.at(index), index));
}

function emphasisOf(cell: Cell): string {
  const text = cell.block.find((line) => !/^[.'](?:na|ad|nh|hy)\b/.test(line.text))?.text ?? cell.text;
  const font = cell.style.font ?? "";
  if (boldFont.test(font) || startsBold.test(text)) return "bold";
  return font === "I" || font === "2" || startsItalic.test(text) ? "italic" : "";
}

/** The emphasis that all the row's text has, if any. */
function rowEmphasis({ cells }: Row): string {
  const [first = "", ...rest] = cells.filter(hasText).map(emphasisOf);
  return rest.every((each) => each === first) ? first : "";
}

function formatOf({ cells }: Row): string {
  return cells.map(({ style, left }) => `${left}${style.key}${style.font ?? ""}`).join();
}

/** Whether a rule stands between two rows. */
function isRuled({ rows }: Grid, above: number, below: number): boolean {
  const drawn = (row: Row): boolean => row.cells.some(({ kind }) => kind !== "empty" && !/text|block/.test(kind));
  for (let index = above + 1; index <= below; index++) {
    const row = rows.at(index);
    if (row.before.some(({ kind }) => kind === "rule") || (index < below && drawn(row))) return true;
  }
  return false;
}

/** What an entry starts with: a capital, another letter, or neither. */
function initialOf(cell: Cell): "capital" | "letter" | "other" {
  const text = (cell.block.find((line) => !/^[.']/.test(line.text))?.text ?? cell.text).replace(
    /\\f(?:\(..|\[\w*\]|.)|\\&|\s/g,
    "",
  );
  return /^\p{Lu}/u.test(text) ? "capital" : /^\p{L}/u.test(text) ? "letter" : "other";
}

/** Whether a plain first row is all names, one of which is written unlike every entry below it. */
function namesColumns({ rows }: Grid, shown: readonly number[]): boolean {
  const [first, ...body] = shown.slice(0, rowsCompared).map((index) => rows.at(index).cells);
  const names = first.filter((cell, column) => column > 0 || hasText(cell));
  const [initial] = names.map(initialOf);
  const alike = (cell: Cell): boolean => cell.kind === "text" && initialOf(cell) === initial;
  if (first.length < 2 || body.length < 2 || initial === "other" || !names.every(alike)) return false;
  return names.some(({ left }) => {
    const below = body
      .map((cells) => cells[left])
      .filter(hasText)
      .map(initialOf);
    return below.length > 1 && below.every((each) => each === "other" || (each === "letter" && initial === "capital"));
  });
}

/** How many of the `shown` rows look like a heading. */
function guess(grid: Grid, shown: readonly number[]): number {
  const most = Math.min(longestHeading, shown.length - 1);
  const ruledAbove = (at: number): boolean => at < shown.length && isRuled(grid, shown[at - 1], shown[at]);
  // A rule ends the heading, unless the rows below it are ruled as well, or are only a total.
  for (let count = 1; count <= most && 2 * count <= shown.length; count++) {
    if (ruledAbove(count) && !ruledAbove(count + 1)) return count;
  }
  const body = grid.rows.at(shown[most]);
  const standsOut = (row: Row): boolean => {
    const emphasis = rowEmphasis(row);
    if (emphasis !== "" && emphasis !== rowEmphasis(body)) return true;
    const centred = row.cells.some(({ style }) => style.key === "c" || style.font !== undefined);
    const numeric = body.cells.some(({ style }) => style.key === "n" || style.key === "r" || style.key === "a");
    return (centred || numeric) && formatOf(row) !== formatOf(body);
  };
  if (!standsOut(grid.rows.at(shown[0]))) return Number(namesColumns(grid, shown));
  let count = 0;
  while (count < most && standsOut(grid.rows.at(shown[count]))) count++;
  // Where every row stands out from the next, only a title that spans columns has a second row of headings.
  const spans = (at: number): boolean => grid.rows.at(shown[at]).cells.some((cell) => cell.left < cell.right);
  return count > 1 && !spans(0) && rowEmphasis(grid.rows.at(shown[1])) === "" && ruledAbove(1) ? 1 : count;
}

/** The number of rows, from the first, that head the table. */
export function countHeadingRows(grid: Grid): number {
  const { rows, heading } = grid;
  const shown = rowsWithText(grid);
  const guessed = heading || shown.length < 2 ? 0 : guess(grid, shown);
  let count = heading?.rows ?? (guessed > 0 ? shown[guessed - 1] + 1 : 0);
  while (!rows.startsSection(count)) count++;
  return count <= (shown.at(-1) ?? 0) ? count : 0;
}
