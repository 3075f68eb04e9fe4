import { expect, test } from "vitest";
import { faults, lines, words } from "../support.ts";

test("a diversion is printed when it is called", () => {
  const input = [".di d", "later", ".br", ".di", "first", ".br", ".d"];
  expect(lines(input)).toEqual(["first", "later"]);
});

test("da adds to a diversion", () => {
  const input = [".nf", ".di d", "a", ".di", ".da d", "b", ".da", ".d"];
  expect(lines(input)).toEqual(["a", "b"]);
});

test("dn and dl give the size of the last diversion", () => {
  const input = [".nf", ".di d", "abc", ".sp", "abcde", ".di", "\\n(dn \\n(dl"];
  expect(lines(input)).toEqual(["120 120"]);
});

test("diversions nest, and .z and .d describe the current one", () => {
  const input = [".nf", ".di a", "x", ".di b", "\\n(.z \\n(.d", ".di", "\\n(.z \\n(.d", ".di", ".b", ".a"];
  expect(lines(input)).toEqual(["b 0", "x", "a 40"]);
});

test("a diversion takes in the partly filled line", () => {
  const input = ["before", ".di d", "inside", ".br", ".di", "after", ".br", ".d"];
  expect(lines(input)).toEqual(["after", "before inside"]);
});

test("box and boxa leave the partly filled line outside", () => {
  const input = ["before", ".box d", "one", ".br", ".box", ".boxa d", "two", ".br", ".boxa", "after", ".br", ".d"];
  expect(lines(input)).toEqual(["before after", "one two"]);
});

test("diverted text is not read as requests or escapes again", () => {
  const input = [".nf", ".di d", "\\&.br \\efB", ".di", ".d"];
  expect(lines(input)).toEqual([".br \\fB"]);
});

test("diverted text keeps its font", () => {
  const input = [".di d", "\\fBa\\fP", ".br", ".di", ".ft I", ".d"];
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba"]);
});

test("a diversion is filled again when read in fill mode", () => {
  const input = [".nf", ".di d", "a", "b", ".di", ".fi", ".d"];
  expect(lines(input)).toEqual(["a b"]);
});

test("unformat lets diverted spaces be set anew", () => {
  const input = [".ll 9n", ".nh", ".di d", "aa bb cccccc", ".br", ".di", ".ll 30n", ".unformat d", ".d"];
  expect(lines(input)).toEqual(["aa bb cccccc"]);
});

test("asciify turns a diversion back into input", () => {
  const input = [".tr @.", ".di d", "@nr x 7", ".br", ".di", ".tr @@", ".asciify d", ".d", "\\nx"];
  expect(lines(input)).toEqual(["7"]);
});

test("the text of a diversion that never ends is printed, with a message", () => {
  const input = ["a", ".br", ".di d", "b"];
  expect(words(input)).toBe("a b");
  expect(faults(input)).toEqual(["3 unclosed-diversion"]);
});
