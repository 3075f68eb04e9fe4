import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { detectPackage } from "../../src/document/detect.ts";
import { faults, lines, run, words } from "../support.ts";

const memo = (body) => body.split("|");
const macros = "mm";
const printed = (body, options = {}) =>
  lines(memo(body), { macros, continuous: true, width: 40, ...options }).filter((line) => line !== "");
/** The lines of each page, without the left margin. */
const pages = (body, options = {}) => {
  const all = run(memo(body), { macros, ...options }).output.split("\n");
  const page = (n) => all.slice(66 * n, 66 * n + 66).map((line) => line.slice(7));
  return Array.from({ length: Math.floor(all.length / 66) }, (_, n) => page(n));
};
const numbered = (count) => Array.from({ length: count }, (_, n) => `line${n}`).join("|");
const sample = readFileSync(new URL("../../samples/gauge.mm", import.meta.url), "utf8");

test("the sample is detected, and has no fault", () => {
  expect(faults(sample)).toEqual([]);
  expect(run(sample).output).toBe(run(sample, { macros }).output);
});

test.each([
  [".TL|t|.AU a|.MT 4", "mm"],
  [".ND today|.WA w|.WE", "mm"],
  [".DS|a|.DE|.P|b", "mm"],
  [".H 1 a|.TS H|l.|a|.TH N|.TE", "mm"],
  [".TL|t|.AU|a|.PP|.BL", "ms"],
  [".TL|t|.so macros|.H 1 a", "ms"],
  [".MT a@example.org|.ME", "man"],
])("%s is %s", (body, wanted) => {
  expect(detectPackage(memo(body).join("\n")).wanted).toBe(wanted);
});

test.each([
  ["paragraphs", ".P|a|.P 1|b|.nr Pt 1|.P|c", ["a", "     b", "     c"]],
  ["Pt 2, which spares the paragraph after a display", ".nr Pt 2|.DS|a|.DE|.P|b|.P|c", ["a", "b", "     c"]],
  ["section numbers", ".H 1 A|.H 2 B|.HU C|.H 2 D|.H 1 E", ["1.  A", "1.1  B", "C", "1.3  D", "2.  E"]],
  ["a heading that runs into its paragraph", ".H 3 A|.P|b", ["0.0.1  A  b"]],
  ["number formats", ".HM I a|.H 1 A|.H 2 B", ["I.  A", "I.a  B"]],
  ["a heading hook", ".de HX|.ds }0 <\\\\$2>|..|.H 2 A", ["<2>A"]],
  ["an appendix", '.APP "" T|.H 2 B', ["               APPENDIX A", "                   T", "A.1  B"]],
  ["nested lists", ".AL|.LI|a|.BL|.LI|b|.LE|.LI|c|.LE|d", ["  1.  a", "         • b", "  2.  c", "d"]],
  ["lettered and bracketed items", ".AL a|.LI|x|.LE|.RL|.LI|y|.LE", ["  a.  x", " [1]  y"]],
  ["marks beside and above their text", ".VL 6 2|.LI a|x|.LI abcdef|y|.LE", ["  a   x", "  abcdef", "      y"]],
  ["a mark before the list's own", ".DL|.LI + 1|x|.LE", [" + — x"]],
  ["displays", ".DS I|a|b|.DE|.DS R|c|.DE", ["     a", "     b", `${" ".repeat(39)}c`]],
  ["a centred block", ".DS CB|a|abcd|.DE", [`${" ".repeat(18)}a`, `${" ".repeat(18)}abcd`]],
  ["captions", ".FG a|.FG b X 1", ["              Figure 1.  a", "             Figure 2X.  b"]],
  ["verbatim text", ".VERBON 1|a\\fBb|.VERBOFF|c\\(emd", ["a\\fBb", "c—d"]],
  ["a screen", "a|.SS|b|c|.SE|d", ["a", "b", "c", "d"]],
  ["a box", ".ll 8|.B1|a|.B2", ["┌──────┐", "│a     │", "└──────┘"]],
  ["text after a boxed table", ".TS|box;|l.|a|.TE|b", ["┌──┐", "│a │", "└──┘", "b"]],
  ["texts side by side", ".MULB 5 2 5|a|.br|b|.MULN|c|.MULE|d", ["a      c", "b", "d"]],
  ["a footnote after its paragraph", "a\\*F|.FS|n|.FE|b|.P|c", ["a1 b", "——————————", "1. n", "c"]],
  ["references", "a\\*(Rf|.RS x|r|.RF|b\\*x", ["a[1] b[1]", "               REFERENCES", "  1. r"]],
  ["a cross-reference", ".H 2 A|.SETR a|see|.GETHN a", ["0.1  A", "see 0.1"]],
  ["notations", ".NS|a|.NS 5|b|.NE", ["Copy to", "a", "Enc.", "b"]],
])("%s", (_, body, expected) => {
  expect(printed(body)).toEqual(expected);
});

test("of several spaces in a row, the largest counts", () => {
  expect(lines(memo("a|.SP|.SP 2|.P|b"), { macros, continuous: true, width: 40 })).toEqual(["a", "", "", "b"]);
});

test("headers and footers differ by page, and know its number", () => {
  const [first, second] = pages(`.PH "'p\\\\\\\\nP'''"|.OH "'odd'''"|.EF "'even'''"|a|.SK|b`);
  expect([first[3], first[4], first[7], first[62]]).toEqual(["p1", "odd", "a", ""]);
  expect([second[3], second[4], second[7], second[62]]).toEqual(["p2", "", "b", "even"]);
});

