import { expect, test } from "vitest";
import { faults, lines, run, words } from "../support.ts";

const old = [".ll60", ".in0", ".ls1"];

test.each([
  [[".in+4", "a"], ["    a"]],
  [[".ta8n", "a\tb"], ["a       b"]],
  [[".dsXYtext", "\\*(XY"], ["text"]],
  [[".deXX", "body", "..", ".XX"], ["body"]],
  [[".ifn yes", ".ift no"], ["yes"]],
  [[".nrX 5", ".nrYY6", "\\nX \\n(YY"], ["5 6"]],
  [[".nr x 2", ".in\\nx", "a"], ["  a"]],
  [[".ie0 a", ".el\\{b\\}"], ["b"]],
  [[".lt5", ".tl'a'b'c'"], ["a b c"]],
  [
    ["a", ".sp2", "b"],
    ["a", "", "", "b"],
  ],
  [[".de Hd", "<\\\\$1>", "..", '.Hd"a b"', ".Hd3"], ["<a b> <3>"]],
])("a plausible argument may be glued to its request: %j", (input, expected) => {
  expect(lines(input)).toEqual(expected);
  expect(run(input).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});

test.each([
  ".timer units",
  ".network files",
  ".include files",
  ".service files",
  ".desktop entries",
  ".profile",
  ".tar",
  ".ifdef X",
  ".rmdir",
  ".exe files",
  ".so1",
])("the prose line %j is no glued request", (line) => {
  const input = ["a", line, "b"];
  expect(lines(input)).toEqual(["a b"]);
  expect(faults(input)).toEqual([expect.stringMatching(/^2 (undefined-macro|text-as-request)$/)]);
});

test("a long name that is defined is never split", () => {
  expect(lines([...old, ".do de sp2", "mine", "..", "a", ".sp2"])).toEqual(["a mine"]);
});

test("after three glued lines, any argument may be glued", () => {
  const input = [".dsxyword", "<\\*(xy>"];
  expect(words(input)).toBe("<>");
  expect(words([...old, ...input])).toBe("<word>");
});

test("a document that shows groff's syntax is never taken for an old one", () => {
  expect(words([...old, ".dsxyword", "<\\*[xy]>"])).toBe("<>");
});
