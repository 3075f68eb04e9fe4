import { BREAK, call, DUMMY, hang, indentBy, moveRight, SPACE } from "../language/operations.ts";
import type { List, ListKind } from "./blocks.ts";
import { BOLD, PREVIOUS } from "./fonts.ts";
import type { Line } from "./line.ts";
import { type Content, NOTHING, type Output } from "./output.ts";
import { COLUMN, type Page } from "./page.ts";

/** The space between the widest head that fits and the body of its item. */
export const GUTTER = 2 * COLUMN;

/** The body starts at its indent if the head leaves room, and otherwise runs on from it. */
function runOn(out: Output, list: List, width: number): void {
  if (width > list.width) out.newline();
  else out.text(moveRight(list.width + GUTTER - width));
}

/** The body starts on the line of the tag, if that fits. Where lines are stretched it is set apart, so that the tag is not. */
function besideOrBelow(out: Output, list: List, width: number, stretched: boolean): void {
  if (width > list.width) out.request(BREAK);
  else if (stretched) out.request(call("\x1amdoc:back-up"));
  else runOn(out, list, width);
}

function marked(width: number, mark: (list: List) => Content): ListKind {
  return { width: width * COLUMN, mark, afterHead: runOn };
}

/** Starts an item: the blank line before it, and for the first one the list's indent. */
export function startItem(page: Page, out: Output, list: List, spaced: boolean): void {
  if (!page.register("cR")) out.request(BREAK, page.need(3));
  out.request(spaced ? SPACE : BREAK);
  const hanging = hangOf(list);
  if (list.items++ === 0 && hanging !== 0) out.request(indentBy(hanging));
  if (hanging !== 0) out.request(hang(hanging));
  out.request(page.begin(list.kind === UNMARKED ? "paragraph" : "term"));
}

/** How far the heads of a list stand out to the left of its bodies. */
export function hangOf(list: List): number {
  return list.kind.width === undefined ? 0 : list.width + GUTTER;
}

/** Diagnostics are not parsed, and no blank line parts those on adjacent input lines. */
export function diagnostic(line: Line, list: List): void {
  const { out, page } = line;
  const { line: number } = page.position;
  startItem(page, out, list, !list.compact && (list.items === 0 || number - list.itemLine > 1));
  list.itemLine = number;
  out.unhyphenated(line.styled(BOLD, line.takeAll().join(" ")), page.forTree ? page.end("term") : "\\ ");
}

const dash = marked(2, () => [BOLD, "\\-", PREVIOUS]);

const UNMARKED: ListKind = { mark: () => NOTHING };
export const COLUMNS: ListKind = {};
export const DIAGNOSTICS: ListKind = {};

/** The kinds of list, by the option of `.Bl` that chooses each. */
export const listKinds: ReadonlyMap<string, ListKind> = new Map<string, ListKind>([
  ["-tag", { width: 6 * COLUMN, afterHead: besideOrBelow }],
  ["-hang", { width: 6 * COLUMN, afterHead: runOn }],
  ["-ohang", { afterHead: (out) => out.request(BREAK) }],
  ["-inset", { afterHead: (out, _list, width) => width > 0 && out.newline() }],
  ["-item", UNMARKED],
  ["-bullet", marked(2, () => [BOLD, "\\[bu]", PREVIOUS])],
  ["-dash", dash],
  ["-hyphen", dash],
  ["-enum", marked(3, (list) => [`${list.prefix}${list.items}.`, DUMMY])],
  ["-diag", DIAGNOSTICS],
  ["-column", COLUMNS],
]);
