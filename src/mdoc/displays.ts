import {
  adjust,
  BREAK,
  call,
  fill,
  include,
  indentBy,
  type Operation,
  SPACE,
  tabsEvery,
} from "../language/operations.ts";
import { Adjust } from "../line/environment.ts";
import { BOLD, fontAt, ITALIC, ROMAN } from "./fonts.ts";
import type { Line, Macros } from "./line.ts";
import { type Content, NOTHING } from "./output.ts";
import { COLUMN, DEFAULT_TABS, DISPLAY_INDENT, type Page } from "./page.ts";
import { lengthOf } from "./widths.ts";

/** The kinds of display, with the requests that start each. */
const DISPLAY_KINDS = new Map<string, (page: Page) => Content>([
  ["-literal", () => [tabsEvery(8 * COLUMN), fill(false)]],
  ["-unfilled", () => fill(false)],
  ["-filled", () => [adjust(Adjust.Both), fill(true)]],
  // The lowest bit of the mode turns adjusting on.
  ["-ragged", (page: Page) => [adjust(page.register(".j") & ~1), fill(true)]],
  ["-centered", () => [adjust(Adjust.Centre), fill(true)]],
]);

function blockFont(page: Page, name: string): Operation | undefined {
  if (name === "Li" || name === "-literal") return page.literal;
  if (name === "Em" || name === "-emphasis") return ITALIC;
  return name === "Sy" || name === "-symbolic" ? BOLD : undefined;
}

function offsetOf(page: Page, value: string): number {
  switch (value) {
    case "left":
      return 0;
    case "indent":
      return DISPLAY_INDENT;
    case "indent-two":
      return 2 * DISPLAY_INDENT;
    case "center":
      return Math.trunc((page.register(".l") - page.register(".i")) / 4);
    case "right":
      return Math.trunc(page.register(".l") / 3);
    default:
      return lengthOf(page, value);
  }
}

/** The argument of `-file`. Another option in its place is used up, and names no file. */
function fileName(line: Line): string {
  const name = line.take();
  if (name !== "" && !name.startsWith("-")) return name;
  line.page.roff.report("bad-argument", ".Bd -file names no file; add the name or remove the option");
  return "";
}

function beginDisplay(line: Line): void {
  const { page, out } = line;
  const kind = line.peek();
  const start = DISPLAY_KINDS.get(kind);
  if (start) line.take();
  else page.roff.report("bad-argument", ".Bd must name the kind of display first, such as -literal or -ragged");
  if (kind === "") {
    page.displays.push({ ...page.open("Bd", "Ed"), restore: BREAK });
    return;
  }
  let offset = 0;
  let compact = false;
  let file = "";
  while (line.next !== undefined) {
    const option = line.take();
    if (option === "-compact") compact = true;
    else if (option === "-offset") offset = page.offset(offsetOf(page, line.take()));
    else if (option === "-file") file = fileName(line);
    else if (start) page.roff.report("usage", `.Bd ignores ${option}; remove it`);
  }
  const role = kind === "-literal" ? "listing" : offset > 0 && /^-(filled|ragged)$/.test(kind) ? "quote" : undefined;
  // A negative offset takes effect only at the end, as in groff.
  const restore = [
    indentBy(-offset),
    fill(page.register(".u") !== 0),
    adjust(page.register(".j")),
    kind === "-literal" ? line.font : NOTHING,
    role ? page.end(role) : page.begin("paragraph"),
  ];
  page.displays.push({ opener: "Bd", closer: "Ed", at: page.position, restore });
  if (start) out.request(start(page));
  out.request(indentBy(Math.max(offset, 0)), compact ? NOTHING : SPACE, page.need(2), page.begin(role ?? "paragraph"));
  if (file) out.request(include(file));
}

/** Indents the rest of the line as a display of its own. */
function oneLine(line: Line): void {
  const offset = line.page.offset(DISPLAY_INDENT);
  line.out.request(DEFAULT_TABS, indentBy(offset));
  line.after(indentBy(-offset));
  line.joined = true;
}

function quotedLine(line: Line): void {
  oneLine(line);
  line.out.request(line.page.begin("quote"));
  line.after(line.page.end("quote"));
}

function literalLine(line: Line): void {
  const { page, out } = line;
  oneLine(line);
  out.request(ROMAN);
  line.after(line.font);
  line.font = ROMAN;
  if (!page.forTree) return;
  // Unfilled lines are a listing, and so a run of these is one.
  out.request(fill(false));
  line.after(fill(page.register(".u") !== 0));
}

/** Displays, and the other blocks that change how the text in them is set. */
export const displays: Macros = {
  /** `.Bd -kind [-offset value] [-file name] [-compact]` */
  Bd: { run: beginDisplay },
  Ed: {
    run(line) {
      const display = line.page.displays.pop();
      if (!display) line.page.reportStray("Ed", "Bd", line.page.lists.at(-1));
      display?.reportWrongEnd?.();
      line.out.request(display?.restore ?? BREAK);
      line.printWords();
    },
  },

  D1: { parsed: true, run: quotedLine },
  Dl: { parsed: true, run: literalLine },

  /** `.Hf file`: a file's name, and its lines as they are. */
  Hf: {
    run(line) {
      const file = line.take();
      line.refuseRest();
      if (file !== "") line.out.request(call("\x1amdoc:show-file", file));
    },
  },

  /** `.Bf font`: a block in one font. */
  Bf: {
    run(line) {
      const { page } = line;
      const font = blockFont(page, line.take());
      page.fontBlocks.push({ ...page.open("Bf", "Ef"), outerFont: page.register(".f") });
      if (font) line.out.text(font);
      else page.roff.report("bad-argument", ".Bf names no font; use -emphasis, -literal or -symbolic");
      line.refuseRest();
    },
  },
  Ef: {
    run(line) {
      const block = line.page.fontBlocks.pop();
      if (block) line.out.text(fontAt(block.outerFont));
      else line.page.reportStray("Ef", "Bf");
      line.printWords();
    },
  },

  /** `.Bk [-words]`: no line break within the output of any macro line, up to `.Ek`. */
  Bk: {
    run(line) {
      const { page } = line;
      const option = line.next === undefined ? "-words" : line.take();
      if (option !== "-words") page.roff.report("usage", `.Bk ignores ${option}; only -words keeps text together`);
      page.keeps.push(page.open("Bk", "Ek"));
      page.keepWords = option === "-words";
    },
  },
  Ek: {
    run(line) {
      if (!line.page.keeps.pop()) line.page.reportStray("Ek", "Bk");
      line.page.keepWords = false;
      line.printWords();
    },
  },
};
