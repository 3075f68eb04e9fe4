import { BREAK, call, indentBy } from "../language/operations.ts";
import { wholeColumns } from "../page/units.ts";
import type { List } from "./blocks.ts";
import { beginColumns, endColumns, row } from "./columns.ts";
import { abandonEnclosures, DEEPEST_DIVERSION, divertEnclosures } from "./enclosures.ts";
import { COLUMNS, DIAGNOSTICS, diagnostic, GUTTER, hangOf, listKinds, startItem } from "./items.ts";
import type { Line, Macros } from "./line.ts";
import { Output } from "./output.ts";
import { COLUMN, DISPLAY_INDENT, type Page } from "./page.ts";
import { lengthOf, sampleWidth } from "./widths.ts";

const END_HEAD = call("\x1amdoc:end-box", "\x1amdoc:head");
/** The text that has been collected for a head. */
const HEAD = "\\*[\x1amdoc:head]";

/** Applies the options of `.Bl`, and returns its other arguments. */
function readOptions(line: Line, list: List, args: string[]): string[] {
  const { page } = line;
  const others: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const option = args[i];
    if (option === "-compact") {
      list.compact = true;
    } else if (option === "-width") {
      const value = args[++i] ?? "";
      list.width = sampleWidth(line, value, list) ?? lengthOf(page, value);
    } else if (option === "-offset") {
      const value = args[++i] ?? "";
      list.offset = value === "indent" ? DISPLAY_INDENT : wholeColumns(lengthOf(page, value));
    } else if (option === "-nested") {
      // The tree shows by nesting what the prefix does.
      const outer = page.forTree ? undefined : page.lists.at(-1);
      list.prefix = outer ? `${outer.prefix}${outer.kind === list.kind ? outer.items : 0}.` : "";
      list.width += list.prefix.length * COLUMN;
    } else {
      others.push(option);
    }
  }
  return others;
}

/** Heads that no longer fit beside their bodies stand above them. */
function fitToWindow(page: Page, list: List): void {
  list.offset = page.offset(list.offset);
  const hang = page.hanging(list.offset + list.width + GUTTER, list.offset + Math.min(list.width, 2 * COLUMN) + GUTTER);
  list.width = Math.max(hang - list.offset - GUTTER, list.kind.mark ? Math.min(list.width, list.kind.width ?? 0) : 0);
}

function beginList(line: Line): void {
  const { page } = line;
  const named = listKinds.get(line.peek());
  if (named) line.take();
  else page.roff.report("bad-argument", ".Bl must name the kind of list first, such as -tag or -bullet");
  const args = line.takeAll();
  const kind = named ?? listKinds.get(args.find((arg) => listKinds.has(arg)) ?? "-ohang") ?? COLUMNS;
  const list: List = {
    opener: "Bl",
    closer: "El",
    at: page.position,
    kind,
    width: kind.width ?? 0,
    offset: 0,
    compact: false,
    items: 0,
    prefix: "",
    depth: page.enclosures.length,
    headDiverted: false,
    itemLine: 0,
    columns: [],
  };
  const others = readOptions(line, list, args);
  if (page.inWindow) fitToWindow(page, list);
  page.lists.push(list);
  if (list.offset !== 0) line.out.request(indentBy(list.offset));
  if (page.forTree && kind !== COLUMNS) line.out.request(BREAK, page.begin("list"));
  if (kind === COLUMNS) beginColumns(line, list, others);
  else if (named && others.length > 0) page.roff.report("usage", `.Bl ignores ${others[0]}; remove it`);
}

function endHead(page: Page, out: Output, list: List, width: number): void {
  if (page.forTree) out.request(BREAK, page.end("term"));
  else list.kind.afterHead?.(out, list, width, !page.inWindow);
  page.headCall = page.calls;
}

/** Sets the head of an item where its line ends, or collects it if an enclosure carries it on to other lines. */
function readHead(line: Line, list: List): void {
  const { page, out } = line;
  const head = new Output();
  line.out = head;
  line.head = true;
  line.ending = ending;

  function ending(): void {
    line.out = out;
    if ((head.isText && page.enclosures.length <= list.depth) || list.depth >= DEEPEST_DIVERSION) {
      out.append(head);
      // A change of font ends with the head.
      if (head.unfinished.length > 0) out.text(line.font);
      endHead(page, out, list, page.roff.width(head.unfinished));
      return;
    }
    out.switchEnvironment(call("\x1amdoc:begin-head"));
    out.append(head);
    list.headDiverted = true;
    divertEnclosures(page, out);
    line.end();
  }
}

