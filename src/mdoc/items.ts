import { BOLD, type Line } from "./line.ts";
import type { Output } from "./output.ts";
import { COLUMN, type List, type Page } from "./page.ts";

/** The space between the widest head that fits and the body of its item. */
export const GUTTER = 2 * COLUMN;

/** How the items of one kind of list are set. */
export interface ListKind {
  /** The width of the heads when the list gives none. Without one, bodies are not indented. */
  width?: number;
  /** The head is fixed, and any arguments of `.It` start the body. */
  mark?(list: List): string;
  /** Follows a head of the given width, which is the unfinished text of `out`. */
  afterHead?(out: Output, list: List, width: number): void;
  /** Sets a whole item, for a kind that has no head. */
  item?(line: Line, list: List): void;
}

/** The body starts at its indent if the head leaves room, and otherwise runs on from it. */
function runOn(out: Output, list: List, width: number): void {
  if (width > list.width) out.newline();
  else out.text(`\\h'${list.width + GUTTER - width}u'`);
}

/** The body starts on the line of the tag, if that fits, and is set apart so that the tag is not stretched. */
function besideOrBelow(out: Output, list: List, width: number): void {
  out.request(width > list.width ? ".br" : ".\x1amdoc:back-up");
}

function marked(width: number, mark: (list: List) => string): ListKind {
  return { width: width * COLUMN, mark, afterHead: runOn };
}

/** Starts an item: the blank line before it, and for the first one the list's indent. */
export function startItem(page: Page, out: Output, list: List, spaced: boolean): void {
  let requests = spaced ? ".sp" : ".br";
  if (!page.register("cR")) requests = `.br\n.ne 3\n${requests}`;
  const hanging = hangOf(list);
  if (list.items++ === 0 && hanging !== 0) requests += `\n.in +${hanging}u`;
  out.request(hanging === 0 ? requests : `${requests}\n.ti -${hanging}u`);
}

/** How far the heads of a list stand out to the left of its bodies. */
export function hangOf(list: List): number {
  return list.kind.width === undefined ? 0 : list.width + GUTTER;
}

/** A row starts at the left, and text that overflows it goes on under the end of the last column. */
function row(line: Line, list: List): void {
  const { out, page } = line;
  if (line.next === undefined) {
    line.joined = true;
    return;
  }
  out.request(`.br${page.need(3)}`);
  if (list.items++ === 0) out.request(`.fi\n.in +${list.width}u`);
  out.request(`.ti -${list.width}u`);
}

/** Diagnostics are not parsed, and no blank line parts those on adjacent input lines. */
function diagnostic(line: Line, list: List): void {
  const { out, page } = line;
  const { line: number } = page.position;
  startItem(page, out, list, !list.compact && (list.items === 0 || number - list.itemLine > 1));
  list.itemLine = number;
  out.unhyphenated(`${line.styled(BOLD, line.takeAll().join(" "))}\\ `);
}

const dash = marked(2, () => "\\fB\\-\\fP");

export const COLUMNS: ListKind = { item: row };

/** The kinds of list, by the option of `.Bl` that chooses each. */
export const listKinds: ReadonlyMap<string, ListKind> = new Map<string, ListKind>([
  ["-tag", { width: 6 * COLUMN, afterHead: besideOrBelow }],
  ["-hang", { width: 6 * COLUMN, afterHead: runOn }],
  ["-ohang", { afterHead: (out) => out.request(".br") }],
  ["-inset", { afterHead: (out, _list, width) => width > 0 && out.newline() }],
  ["-item", { mark: () => "" }],
  ["-bullet", marked(2, () => "\\fB\\[bu]\\fP")],
  ["-dash", dash],
  ["-hyphen", dash],
  ["-enum", marked(3, (list) => `${list.prefix}${list.items}.\\&`)],
  ["-diag", { item: diagnostic }],
  ["-column", COLUMNS],
]);
