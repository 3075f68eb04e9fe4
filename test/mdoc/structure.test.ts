import { expect, test } from "vitest";
import { run } from "../support.ts";
import { page } from "./page.ts";

/** The Markdown after the last heading, without the footer. */
function markdown(input) {
  const { output } = run(page(input), { device: "markdown" });
  return output.slice(output.indexOf("\n\n", output.lastIndexOf("\n#")), output.lastIndexOf("\n---\n")).trim();
}

test("a head that runs over several lines is one term", () => {
  const input = [".Bl -tag -width Ds", ".It Xo", ".Ic moor", ".Op Ar berth", ".Xc", "Tie up.", ".El", "After."];
  expect(markdown(input)).toBe("- **moor** [*berth*]\n\n  Tie up.\n\nAfter.");
});

test("an item keeps its body, however little that is indented", () => {
  expect(markdown([".Bl -ohang", ".It Ebb", "Falling.", ".El"])).toBe("- Ebb\n\n  Falling.");
});

test("a column list is a table, whether Ta or tabs part its cells", () => {
  const input = [".Bl -column a b", ".Sy Tide Ta Sy Hour", ".It low Ta 6", '.It "high\t12"', ".El"];
  expect(markdown(input)).toBe("| **Tide** | **Hour** |\n| --- | --- |\n| low | 6 |\n| high | 12 |");
});

test("a heading ends a table that was left open", () => {
  expect(markdown([".Bl -column a b", ".It low Ta 6", ".Sh NOTES", "Free."])).toBe("Free.");
});

test("a run of literal lines is one listing", () => {
  expect(markdown(["Type", ".Dl one", ".Dl two", "and wait."])).toBe("Type\n\n```\none\ntwo\n```\n\nand wait.");
});

test("literal text is code, and the punctuation after it is not", () => {
  expect(markdown([".Ql a b ,", ".Li c ,", ".Ev HOME ."])).toBe("`a b`, `c`, `HOME`.");
});

test("addresses and sections are linked", () => {
  expect(markdown([".Lk https://example.org/ the chart ,", ".Sx NAME ."])).toBe(
    "[the chart](https://example.org/), [*NAME*](#name).",
  );
});

test("a function stays with its type", () => {
  expect(markdown([".Sh SYNOPSIS", ".Ft int", ".Fn moor void"])).toBe("*int*\\\n**moor**(*void*);");
});
