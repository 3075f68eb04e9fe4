import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("ft takes a name or a position", () => {
  const input = [".ft B", "a", ".ft 2", "b", ".ft BI", "c", ".ft R", "d"];
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba _\bb _\bc\bc d"]);
});

test("ft P and a bare ft return to the previous font", () => {
  const input = [".ft B", ".ft I", ".ft P", "a", ".ft", "b"];
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba _\bb"]);
});

test("ul underlines the words of N lines", () => {
  const input = [".ul 2", "a b", "c", "d"];
  expect(lines(input, { style: "overstrike" })).toEqual(["_\ba _\bb _\bc d"]);
});

test("cu underlines the spaces too", () => {
  const input = [".cu", "a b", ".br", "c"];
  expect(lines(input, { style: "overstrike" })).toEqual(["_\ba_\b _\bb", "c"]);
});

test("ul 0 ends underlining", () => {
  const input = [".ul 9", "a", ".ul 0", "b"];
  expect(lines(input, { style: "overstrike" })).toEqual(["_\ba b"]);
});

test("uf chooses the font of ul", () => {
  const input = [".uf B", ".ul", "a", "b"];
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba b"]);
});

test("ftr takes one font for another, until it is undone", () => {
  const input = [".ftr X B", "\\fXa\\fR", ".ftr I B", "\\fIb\\fR", ".ftr I", "\\fIc"];
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba b\bb _\bc"]);
});

test("fp mounts a font at a position", () => {
  const input = [".fp 5 B", "\\f5a\\fR \\n(.f"];
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba 1"]);
});

test("an unknown font leaves the text as it is", () => {
  const input = [".ft B", ".ft none", "a"];
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba"]);
});

test("bd strikes a font twice", () => {
  const input = [".bd R 3", "a", ".br", ".bd R", "b"];
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba", "b"]);
});

test("sizes, families and colours do not show", () => {
  const input = [".ps 20", ".fam H", ".gcolor red", ".fcolor blue", "a \\n(.s \\n[.m] \\n[.M]"];
  expect(lines(input)).toEqual(["a 10 red blue"]);
});

test("ss sets the space between words and after a sentence", () => {
  const input = [".ss 24 0", "a b.", "c"];
  expect(lines(input)).toEqual(["a  b.  c"]);
});
