import { describe, expect, test } from "vitest";
import { lines, words } from "../support.ts";

const ms = { macros: "ms" };
const prose = Array(40).fill("the tide comes in");
const longest = (output) => Math.max(...output.map((line) => line.length));

describe("a chosen width", () => {
  test("outranks the document's lengths, in text and in footnotes", () => {
    const input = [".nr LL 70n", ".nr FL 70n", ".LP", ...prose, ".FS", ...prose, ".FE"];
    expect(longest(lines(input, { ...ms, width: 40 }))).toBe(40);
  });

  test("has two columns only when it is wide enough", () => {
    const input = [".LP", ".2C", ...prose];
    expect(longest(lines(input, { ...ms, width: 90 }))).toBe(42);
    expect(longest(lines(input, { ...ms, width: 50 }))).toBe(50);
  });
});

describe("a continuous page", () => {
  const continuous = { ...ms, continuous: true };

  test("has no cover, margins, running heads or columns", () => {
    const rows = Array.from({ length: 150 }, (_, i) => `row${i}`);
    const input = [".RP", ".ds CF foot", ".LP", ".2C", ".nf", ...rows];
    expect(lines(input, continuous).filter(Boolean)).toEqual(rows);
  });

  test("prints footnotes at the end of their section", () => {
    const input = [".LP", "a\\**", ".FS", "one", ".FE", "b", ".SH", "next", ".LP", "c\\**", ".FS", "two", ".FE"];
    expect(words(input, continuous)).toMatch(/^a1 b ─+ 1 one next c2 ─+ 2 two$/);
  });
});

describe("an equation", () => {
  test("is centred, with its label at the margin", () => {
    expect(lines([".nr LL 21n", ".EQ (1)", "a = b", ".EN"], ms).at(-1)).toBe("        a = b     (1)");
  });

  test("is broken within its column", () => {
    const output = lines([".LP", ".2C", ".EQ I", "a + b + c + d + e + f + g + h + i + j", ".EN"], ms).filter(Boolean);
    expect(output.map((line) => line.search(/\S/))).toEqual([5, 7]);
    expect(longest(output)).toBeLessThanOrEqual(28);
  });
});

test("a footnote before the first paragraph stays above the bottom margin", () => {
  expect(lines([".FS", "note", ".FE", ".LP", "text"], ms)).toHaveLength(60);
});

test("the second column ends above a footnote that spans the page", () => {
  const input = [".LP", "a", ".FS", "wide ".repeat(9).trim(), ".FE", ".2C", ".nf", ...Array(120).fill("row")];
  expect(lines(input, ms)[59]).toBe("wide ".repeat(9).trim());
});
