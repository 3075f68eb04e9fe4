import {
  adjust,
  BREAK,
  call,
  FITTED_INDENTS,
  fill,
  hang,
  indent,
  lineLength,
  NO_SPACE,
  SPACE,
} from "../language/operations.ts";
import { Adjust } from "../line/environment.ts";
import { abandonEnclosures } from "./enclosures.ts";
import { BOLD } from "./fonts.ts";
import type { Line, Macro, Macros } from "./line.ts";
import { abandonLists } from "./lists.ts";
import type { Output } from "./output.ts";
import { COLUMN, DEFAULT_TABS, type Page, Synopsis } from "./page.ts";
import { missingArgument } from "./phrases.ts";
import { abandonReference } from "./references.ts";
import { pageRole } from "./titles.ts";

/** Reports what may not go on past a heading, and prints the text that it holds back. */
function abandonBlocks(page: Page, out: Output): void {
  abandonReference(page, out);
  abandonLists(page, out);
  abandonEnclosures(page, out, 0);
  if (page.prototype) page.reportOpen("unclosed-block", page.prototype);
  page.prototype = undefined;
}

/** Displays stay in force for a later `.Ed`. Those already reported are the outer ones. */
function reportDisplays(page: Page): void {
  const first = page.displays.findLastIndex((display) => !display.at) + 1;
  for (const display of page.displays.slice(first)) page.reportOpen("unclosed-display", display);
}

function section(line: Line): void {
  const { page, out } = line;
  page.abandonedLists = 0;
  abandonBlocks(page, out);
  reportDisplays(page);
  const [word] = line.peek().split(" ", 1);
  page.mixedCase ||= word === "Name";
  page.section = page.mixedCase ? word.toUpperCase() : word;
  page.synopsis = page.section === "SYNOPSIS" ? new Synopsis() : undefined;
  page.splitAuthors = page.section === "AUTHORS";
  page.afterAuthor = false;
  if (page.section === "NAME") {
    page.titled = true;
    out.request(call("\x1amdoc:start-page"));
  }
  const mode = page.synopsis ? Adjust.Left : page.register("\x1amdoc:adjust");
  out.request(indent(0), lineLength(page.register("LL")), adjust(mode), DEFAULT_TABS, fill(true));
  if (page.inWindow) out.request(FITTED_INDENTS);
  out.request(SPACE, page.need(3), pageRole(page), page.begin("heading", "1"));
  line.after(indent(5 * COLUMN), NO_SPACE, page.end("heading"));
}

function subsection(line: Line): void {
  const { page, out } = line;
  abandonBlocks(page, out);
  out.request(SPACE, page.need(3), DEFAULT_TABS, hang(2 * COLUMN), page.begin("heading", "2"));
  line.after(BREAK, NO_SPACE, page.end("heading"));
}

/** Called again on its own line, a heading's macro only returns to the heading's font. */
function heading(start: (line: Line) => void): Macro {
  return {
    parsed: true,
    run(line) {
      if (line.leading && line.next === undefined) return missingArgument(line, "heading");
      if (line.leading) start(line);
      line.words(BOLD);
    },
  };
}

const paragraph: Macro = {
  run(line) {
    line.out.request(line.page.paragraph);
    line.printRest();
  },
};

/** Headings, paragraphs and the end of the page. */
export const sections: Macros = {
  Sh: heading(section),
  Ss: heading(subsection),
  Pp: paragraph,
  Lp: paragraph,

  /** The end macro. */
  "\x1amdoc:end": {
    run({ page, out }) {
      abandonBlocks(page, out);
      reportDisplays(page);
      for (const block of page.fontBlocks) page.reportOpen("unclosed-block", block);
      for (const keep of page.keeps) page.reportOpen("unclosed-keep", keep);
      out.request(call(page.titled ? "\x1amdoc:end-page" : "\x1amdoc:end-untitled"));
    },
  },
};
