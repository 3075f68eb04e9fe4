import { describe, expect, test } from "vitest";
import { lines, run, words } from "../support.ts";

const read = { macros: "ms", read: true, width: 40 };
const markdown = (...input) => run(input, { macros: "ms", device: "markdown" }).output;

describe("the reading layout", () => {
  test("marks a footnote and prints it after its paragraph", () => {
    const input = [".LP", "one", ".FS", "note", ".FE", "two", ".LP", "three"];
    expect(words(input, read)).toMatch(/^one \[1\] two ─+ \[1\] note three$/);
  });

  test("leaves a mark that the author has typed", () => {
    expect(words([".LP", "one*", ".FS", "*note", ".FE"], read)).toMatch(/^one\* ─+ \*note$/);
  });

  test("tells footnotes from citations", () => {
    const input = [".LP", "one\\**", ".FS", "note", ".FE", "two", ".[", "%T Tides", ".]"];
    expect(words(input, read)).toMatch(/^one\[\*1\] two\[1\] ─+ \[\*1\] note \[1\] Tides\.$/);
  });

  test("has one column", () => {
    expect(lines([".LP", ".2C", "a ".repeat(18)], read).filter(Boolean)).toHaveLength(1);
  });

  test("keeps the space after an underlined word", () => {
    expect(words([".LP", ".UL x", "is"], read)).toBe("x is");
  });
});

describe("the tree", () => {
  test("has the title, headings and paragraphs", () => {
    const output = markdown(".TL", "Tides", ".SH", "Spring", ".PP", "one", ".SH 2", "Neap", ".PP", "two");
    expect(output).toBe("# Tides\n\n## Spring\n\none\n\n### Neap\n\ntwo\n");
  });

  test("has listings, quotations and footnotes", () => {
    const output = markdown(".LP", "one\\**", ".FS", "note", ".FE", ".P1", "code", ".P2", ".QP", "said");
    expect(output).toBe("one[^1]\n\n```\ncode\n```\n\n> said\n\n[^1]: note\n");
  });

  test("has a displayed equation with its label", () => {
    expect(markdown(".LP", "one", ".EQ (1)", "a = b", ".EN", "two")).toBe("one\n\n$$\na = b \\tag{1}\n$$\n\ntwo\n");
  });
});
