import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("ds defines a string, and as adds to it", () => {
  const input = [".ds s one", '.as s " two', "<\\*s>"];
  expect(lines(input)).toEqual(["<one two>"]);
});

test("a quote keeps a string's leading spaces, and trailing ones stay", () => {
  const input = ['.ds s "  a  ', "<\\*s>"];
  expect(lines(input)).toEqual(["<  a  >"]);
});

test("a string takes arguments", () => {
  const input = [".ds s <\\\\$2,\\\\$1>", '\\*[s a "b c"]'];
  expect(lines(input)).toEqual(["<b c,a>"]);
});

test("ds1 and as1 keep groff's syntax under cp", () => {
  const input = [".nr long 5", ".ds1 s \\\\n[long]", ".as1 s \\\\n[long]", ".cp 1", "\\*s"];
  expect(lines(input)).toEqual(["55"]);
});

test("length counts characters", () => {
  const input = [".ds s abc d", ".length n \\*s", ".length m", "\\nn \\nm"];
  expect(lines(input)).toEqual(["5 0"]);
});

test("substring counts from 0, and from -1 at the end", () => {
  const input = [
    ".ds s abcdef",
    ".substring s 1 3",
    "\\*s",
    ".ds s abcdef",
    ".substring s -2",
    "\\*s",
    ".ds s abcdef",
    ".substring s 4 -5",
    "\\*s",
  ];
  expect(lines(input)).toEqual(["bcd ef bcde"]);
});

test("chop drops the last character", () => {
  const input = [".ds s abc", ".chop s", "\\*s"];
  expect(lines(input)).toEqual(["ab"]);
});

test("chop drops the newline of a diversion", () => {
  const input = [".di d", "word", ".br", ".di", ".chop d", "<\\*d>"];
  expect(lines(input)).toEqual(["<word>"]);
});
