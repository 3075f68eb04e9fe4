import { wholeColumns } from "../page/units.ts";
import { abandonEnclosures, DEEPEST_DIVERSION, divertEnclosures } from "./enclosures.ts";
import { COLUMNS, GUTTER, hangOf, listKinds, startItem } from "./items.ts";
import type { Line } from "./line.ts";
import { Output } from "./output.ts";
import { COLUMN, DISPLAY_INDENT, type List, type Macros, type Page } from "./page.ts";
import { lengthOf, sampleWidth } from "./widths.ts";

/** Sets the tab stops of a column list. The more columns, the narrower the space between them. */
function setColumns(line: Line, list: List, samples: string[]): void {
  const { page, out } = line;
  const gap = (samples.length < 5 ? 4 : samples.length === 5 ? 3 : 1) * COLUMN;
  let stops = "";
  list.width = 0;
  for (const sample of samples) {
    list.width += (sampleWidth(page, sample, list) ?? page.roff.width(sample)) + gap;
    stops += ` ${list.width}u`;
  }
  out.request(`${stops && `.ta${stops}\n`}.linetabs 1\n.nf${list.compact ? "" : "\n.sp"}`);
}

/** Applies the options of `.Bl`, and returns its other arguments. */
function readOptions(page: Page, list: List, args: string[]): string[] {
  const others: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const option = args[i];
    if (option === "-compact") {
      list.compact = true;
    } else if (option === "-width") {
      const value = args[++i] ?? "";
      list.width = sampleWidth(page, value, list) ?? lengthOf(page, value);
    } else if (option === "-offset") {
      const value = args[++i] ?? "";
      list.offset = value === "indent" ? DISPLAY_INDENT : wholeColumns(lengthOf(page, value));
    } else if (option === "-nested") {
      const outer = page.lists.at(-1);
      list.prefix = outer ? `${outer.prefix}${outer.kind === list.kind ? outer.items : 0}.` : "";
      list.width += list.prefix.length * COLUMN;
    } else {
      others.push(option);
    }
  }
  return others;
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
  };
  const others = readOptions(page, list, args);
  page.lists.push(list);
  if (list.offset !== 0) line.out.request(`.in +${list.offset}u`);
  if (kind === COLUMNS) setColumns(line, list, others);
  else if (named && others.length > 0) page.roff.report("usage", `.Bl ignores ${others[0]}; remove it`);
}

function endHead(page: Page, out: Output, list: List, width: number): void {
  list.kind.afterHead?.(out, list, width);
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
      if (head.unfinished !== "") out.text(line.font);
      endHead(page, out, list, page.roff.width(head.unfinished));
      return;
    }
    out.switchEnvironment(".\x1amdoc:begin-head");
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
  out.switchEnvironment(".\x1amdoc:end-box \x1amdoc:head\n.\x1amdoc:place-head");
}

/** Ends whatever the current item has left open. */
function endItem(page: Page, out: Output, list: List): void {
  abandonEnclosures(page, out, list.depth);
  if (!list.headDiverted) return;
  list.headDiverted = false;
  out.switchEnvironment(".\x1amdoc:end-box \x1amdoc:head");
  out.text("\\*[\x1amdoc:head]");
}

/** Reports and forgets the open lists, as a heading and the end of the document do. */
export function abandonLists(page: Page, out: Output): void {
  page.abandonedLists += page.lists.length;
  for (const list of page.lists) page.reportOpen("unclosed-list", list);
  for (let list = page.lists.pop(); list; list = page.lists.pop()) endItem(page, out, list);
}

function item(line: Line): void {
  const { page, out } = line;
  const list = page.lists.at(-1);
  if (!list) {
    if (page.abandonedLists === 0) {
      page.roff.report("item-outside-list", ".It is outside any list; put .Bl before it");
      page.abandonedLists = 1;
    }
    out.request(".br");
    line.joined = true;
    return;
  }
  endItem(page, out, list);
  const { kind } = list;
  if (kind.item) {
    kind.item(line, list);
    return;
  }
  startItem(page, out, list, !list.compact);
  if (!kind.mark) {
    readHead(line, list);
    return;
  }
  if (line.next !== undefined) {
    page.roff.report("bad-argument", "items of this kind of list have no head; move the text to the next line");
  }
  const mark = kind.mark(list);
  out.text(mark);
  endHead(page, out, list, page.roff.width(mark));
  line.joined = true;
}

function endList(line: Line): void {
  const { page, out } = line;
  line.dropRest();
  const list = page.lists.pop();
  if (!list) {
    if (page.abandonedLists > 0) page.abandonedLists--;
    else page.reportStray("El", "Bl", page.displays.at(-1));
    out.request(`.in -${GUTTER}u`);
    return;
  }
  list.reportWrongEnd?.();
  endItem(page, out, list);
  if (list.kind === COLUMNS)
    out.request(`.ta T .5i\n.linetabs 0\n.fi\n.in -${list.offset + (list.items > 0 ? list.width : 0)}u`);
  else out.request(`.in -${hangOf(list) + list.offset}u`);
}

export const lists: Macros = {
  /** `.Bl -kind [-width value] [-offset value] [-compact] [column ...]` */
  Bl: { run: beginList },
  It: { parsed: true, run: item },
  El: { run: endList },

  /** `Ta`: the next column. */
  Ta: {
    callable: true,
    tight: true,
    run(line) {
      const inColumns = line.page.lists.at(-1)?.kind === COLUMNS;
      line.joined = true;
      if (line.leading && !inColumns) return line.dropRest();
      // Elsewhere the tab is measured from where it stands, not from the start of the line.
      if (!inColumns && !line.head) line.out.interrupt();
      line.out.text("\t");
    },
  },

  /** Follows the diversion of a head, when its width is known. */
  "\x1amdoc:place-head": {
    run({ page, out }) {
      const list = page.lists.at(-1);
      if (!list) return;
      out.unhyphenated("\\*[\x1amdoc:head]");
      endHead(page, out, list, page.register("dl"));
      out.restoreHyphenation(undefined);
    },
  },
};
