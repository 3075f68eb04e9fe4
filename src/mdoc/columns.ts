// `.Bl -column`: tab stops on a terminal, and a table in the tree.
import { announce, BREAK, fill, hang, indentBy, lineTabs, SPACE, tabStops } from "../language/operations.ts";
import type { List } from "./blocks.ts";
import type { Line } from "./line.ts";
import { NOTHING, type Output } from "./output.ts";
import { CELL, COLUMN, DEFAULT_TABS, type Page } from "./page.ts";
import { sampleWidth } from "./widths.ts";

/** Sets the tab stops. The more columns, the narrower the space between them. */
export function beginColumns(line: Line, list: List, samples: string[]): void {
  const { page, out } = line;
  const gap = (samples.length < 5 ? 4 : samples.length === 5 ? 3 : 1) * COLUMN;
  const stops: number[] = [];
  list.width = 0;
  for (const sample of samples) {
    list.width += (sampleWidth(line, sample, list) ?? page.roff.width(sample)) + gap;
    stops.push(list.width);
  }
  out.request(
    stops.length > 0 ? tabStops(stops) : NOTHING,
    lineTabs(true),
    fill(false),
    list.compact ? NOTHING : SPACE,
  );
}

export function row(line: Line, list: List): void {
  if (line.page.forTree) tableRow(line, list);
  else tabbedRow(line, list);
}

/** A row starts at the left, and text that overflows it goes on under the end of the last column. */
function tabbedRow(line: Line, list: List): void {
  const { out, page } = line;
  if (line.next === undefined) {
    line.joined = true;
    return;
  }
  out.request(BREAK, page.need(3));
  if (list.items++ === 0) out.request(fill(true), indentBy(list.width));
  out.request(hang(list.width));
}

function tableRow(line: Line, list: List): void {
  const first = list.items++ === 0;
  line.out.request(fill(true), first ? announce({ role: "table" }) : NOTHING);
  line.out.request(announce({ role: "row", heading: first && isHeading(line.rest) }), CELL);
  line.joined = line.next === undefined;
}

/** A first row is a heading when each of its cells is emphasised. */
function isHeading(args: readonly string[]): boolean {
  const starts = args.filter((arg, index) => arg !== "Ta" && (index === 0 || args[index - 1] === "Ta"));
  return starts.length > 0 && starts.every((arg) => /^(?:Sy$|Em$|\\f[BI23])/.test(arg));
}

export function endColumns(page: Page, out: Output, list: List): void {
  const indented = list.items > 0 && !page.forTree;
  out.request(DEFAULT_TABS, lineTabs(false), fill(true), indentBy(-list.offset - (indented ? list.width : 0)));
}
