import { BREAK, call, TRANSPARENT } from "../language/operations.ts";
import { CODE, roman } from "./fonts.ts";
import type { Line, Macro, Macros } from "./line.ts";
import type { Content, Output } from "./output.ts";
import type { Page } from "./page.ts";

type Delimiters = readonly [Content, Content];

/** Each diversion copies the text of those within it, so enclosures nested deeper than this do without. */
export const DEEPEST_DIVERSION = 8;

/** An author's address stands in plain angle brackets. */
function angles(line: Line): Delimiters {
  return line.command === "An" ? ["<", ">"] : ["\\[la]", "\\[ra]"];
}

/** Encloses the rest of the line, but for the punctuation at either end. */
function enclose(line: Line, [left, right]: Delimiters): void {
  if (line.page.synopsis || (line.head && line.page.inWindow)) line.unbreakable = true;
  line.openers();
  line.out.text(left, TRANSPARENT);
  line.closeWith(right);
}

/** In the tree the font sets literal text off, unless it is blank. */
function quoteLiteral(line: Line): void {
  const isCode = line.page.forTree && line.page.roff.plainText(line.peek()).trim() !== "";
  enclose(line, isCode ? [CODE, line.font] : ["\\[oq]", "\\[cq]"]);
  if (isCode) line.font = CODE;
}

function open(line: Line, opener: string, closer: string, left: Content): void {
  line.openers();
  line.out.text(left, TRANSPARENT);
  line.page.enclosures.push({ opener, closer, at: line.page.position, diverted: false });
  line.page.awaited.set(closer, (line.page.awaited.get(closer) ?? 0) + 1);
  line.joined = true;
}

function close(line: Line, opener: string, closer: string, right: Content): void {
  const { page } = line;
  const innermost = page.enclosures.at(-1);
  if (innermost) {
    // `.Xc` prints nothing, and so serves to end any enclosure without its delimiter.
    const awaited = page.awaited.get(closer) ?? 0;
    if (awaited > 0) page.awaited.set(closer, awaited - 1);
    else if (closer !== "Xc" && closer !== "Ec") {
      page.roff.report(
        "unmatched-end",
        `.${closer} closes .${innermost.opener}; write .${innermost.closer}`,
        page.position,
      );
    }
    endInnermost(page, line.out);
  } else {
    page.reportStray(closer, opener);
    line.out.request(BREAK);
  }
  line.out.text(right, TRANSPARENT);
  line.gap();
}

function endInnermost(page: Page, out: Output): void {
  if (!page.enclosures.pop()?.diverted) return;
  const depth = page.enclosures.length;
  const box = `\x1amdoc:enclosure${depth}`;
  // The box within this one has been copied into it, and need not count against the memory limit.
  out.switchEnvironment(call("\x1amdoc:end-box", box, `\x1amdoc:enclosure${depth + 1}`));
  out.unhyphenated(`\\*[${box}]`);
}

/**
 * Starts to collect the text of each enclosure that a line leaves open. The closing delimiter must follow the
 * last word with no space, and only a diversion lets the end of a text line be taken back.
 */
export function divertEnclosures(page: Page, out: Output): void {
  const { enclosures } = page;
  const deepest = Math.min(enclosures.length, DEEPEST_DIVERSION);
  let depth = deepest;
  while (depth > 0 && !enclosures[depth - 1].diverted) depth--;
  for (; depth < deepest; depth++) {
    enclosures[depth].diverted = true;
    out.switchEnvironment(call("\x1amdoc:begin-box", `\x1amdoc:enclosure${depth}`));
  }
}

/** Reports and ends the enclosures beyond `depth`, so that their text is printed. */
export function abandonEnclosures(page: Page, out: Output, depth: number): void {
  if (page.enclosures.length <= depth) return;
  for (const enclosure of page.enclosures.slice(depth)) page.reportOpen("unclosed-block", enclosure);
  while (page.enclosures.length > depth) endInnermost(page, out);
  out.newline();
  out.restoreHyphenation(undefined);
}

function oneLine(delimiters: (line: Line) => Delimiters): Macro {
  return { callable: true, run: (line) => enclose(line, delimiters(line)) };
}

function pair(opener: string, closer: string, delimiters: (line: Line) => Delimiters): Macros {
  return {
    [opener]: { callable: true, forward: true, run: (line) => open(line, opener, closer, delimiters(line)[0]) },
    [closer]: { callable: true, tight: true, run: (line) => close(line, opener, closer, delimiters(line)[1]) },
  };
}

/** The macro that encloses one line, and the two that open and close the same delimiters. */
function family(quote: string, opener: string, closer: string, delimiters: (line: Line) => Delimiters): Macros {
  return { [quote]: oneLine(delimiters), ...pair(opener, closer, delimiters) };
}

/** A delimiter given as an argument, which only a macro at the start of a line takes. */
function given(line: Line): string {
  return line.leading ? line.take() : "";
}

export const enclosures: Macros = {
  ...family("Aq", "Ao", "Ac", angles),
  ...family("Bq", "Bo", "Bc", () => [roman("["), roman("]")]),
  ...family("Brq", "Bro", "Brc", () => ["{", "}"]),
  ...family("Dq", "Do", "Dc", () => ["\\[lq]", "\\[rq]"]),
  Op: oneLine(() => [roman("["), roman("]")]),
  ...pair("Oo", "Oc", () => ["[", "]"]),
  ...family("Pq", "Po", "Pc", () => [roman("("), roman(")")]),
  ...family("Qq", "Qo", "Qc", () => ['"', '"']),
  ...family("Sq", "So", "Sc", () => ["\\[oq]", "\\[cq]"]),
  ...pair("Xo", "Xc", () => ["", ""]),
  Ql: { callable: true, run: quoteLiteral },

  /** `.Eq left right ...`, `.Eo left`, `.Ec right`: delimiters of the page's choice. */
  Eq: oneLine((line) => [given(line), given(line)]),
  Eo: { callable: true, forward: true, run: (line) => open(line, "Eo", "Ec", given(line)) },
  Ec: { callable: true, tight: true, run: (line) => close(line, "Eo", "Ec", given(line)) },

  /** `.Es left right` sets the delimiters of `.En`. */
  En: oneLine((line) => line.page.delimiters),
  Es: {
    callable: true,
    run(line) {
      line.page.delimiters = [line.take(), line.take()];
      line.joined = line.leading;
    },
  },
};
