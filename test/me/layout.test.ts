import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { faults, lines, run, words } from "../support.ts";

const paper = (body) => body.split("|");
const continuous = { continuous: true };
const printed = (body, options = continuous) => lines(paper(body), options).filter((line) => line !== "");
const pages = (body) => {
  const all = run(paper(body)).output.split("\n");
  return Array.from({ length: Math.floor(all.length / 66) }, (_, n) => all.slice(66 * n, 66 * n + 66));
};

test("the sample is detected, and has no fault", () => {
  const text = readFileSync(new URL("../../samples/kiln.me", import.meta.url), "utf8");
  expect(faults(text)).toEqual([]);
  expect(run(text).output).toBe(run(text, { macros: ["me"] }).output);
});

test.each([
  ["paragraphs", ".pp|a|.lp|b", ["     a", "b"]],
  ["a tag, beside its text or above it", ".ip x|a|.ip longer|b", ["x    a", "longer", "     b"]],
  [
    "numbered items, which count again after a paragraph",
    ".np|a|.np|b|.lp|.np|c",
    [" (1)   a", " (2)   b", " (1)   c"],
  ],
  ["bullets", ".lp|.bu|a|.bu|b", [" • a", " • b"]],
  ["section numbers", ".sh 1 A|.sh 2 B|.sh 2 C|.sh 1 D", ["1.  A", "1.1.  B", "1.2.  C", "2.  D"]],
  ["a section number that is given", ".sh 2 A 4 7|.sh 2 B", ["4.7.  A", "4.8.  B"]],
  ["sections indented by depth", ".nr si 3n|.sh 1 A|.sh 2 B|.lp|c", ["1.  A", "   1.1.  B", "      c"]],
  ["lists, line for line", ".(l|a|b|.)l|.(l L|c|.)l", ["    a", "    b", "c"]],
  ["a quotation, filled", ".(q|a|b|.)q", ["    a b"]],
  ["a block centred as a whole", ".lp|.(c|.nf|a|abcd|.)c", [`${" ".repeat(28)}a`, `${" ".repeat(28)}abcd`]],
  ["delayed text", ".lp|a\\*#|.(d|\\*# note|.)d|b|.pd", ["a[1] b", "[1] note"]],
])("sets %s", (_, body, expected) => {
  expect(printed(body)).toEqual(expected);
});

test("a footnote stands at the foot of its page, or after its paragraph when there are no pages", () => {
  const body = ".lp|a\\**|.(f|\\**note|.)f|b|.lp|c";
  const [page] = pages(body);
  expect(page.findIndex((line) => line.includes("1note"))).toBeGreaterThan(55);
  expect(words(paper(body), continuous)).toMatch(/^a1 b _+ 1note c$/);
});

test("a keep that does not fit goes to the next page whole", () => {
  const [first, second] = pages(".lp|a|.sp 49|.(b|one|two|three|four|.)b");
  expect(first.join("")).toBe("a");
  expect(second.join("")).toMatch(/one +two +three +four/);
});

test("text passes a floating keep that does not fit", () => {
  expect(words(paper(".lp|a|.sp 48|.(z|one|two|three|four|five|.)z|b"))).toBe("a b one two three four five");
});

test("odd and even pages have their own titles", () => {
  const [first, second] = pages(".oh 'odd''%'|.eh '%''even'|.lp|a|.bp|b");
  expect(first[4]).toMatch(/^odd +1$/);
  expect(second[4]).toMatch(/^2 +even$/);
});

test("a second column stands beside the first, and below it on one long page", () => {
  const body = ".lp|.2c|left|.bc|right";
  expect(printed(body, {})).toEqual([`left${" ".repeat(28)}right`]);
  expect(printed(body)).toEqual(["left", "right"]);
});

test("an index has the page of each entry", () => {
  expect(words(paper(".lp|a|.bp|b|.(x|Knots|.)x|.bp|.xp"))).toMatch(/Knots \.+ 2$/);
});

test("chapters have numbers, and appendixes letters", () => {
  expect(words(paper(".++ C|.+c Rope|.++ A|.+c Twine"), continuous)).toBe("CHAPTER 1 Rope APPENDIX A Twine");
});

test("the width option outranks .ll", () => {
  const widths = printed(`.ll 7i|.lp|${"word ".repeat(40)}`, { width: 40 }).map((line) => line.length);
  expect(Math.max(...widths)).toBe(40);
});

test("a record from refer is printed with its punctuation", () => {
  const record = ".lp|.]<|.ds [F 1|.]-|.ds [A A. Potter|.ds [T Glazes|.ds [I Shed Press|.ds [D 1980|.][ 2 book|.]>";
  expect(words(paper(record), continuous)).toBe("References 1. A. Potter, Glazes, Shed Press (1980).");
});

test("a gremlin picture leaves a mark with its file's name", () => {
  expect(words(paper(".lp|a|.GS C|height 3|file pot.g|.GE|b"))).toBe("a [picture: pot.g] b");
});

test("the reading layout numbers a footnote that has no mark, and keeps the author's own", () => {
  const read = (body) => words(paper(body), { read: true }).replace(/ —+/, "");
  expect(read(".lp|a\\**|.(f|\\**one|.)f|b|.(f|two|.)f")).toBe("a[1] b [2] [1] one [2] two");
  expect(read(".lp|a*|.(f|*one|.)f")).toBe("a* *one");
});

test("a tag's text stays in line when a narrow window shrinks the indent", () => {
  const [first, second] = printed(`.ba 15|.ip x 8|${"word ".repeat(20)}`, { read: true, width: 50 });
  expect(first.indexOf("word")).toBe(second.indexOf("word"));
});

test("Markdown has the title, the headings, and footnotes without their typed marks", () => {
  const body = ".(l C|Rope|.sp|A. Potter|.)l|.sh 1 Knots|.lp|a*|.(f|*one|.)f|.uh Hitches|.uh References";
  const blocks = printed(body, { device: "markdown" }).map((line) => line.replace("\\", ""));
  expect(blocks).toEqual(["# Rope", "A. Potter", "## 1. Knots", "a[^1]", "### Hitches", "## References", "[^1]: one"]);
});

test("a citation does not split its paragraph in Markdown", () => {
  const [first] = printed(".lp|before|.[|%A A. Potter|%T Glazes|.]|after", { device: "markdown" });
  expect(first).toMatch(/^before .*1.* after$/);
});

test.each([{}, { read: true }])("a note's mark may be a macro's argument (%j)", (options) => {
  const note = (text) => [".(f", `\\**${text}`, ".)f"];
  const paper = [".lp", ".i tide \\**,", ...note("high"), ".q ebb \\**;", ...note("low"), ".b moon \\*#."];
  expect(run(paper, options).diagnostics).toEqual([]);
  expect(words(paper, options)).toMatch(/^tide\[?1\]?, “ebb”\[?2\]?; moon\[1\]\./);
});

test("the old strings for a superscript are no long name", () => {
  const paper = [".ds tide ebb", ".lp", "\\*[tide] x\\*[2\\*] and \\*[[3]\\*] \\*[tide]"];
  expect(faults(paper)).toEqual([]);
  expect(words(paper)).toBe("ebb x2 and [3] ebb");
  expect(words(paper, { read: true })).toContain("x^2");
});

test("the paragraphs and displays of ms work", () => {
  expect(printed(".lp|a|.DS|b|c|.DE|.IP tag|d").map((line) => line.trim())).toEqual(["a", "b", "c", "tag  d"]);
});
