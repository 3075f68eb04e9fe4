import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("fl breaks the line", () => {
  const input = ["a", ".fl", "b"];
  expect(lines(input)).toEqual(["a", "b"]);
});

test("requests for a typesetter are accepted, and change nothing", () => {
  const input = [".lg 0", ".cs R 20", ".kern 0", ".tkf R 1 1 2 2", ".special S", ".warn 0", "a fine word"];
  expect(lines(input)).toEqual(["a fine word"]);
});

test("nroff and troff choose which of n and t is true", () => {
  const input = [".troff", ".if t a", ".if n b", ".nroff", ".if t c", ".if n d"];
  expect(lines(input)).toEqual(["a d"]);
});

test("li takes the next line, or N, as text", () => {
  expect(lines([".nf", ".li", ".br", ".li 2", ".sp", ".ce", ".in 2n", "end"])).toEqual([".br", ".sp", ".ce", "  end"]);
});
