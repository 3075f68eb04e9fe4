import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("ll is absolute, relative, or back to the previous length", () => {
  const input = [".ad r", ".ll 6n", "a", ".br", ".ll +2n", "b", ".br", ".ll", "c"];
  expect(lines(input)).toEqual(["     a", "       b", "     c"]);
});

test("ll does not change a line that has begun", () => {
  const input = [".ad r", ".ll 6n", "a", ".ll 12n", "b"];
  expect(lines(input)).toEqual(["   a b"]);
});

test("in is absolute, relative, or back to the previous indent", () => {
  const input = [".in 4n", "a", ".in -2n", "b", ".in", "c"];
  expect(lines(input)).toEqual(["    a", "  b", "    c"]);
});

test("an indent is never negative", () => {
  const input = [".po 3n", ".in -5n", "a", ".ti -1n", "b"];
  expect(lines(input)).toEqual(["   a", "   b"]);
});

test("in with the no-break character starts at the next line", () => {
  const input = [".ll 7n", "aaa", "'in 2n", "bbb ccc"];
  expect(lines(input)).toEqual(["aaa bbb", "  ccc"]);
});

test("ti indents one line, from the current indent", () => {
  const input = [".ll 9n", ".in 3n", ".ti -2n", "aaa bbbb ccc"];
  expect(lines(input)).toEqual([" aaa bbbb", "   ccc"]);
});

test("in cancels a temporary indent", () => {
  const input = [".ti 5n", ".in 1n", "a"];
  expect(lines(input)).toEqual([" a"]);
});
