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

test("a sentence goes on in a line with leading spaces", () => {
  const typed = ["The gauge is read twice a day, and what it shows is", "  written in the book of the harbour."];
  expect(markdown(page(...typed))).toBe(typed.map((line) => line.trim()).join(" "));
  expect(markdown(page("The gauge is read twice a day with these commands:", "  read high", "  read low"))).toMatch(
    /^```/,
  );
});

test("the title of a memo stands below its header block", () => {
  const header = [".tl 'Harbour Group''A. Pilot'", ".tl 'Category: Tides''May 2001'"];
  const text = markdown([...header, ".sp", ".ce 2", "Tide Tables", "<tides-01.txt>", ".sp", "Text."]);
  expect(text).toMatch(/^# Tide Tables\n\n```\nHarbour Group +A\. Pilot\nCategory: Tides +May 2001\n```/);
});

test("in a paper with no headings, a lone line in capitals or bold type is one", () => {
  const paper = ["Text.", ".sp", ".ce", "HIGH WATER", ".sp", "Rises.", ".sp", "\\fBLow water\\fP", ".sp", "Falls."];
  expect(markdown(paper).match(/^#.*/gm)).toEqual(["## HIGH WATER", "## Low water"]);
});

test("a tab beyond the last stop parts two words", () => {
  expect(markdown(page(".ta 2n", ".nf", "ebb\tflow"))).toContain("ebb flow");
});
