import { expect, test } from "vitest";
import { lines, run } from "../support.ts";

test("the last page is padded to the page length", () => {
  const input = [".pl 3", "a"];
  expect(run(input).output).toBe("a\n\n\n");
});

test("pl is relative too, and starts at 66 lines", () => {
  const input = ["\\n(.p", ".pl -6", "\\n(.p", ".pl", "\\n(.p"];
  expect(lines(input)).toEqual(["2640 2400 2640"]);
});

test("bp ejects the page", () => {
  const input = [".pl 2", "a", ".bp", "b"];
  expect(run(input).output).toBe("a\n\nb\n\n");
});

test("bp and pn number the next page", () => {
  const input = [".pl 2", "page \\n%", ".bp 7", "\\n%", ".pn +3", ".bp", "\\n%"];
  expect(lines(input)).toEqual(["page 1", "", "7", "", "10"]);
});

test("bp with the no-break character carries the line over", () => {
  const input = [".pl 2", "a", "'bp", "b"];
  expect(lines(input)).toEqual(["", "", "a b"]);
});

test("in no-space mode, bp works only with a number", () => {
  const input = [".pl 3", "a", ".br", ".ns", ".bp", "b", ".br", ".ns", ".bp 5", "c"];
  expect(lines(input)).toEqual(["a", "b", "", "c"]);
});

test("po is absolute, relative, or back to the previous offset", () => {
  const input = [".nf", ".po 2n", "a", ".po +3n", "b", ".po", "c"];
  expect(lines(input)).toEqual(["  a", "     b", "  c"]);
});

test("ne starts a page only when room is short", () => {
  const input = [".pl 4", ".nf", "a", ".ne 3", "b", ".ne 3", "c"];
  expect(lines(input)).toEqual(["a", "b", "", "", "c"]);
});

test("rt returns to the place that mk marked", () => {
  const input = [".nf", "top", ".mk", "a", "b", ".rt", ".in 3n", "c", "d"];
  expect(lines(input)).toEqual(["top", "a  c", "b  d"]);
});

test("mk stores the place in a register, and rt takes a place or a distance", () => {
  const input = [".nf", "a", ".mk x", "b", "c", ".rt \\nxu", ".in 2n", "d", ".rt -2", "\\nx"];
  expect(lines(input)).toEqual(["a 40", "b d", "c"]);
});