/** Sets a collected head once the enclosures that carried it on are closed. */
export function finishHead(page: Page, out: Output): void {
  const list = page.lists.at(-1);
  if (!list?.headDiverted || page.enclosures.length > list.depth) return;
  list.headDiverted = false;
  out.switchEnvironment(END_HEAD, call("\x1amdoc:place-head"));
}

/** Ends whatever the current item has left open. */
function endItem(page: Page, out: Output, list: List): void {
  abandonEnclosures(page, out, list.depth);
  if (!list.headDiverted) return;
  list.headDiverted = false;
  out.switchEnvironment(END_HEAD);
  out.text(HEAD);
}

function endItems(page: Page, out: Output, list: List): void {
  endItem(page, out, list);
  if (list.cells) out.request(BREAK, list.cells.end);
  else if (page.forTree && list.kind !== COLUMNS) out.request(BREAK, page.end("list"));
}

/** Reports and forgets the open lists, as a heading and the end of the document do. */
export function abandonLists(page: Page, out: Output): void {
  page.abandonedLists += page.lists.length;
  for (const list of page.lists) page.reportOpen("unclosed-list", list);
  for (let list = page.lists.pop(); list; list = page.lists.pop()) endItems(page, out, list);
}

function item(line: Line): void {
  const { page, out } = line;
  const list = page.lists.at(-1);
  if (!list) {
    if (page.abandonedLists === 0) {
      page.roff.report("item-outside-list", ".It is outside any list; put .Bl before it");
      page.abandonedLists = 1;
    }
    out.request(BREAK);
    line.joined = true;
    return;
  }
  endItem(page, out, list);
  if (list.kind === COLUMNS) row(line, list, line.rest);
  else if (list.kind === DIAGNOSTICS) diagnostic(line, list);
  else headedItem(line, list);
}

function headedItem(line: Line, list: List): void {
  const { page, out } = line;
  const { kind } = list;
  startItem(page, out, list, !list.compact);
  if (!kind.mark) {
    readHead(line, list);
    return;
  }
  if (line.next !== undefined) {
    page.roff.report("bad-argument", "items of this kind of list have no head; move the text to the next line");
  }
  out.text(kind.mark(list));
  endHead(page, out, list, page.roff.width(out.unfinished));
  line.joined = true;
}

function endList({ page, out }: Line): void {
  const list = page.lists.pop();
  if (!list) {
    if (page.abandonedLists > 0) page.abandonedLists--;
    else page.reportStray("El", "Bl", page.displays.at(-1));
    out.request(indentBy(-GUTTER));
    return;
  }
  list.reportWrongEnd?.();
  endItems(page, out, list);
  if (list.kind === COLUMNS) endColumns(out, list);
  else out.request(indentBy(-hangOf(list) - list.offset));
}

export const lists: Macros = {
  /** `.Bl -kind [-width value] [-offset value] [-compact] [column ...]` */
  Bl: { run: beginList },
  It: { parsed: true, run: item },
  El: {
    run(line) {
      endList(line);
      line.printWords();
    },
  },

  /** `Ta`: the next column. */
  Ta: {
    callable: true,
    tight: true,
    run(line) {
      const inColumns = line.page.lists.at(-1)?.kind === COLUMNS;
      line.joined = true;
      if (line.leading && !inColumns) {
        line.refuseRest();
        return;
      }
      // Elsewhere the tab is measured from where it stands, not from the start of the line.
      if (!inColumns && !line.head) line.out.interrupt();
      line.nextCell();
    },
  },

  /** Follows the diversion of a head, when its width is known. */
  "\x1amdoc:place-head": {
    run({ page, out }) {
      const list = page.lists.at(-1);
      if (!list) return;
      out.unhyphenated(HEAD);
      endHead(page, out, list, page.register("dl"));
      out.restoreHyphenation(undefined);
    },
  },
};
