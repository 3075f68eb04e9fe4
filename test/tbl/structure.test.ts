import { expect, test } from "vitest";
import { run } from "../support.ts";

const html = (...body) => run([".TS", ...body, ".TE"], { device: "html", fragment: true }).output;
const headings = (...body) => html(...body).match(/<th\b/g)?.length ?? 0;

test("cells keep their spans and their roff", () => {
  const output = html("c s", "l r", "^ r.", "Sizes", "\\fBsand\\fP\t1", "\tT{", ".if 1 two", "T}");
  expect(output).toMatch(/colspan="2"[^>]*>Sizes</);
  expect(output).toMatch(/rowspan="2"[^>]*><(b|strong)>sand</);
  expect(output).toMatch(/right[^>]*>two</);
});

test("a row of rules is no row", () => {
  expect(html("l l.", "a\tb", "_\t_", "c\td").match(/<tr\b/g)).toHaveLength(2);
});

test.each([
  ["a rule", ["l l.", "a\tb", "_", "c\td", "e\tf"], 2],
  ["a bold format", ["lb lb", "l l.", "a\tb", "c\td"], 2],
  ["names over numbers", ["l l.", "stone\tsize", "sand\t2", "gravel\t20"], 2],
  ["nothing, where all rows are alike", ["l l.", "a\tb", "c\td", "e\tf"], 0],
  ["nothing, where all rows are ruled", ["l l.", "a\tb", "_", "c\td", "_", "e\tf"], 0],
])("a heading is shown by %s", (_, body, count) => {
  expect(headings(...body)).toBe(count);
});
