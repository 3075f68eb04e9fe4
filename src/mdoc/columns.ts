// `.Bl -column`: tab stops on a page, a table in the tree, and in a window whatever fits.
import { BREAK, fill, hang, indentBy, lineTabs, SPACE, tabStops } from "../language/operations.ts";
import type { Cells, List } from "./blocks.ts";
import { AlignedCells, LEAST_GAP, RecordCells, TableCells } from "./cells.ts";
import { COLUMNS } from "./items.ts";
import type { Line } from "./line.ts";
import { NOTHING, type Output } from "./output.ts";
import { COLUMN, DEFAULT_TABS, type Page } from "./page.ts";
import { sampleWidth } from "./widths.ts";

/** The last column, whose text wraps, may be squeezed to this. */
const NARROWEST_LAST = 20 * COLUMN;

/** Where each column ends, with the gap after it. */
function stopsOf(widths: readonly number[], gap: number): number[] {
  let position = 0;
  return widths.map((width) => {
    position += width + gap;
    return position;
  });
}

/** The more columns, the narrower the space between them. */
function gapFor(columns: number): number {
  return (columns < 5 ? 4 : columns === 5 ? 3 : 1) * COLUMN;
}

export function beginColumns(line: Line, list: List, samples: string[]): void {
  const { page, out } = line;
  const gap = gapFor(samples.length);
  list.width = 0;
  list.columns = samples.map((sample) => {
    const width = sampleWidth(line, sample, list) ?? page.roff.width(sample);
    list.width += width + gap;
    return width;
  });
  if (samples.length > 0) out.request(tabStops(stopsOf(list.columns, gap)));
  out.request(lineTabs(true), fill(false), list.compact ? NOTHING : SPACE);
}

/** With tabs, a row starts at the left, and text that overflows it goes on under the end of the last column. */
export function row(line: Line, list: List, args: readonly string[]): void {
  const { out, page } = line;
  const usesTabs = !page.forTree && !page.inWindow;
  line.joined = line.next === undefined;
  if (line.joined && usesTabs) return;
  const first = list.items++ === 0;
  const texts = page.inWindow ? cellTexts(line, args) : [];
  if (first && !usesTabs) list.cells = page.forTree ? new TableCells() : windowCells(page, list, texts.length);
  out.request(BREAK, page.need(3), first ? [fill(true), list.cells?.start ?? indentBy(list.width)] : NOTHING);
  out.request(list.cells?.row(texts, first && isHeading(args)) ?? hang(list.width));
}

/** The headings of a column list are often written without `.It`. */
export function unmarkedRow(line: Line): void {
  const list = line.page.lists.at(-1);
  if (list?.kind !== COLUMNS || list.items > 0) return;
  const args = [line.command, ...line.rest];
  if (args.includes("Ta") && isHeading(args)) row(line, list, args);
}

/** A list may leave out the width of its last column, so the first row's `count` of cells is needed. */
function windowCells({ roff }: Page, { columns, width }: List, count: number): Cells {
  const room = roff.room();
  const last = count > columns.length ? NARROWEST_LAST : Math.min(columns.at(-1) ?? 0, NARROWEST_LAST);
  const gap =
    width + (count > columns.length ? last : 0) > room ? LEAST_GAP : Math.max(gapFor(columns.length), LEAST_GAP);
  const starts = stopsOf(count > columns.length ? columns : columns.slice(0, -1), gap);
  const left = room - (starts.at(-1) ?? 0);
  return left >= last ? new AlignedCells(starts, left >= NARROWEST_LAST) : new RecordCells();
}

/** The words in each cell of a row. */
function cellTexts({ macros }: Line, args: readonly string[]): string[] {
  const words = args.map((arg) => (arg === "Ta" ? "\t" : macros.get(arg)?.callable ? "" : arg));
  return words
    .join(" ")
    .replace(/\\f[BIRP1-4]/g, "")
    .split("\t")
    .map((text) => text.trim());
}

/** A first row holds headings when each of its cells is emphasised. */
function isHeading(args: readonly string[]): boolean {
  const starts = args.filter((arg, index) => arg !== "Ta" && (index === 0 || args[index - 1] === "Ta"));
  return starts.length > 0 && starts.every((arg) => /^(?:Sy$|Em$|\\f[BI23])/.test(arg));
}

export function endColumns(out: Output, list: List): void {
  const indented = list.items > 0 && !list.cells;
  out.request(DEFAULT_TABS, lineTabs(false), fill(true), indentBy(-list.offset - (indented ? list.width : 0)));
}
