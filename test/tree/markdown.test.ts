import { expect, test } from "vitest";
import { markdown, page } from "./support.ts";

test("an option is an item, with its text below it", () => {
  expect(markdown(page(".TP", '.BI \\-o " file"', "Write here."))).toBe("- **-o** *file*\n\n  Write here.");
});

test("a fence is longer than any in its listing", () => {
  expect(markdown(page(".EX", "```", "a", ".EE"))).toBe("````\n```\na\n````");
});

test("a plain table is a pipe table, and one with spans is HTML", () => {
  expect(markdown(page(".TS", "lb rb", "l r.", "Name\tSize", "a|b\t1", ".TE"))).toBe(
    "| **Name** | **Size** |\n| --- | --: |\n| a\\|b | 1 |",
  );
  expect(markdown(page(".TS", "l s", "l l.", "wide", "a\tb", ".TE"))).toMatch(/^<table>\n<tr><t[dh] colspan="2">wide/);
});

test("footnotes and equations are GitHub's", () => {
  expect(markdown([".PP", "Text.\\**", ".FS", "The note.", ".FE", ".EQ", "a over b", ".EN"])).toBe(
    "Text.[^1]\n\n$$\n\\frac{a}{b}\n$$\n\n[^1]: The note.",
  );
});

test.each(["snake_case_name", "a * b", "[optional]", "a < b > c", "AT&T", "costs $5", "C# and 50%", "one ` alone"])(
  "%s needs no escape",
  (text) => {
    expect(markdown(page(text))).toBe(text);
  },
);