test("setting P numbers the next page", () => {
  expect(pages("a|.nr P 6|.SK|b")[1][3].trim()).toBe("‐ 7 ‐");
});

test("footnotes stand at the foot of the page", () => {
  const [page] = pages(`a\\*F|.FS|n|.FE|.nf|${numbered(60)}`);
  expect(page.slice(57, 62)).toEqual(["line49", "", "_".repeat(20), "", "1. n"]);
});

test.each([
  ["a footnote", `.FS|.nf|${numbered(130)}|.FE`],
  ["a float", `.DF|${numbered(130)}|.DE`],
  ["a box", `.B1|.nf|${numbered(130)}|.B2`],
])("%s taller than a page loses no line", (_, body) => {
  expect(words(memo(`text|${body}`), { macros }).match(/line\d+/g)).toEqual(memo(numbered(130)));
});

test("a display moves to the next page whole, and text fills the page before a float", () => {
  const body = (macro) => `.nf|${numbered(50)}|${macro}|a|b|c|d|e|.DE|after`;
  const [kept, floated] = [pages(body(".DS")), pages(body(".DF"))];
  expect(kept[1].slice(7, 14)).toEqual(["a", "b", "c", "d", "e", "", "after"]);
  expect([floated[0][57], floated[1][7]]).toEqual(["after", "a"]);
});

test("a display too wide for its column spans the page", () => {
  const wide = "w".repeat(50);
  expect(pages(`.2C|a|.DS|${wide}|.DE|b|.NCOL|c`)[0].slice(7, 12)).toEqual(["a", "", wide, "", `b${" ".repeat(31)}c`]);
});

test("the contents give each heading's page, after dots", () => {
  const [, , contents] = pages(".H 1 A|.SK|.H 2 B|.TC");
  expect(contents.slice(11, 13)).toEqual([`1.  A ${".".repeat(52)} 1`, `    1.1  B ${".".repeat(47)} 2`]);
  expect(contents[63].trim()).toBe("i");
});

test("after .INITR a cross-reference may come before its label, and messages come once", () => {
  const body = ".INITR x|.tm once|.GETR late|.GETST figure|.SK|.H 2 A|.SETR late|.FG a x 1 figure";
  expect(pages(body)[0][7]).toBe("See chapter 0.1, page 2.  1x");
  expect(run(memo(body), { macros }).messages).toBe("once\n");
});

test("the index is sorted, and repeats nothing", () => {
  const index = pages("a|.IND pier|.IND Buoy red|.IND pier|.SK|.IND anchor|b|.INDP")[2];
  expect(index.slice(10, 14)).toEqual(["anchor, 2", "Buoy, red, 1", "pier, 1", ""]);
});

test("a memorandum's subject wraps beside its date and author", () => {
  const [page] = pages(".ND today|.TL|A subject that is too long for one line|.AU Team|.MT 0|text");
  expect(page.slice(11, 14)).toEqual([
    "subject: A subject that is too     date: today",
    "         long for one line",
    "                                   from: Team",
  ]);
});

test.each([
  ["with no .MT", ".TL|title|.AU author|.AS|abstract|.AE|.P|text"],
  ["with the abstract after .MT", ".TL|title|.AU author|.MT 4|.AS 2|abstract|.AE|text"],
  ["on a cover", ".COVER|.ND|.TL|title|.AU author|.AS|abstract|.AE|.COVEND|text"],
])("the front matter is printed %s", (_, body) => {
  expect(printed(body).map((line) => line.trim())).toEqual(["title", "author", "ABSTRACT", "abstract", "text"]);
});

test("a letter", () => {
  const right = (text) => `${" ".repeat(20)}${text}`;
  expect(printed(".ND today|.WA Clerk|Quay|.WE|.IA Pilot|Pier|.IE|.LO SA Hello,|.LT|.P|text|.FC|.SG")).toEqual([
    ...["Quay", "today"].map(right),
    ...["Pilot", "Pier", "Hello,", "text"],
    ...["Yours very truly,", "Clerk"].map(right),
  ]);
});

test("a work that refer has resolved is a footnote, or one of the references", () => {
  const cite = "a|.[|%Q Coast Survey|%T Tides|%I Harbour Press|.]";
  expect(printed(cite).at(-1)).toBe("1. Coast Survey, Tides, Harbour Press.");
  expect(printed(`.R1|accumulate|.R2|${cite}`).slice(-2)).toEqual([
    "               REFERENCES",
    "  1. Coast Survey, Tides, Harbour Press.",
  ]);
});

test("the reading layout fits the sample to a narrow window", () => {
  const all = lines(sample, { read: true, width: 36 });
  expect(Math.max(...all.map((line) => line.length))).toBeLessThanOrEqual(36);
  expect(all.join(" ")).toMatch(/well,\[\*1\].*\[\*1\] A stilling well/);
});

test("Markdown keeps the sample's structure", () => {
  const { output } = run(sample, { device: "markdown" });
  expect(output).toMatch(/^# Moving the tide gauge to the north pier$/m);
  expect(output).toMatch(/^### 2\.1 +The site$/m);
  expect(output).toMatch(/^- two metres/m);
  expect(output).toMatch(/^1\. +Fix a new well/m);
  expect(output).toMatch(/^\[\^1\]: A stilling well/m);
  expect(output).not.toContain("CONTENTS");
});
