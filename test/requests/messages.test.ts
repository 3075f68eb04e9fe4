import { expect, test } from "vitest";
import { faults, lines, run, words } from "../support.ts";

test("tm writes its line in copy mode, without leading spaces", () => {
  const input = [".nr x 3", ".tm    x is \\nx, \\fBnot\\fP \\\\nx", ".tm"];
  expect(run(input).messages).toBe("x is 3, \\fBnot\\fP \\nx\n\n");
});

test("tm1 and tmc keep spaces after a quote, and tmc ends no line", () => {
  const input = ['.tmc "  a', '.tm1 "  b'];
  expect(run(input).messages).toBe("  a  b\n");
});

test("tm neither prints nor breaks", () => {
  const input = ["a", ".tm message", "b"];
  expect(lines(input)).toEqual(["a b"]);
});

test("ab stops the document, which is then not complete", () => {
  const { output, complete, diagnostics } = run(["before", ".ab no paper", "after"]);
  expect([output.trim(), complete]).toEqual(["before", false]);
  expect(diagnostics).toMatchObject([{ line: 2, rule: "aborted", message: expect.stringContaining("no paper") }]);
});

test("pm lists the macros and strings with their sizes, and with t only the total", () => {
  const input = [".ds word abc", ".de line", "abcd", ".."];
  const all = run([...input, ".pm"]).messages;
  expect(all).toMatch(/^word\t3$/m);
  expect(all).toMatch(/^line\t5$/m);
  expect(run([...input, ".pm t"]).messages).toBe(all.match(/^total\t\d+\n/m)[0]);
});

test("pnr lists the registers", () => {
  expect(run([".nr count 12", ".pnr"]).messages).toMatch(/^count\t12$/m);
});

test("ptr lists the page traps", () => {
  const input = [".wh 2 a", ".wh -3 b", ".ptr"];
  expect(run(input).messages).toBe("a\t80\nb\t-120\n");
});

test("formatting goes on after lesser errors", () => {
  const input = ["a", ".nosuch", "b", "c\\[nosuch]"];
  expect(words(input)).toBe("a b c");
  expect(faults(input)).toEqual(["2 undefined-macro", "4 unknown-character"]);
});
