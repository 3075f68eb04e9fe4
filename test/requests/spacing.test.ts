import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("sp leaves one line, or N", () => {
  const input = ["a", ".sp", "b", ".sp 2", "c"];
  expect(lines(input)).toEqual(["a", "", "b", "", "", "c"]);
});

test("half a line rounds to nothing", () => {
  const input = ["a", ".sp .5", "b", ".sp .6", "c"];
  expect(lines(input)).toEqual(["a", "b", "", "c"]);
});

test("sp moves up, and to an absolute place", () => {
  const input = ["a", ".sp -1", "\\h'2n'b", ".sp |3", "c"];
  expect(lines(input)).toEqual(["a b", "", "", "c"]);
});

test("sp with the no-break character comes before the line being filled", () => {
  const input = ["a", "'sp", "b"];
  expect(lines(input)).toEqual(["", "a b"]);
});

test("vs sets the distance between lines", () => {
  const input = [".nf", "a", ".vs 24p", "b", ".vs", "c"];
  expect(lines(input)).toEqual(["a", "", "b", "c"]);
});

test("pvs adds space after each line", () => {
  const input = [".nf", ".pvs 12p", "a", ".pvs", "b", "c"];
  expect(lines(input)).toEqual(["a", "", "b", "c"]);
});

test("ls follows each line with empty ones", () => {
  const input = [".nf", ".ls 2", "a", "b", ".ls", "c", "d"];
  expect(lines(input)).toEqual(["a", "", "b", "", "c", "d"]);
});

test("sv spaces at once when there is room", () => {
  const input = ["a", ".br", ".sv 2", "b"];
  expect(lines(input)).toEqual(["a", "", "", "b"]);
});

test("sv saves space that does not fit for os", () => {
  const input = [".pl 3", ".nf", "a", "b", ".sv 2", "c", ".os", "d"];
  expect(lines(input)).toEqual(["a", "b", "c", "", "", "d"]);
});

test("ns suppresses space until a line is output", () => {
  const input = ["a", ".br", ".ns", ".sp 3", "", "b", ".sp", "c"];
  expect(lines(input)).toEqual(["a", "b", "", "c"]);
});

test("rs ends no-space mode", () => {
  const input = ["a", ".br", ".ns", ".rs", ".sp", "b"];
  expect(lines(input)).toEqual(["a", "", "b"]);
});
