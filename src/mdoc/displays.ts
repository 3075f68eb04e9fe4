import { type Line, ROMAN } from "./line.ts";
import { DISPLAY_INDENT, type Macros, type Page } from "./page.ts";
import { lengthOf } from "./widths.ts";

/** The kinds of display, with the requests that start each. */
const DISPLAY_KINDS: ReadonlyMap<string, string> = new Map([
  ["-literal", ".ta T 8n\n.nf"],
  ["-unfilled", ".nf"],
  ["-filled", ".ad b\n.fi"],
  ["-ragged", ".na\n.fi"],
  ["-centered", ".ad c\n.fi"],
]);

const BLOCK_FONTS: ReadonlyMap<string, string> = new Map([
  ["Em", "I"],
  ["-emphasis", "I"],
  ["Li", "R"],
  ["-literal", "R"],
  ["Sy", "B"],
  ["-symbolic", "B"],
]);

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
    page.displays.push({ ...page.open("Bd", "Ed"), restore: ".br" });
    return;
  }
  let offset = 0;
  let compact = false;
  let file = "";
  while (line.next !== undefined) {
    const option = line.take();
    if (option === "-compact") compact = true;
    else if (option === "-offset") offset = offsetOf(page, line.take());
    else if (option === "-file") file = fileName(line);
    else if (start) page.roff.report("usage", `.Bd ignores ${option}; remove it`);
  }
  // A negative offset takes effect only at the end, as in groff.
  let restore = `.in -${offset}u\n${page.register(".u") ? ".fi" : ".nf"}\n.ad ${page.register(".j")}`;
  if (kind === "-literal") restore += `\n.ft ${page.register(".f")}`;
  page.displays.push({ opener: "Bd", closer: "Ed", at: page.position, restore });
  if (start) out.request(start);
  out.request(`.in +${Math.max(offset, 0)}u${compact ? "" : "\n.sp"}${page.need(2)}`);
  if (file) out.request(`.so ${file}`);
}

/** Indents the rest of the line as a display of its own. */
function oneLine(line: Line): void {
  line.out.request(`.ta T .5i\n.in +${DISPLAY_INDENT}u`);
  line.after(`.in -${DISPLAY_INDENT}u`);
  line.joined = true;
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
      line.out.request(display?.restore ?? ".br");
      line.dropRest();
    },
  },

  D1: { parsed: true, run: oneLine },
  Dl: {
    parsed: true,
    run(line) {
      const font = line.page.register(".f");
      oneLine(line);
      line.out.request(".ft R");
      line.after(`.ft ${font}`);
      line.font = ROMAN;
    },
  },

  /** `.Hf file`: a file's name, and its lines as they are. */
  Hf: {
    run(line) {
      const file = line.take();
      line.dropRest();
      if (file !== "") line.out.request(`.\x1amdoc:show-file "${file}"`);
    },
  },

  /** `.Bf font`: a block in one font. */
  Bf: {
    run(line) {
      const { page } = line;
      const font = BLOCK_FONTS.get(line.take());
      page.fontBlocks.push({ ...page.open("Bf", "Ef"), outerFont: page.register(".f") });
      if (font) line.out.text(`\\f${font}`);
      else page.roff.report("bad-argument", ".Bf names no font; use -emphasis, -literal or -symbolic");
      line.dropRest();
    },
  },
  Ef: {
    run(line) {
      const block = line.page.fontBlocks.pop();
      if (block) line.out.text(`\\f[${block.outerFont}]`);
      else line.page.reportStray("Ef", "Bf");
      line.dropRest();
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
      line.dropRest();
    },
  },
};
