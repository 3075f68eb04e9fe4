import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { faults, words } from "../support.ts";

const ms = { macros: "ms" };

describe("a block with no end", () => {
  test.each([
    [".DS", "unclosed-display"],
    [".DS B", "unclosed-display"],
    [".CD", "unclosed-display"],
    [".KS", "unclosed-keep"],
    [".KF", "unclosed-keep"],
    [".FS", "unclosed-footnote"],
    [".B1", "unclosed-block"],
    [".XS", "unclosed-block"],
  ])("%s is reported once, where it opens, and its text is printed", (opener, rule) => {
    const input = [".LP", "before", opener, "inside", ".PP", "later"];
    expect(faults(input, ms)).toEqual([`3 ${rule}`]);
    expect(words(input, ms)).toMatch(/before.*inside.*later/);
  });

  test("an abstract is reported, and the paper is printed", () => {
    const input = [".TL", "title", ".AB", "summary", ".NH", "heading", ".PP", "body"];
    expect(faults(input, ms)).toEqual(["3 unclosed-block"]);
    expect(words(input, ms)).toBe("title ABSTRACT summary 1. heading body");
  });

  test.each([".FS", ".KS", ".KF", ".B1", ".DS"])("%s prints all of several pages", (opener) => {
    const rows = Array.from({ length: 200 }, (_, i) => `row${i}`);
    expect(words([".LP", "before", opener, ".nf", ...rows], ms).match(/row\d+/g)).toEqual(rows);
  });

  test("a cover sheet that ends the paper is printed", () => {
    expect(words([".RP", ".TL", "title", ".AB", "summary"], ms)).toMatch(/^title ABSTRACT summary/);
  });

  test("the end of the block around it ends it, and its own late end is no second fault", () => {
    expect(faults([".LP", ".KS", ".B1", "text", ".KE", ".B2"], ms)).toEqual(["3 unclosed-block"]);
  });

  test("a heading ends a footnote", () => {
    expect(words([".LP", "text", ".FS", "note", ".SH", "heading"], ms)).toMatch(/text heading ─+ note/);
  });
});

test.each([".DE", ".KE", ".FE", ".AE", ".B2", ".XE", ".]"])("%s with nothing to end is reported", (closer) => {
  expect(faults([".LP", "text", closer], ms)).toEqual(["3 unmatched-end"]);
});

test.each([".RS", ".RE", ".QS", ".QE"])("%s alone is an unbalanced indent", (macro) => {
  expect(faults([".LP", "text", macro, "more"], ms)).toEqual(["3 unbalanced-indent"]);
});

test.each([
  ".TL A title",
  ".AU A. Team",
  ".AI A place",
  ".SH A heading",
  ".NH 1 Heading",
  ".PP Text",
  ".B one two three four",
  ".IP two words",
  ".IP a 4 text",
])("%s is reported for the text that it drops", (line) => {
  expect(faults([".TL", "title", line, "text"], ms)).toEqual(["3 extra-argument"]);
});

test("a room number, a case number and a heading level are not dropped text", () => {
  expect(faults([".TL 1234", "title", '.AU "MH 1A-100" 5555', "team", ".SH 2", "heading"], ms)).toEqual([]);
});

test("a display that overprints the next column is reported", () => {
  expect(faults([".LP", ".2C", ".DS L", "x".repeat(40), ".DE"], ms)).toEqual(["5 usage"]);
});

test("an indent inside a display is no fault", () => {
  expect(faults([".LP", ".DS", "a", ".RS", "b", ".RE", ".DE"], ms)).toEqual([]);
});

test("the sample paper has no fault", () => {
  expect(faults(readFileSync(new URL("../../samples/doc.tr", import.meta.url), "utf8"), ms)).toEqual([]);
});
