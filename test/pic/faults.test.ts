import { expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { faults, run, words } from "../support.ts";

test("a faulty statement is reported at its line, and its labels are printed", () => {
  const source = [".PS", 'box "sound"', 'box "lost" at Nowhere', 'blob "odd"', ".PE", "after"];
  expect(faults(source)).toEqual(["3 bad-picture", "4 bad-picture"]);
  for (const word of ["sound", "lost", "odd", "after"]) expect(words(source)).toContain(word);
});

test.each([
  ["loop", "for i = 1 to 2 by 0 do { box }"],
  ["macro", "define m { box; m }; m"],
])("an endless %s ends at the limit, with its line", (_, statement) => {
  expect(faults(["text", ".PS", "box", statement, ".PE"], { limits: { work: 200_000 } })).toEqual(["4 limit"]);
});

test("a huge picture is scaled down", () => {
  const { output, diagnostics } = run([".PS", 'box "far" at 1e30,1e30', 'box "near" wid 1e20 at 0,0', ".PE"]);
  expect(diagnostics).toEqual([]);
  expect(output).toMatch(/far.*near/s);
  expect(output.length).toBeLessThan(5000);
});

test("sh is refused, and the message names -U", () => {
  const { diagnostics } = run([".PS", "box", "sh { true }", ".PE"]);
  expect(diagnostics).toMatchObject([{ line: 3, rule: "refused", message: expect.stringContaining("-U") }]);
});

test("a refusal in a picture does not fail a check", () => {
  expect(check(".PS\nsh { true }\n.PE\n")).toMatchObject([{ line: 2, rule: "bad-picture", severity: "style" }]);
});

test("an endless loop that draws nothing meets the limit", () => {
  const { complete, diagnostics } = run([".PS", "for i = 1 to 2 do { i = 1 }", ".PE"], { limits: { work: 100_000 } });
  expect([complete, diagnostics]).toMatchObject([false, [{ line: 2, rule: "limit" }]]);
});

test("copy reads a file as .so does, and a fault is reported in that file", () => {
  const readFile = (name) => (name === "part" ? 'box "copied"\nbox at\n' : undefined);
  const { output, diagnostics } = run([".PS", 'copy "part"', ".PE"], { readFile });
  expect(output).toContain("copied");
  expect(diagnostics).toMatchObject([{ file: "part", line: 2, rule: "bad-picture" }]);
});

test("a file that cannot be read is named", () => {
  expect(words(".PS <plan.pic", { readFile: () => undefined })).toBe("[picture in plan.pic]");
});

test("a control code in a file's name does not reach the terminal", () => {
  expect(words([".PS", 'copy "a\x07b"', ".PE"], { readFile: () => undefined })).toBe("[picture in a<U+0007>b]");
});

test("a picture with no .PE is reported, and the prose after it is kept", () => {
  const source = [".PS", 'box "A"', "arrow", "The box is empty."];
  expect(faults(source)).toEqual(["1 unclosed-picture"]);
  expect(words(source)).toMatch(/│ A .* The box is empty\.$/);
});

test("a drawing program's notes are no faults, and a macro that exists is called", () => {
  const source = [".de NM", ".ds n named", "..", ".PS", "box", "... 0 0 1 1", ".NM", ".XY 1", 'box "\\*n"', ".PE"];
  expect(faults(source)).toEqual([]);
  expect(words(source)).toContain("named");
});
