import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("one backslash interpolates at definition, and two at use", () => {
  const input = [".nr x 1", ".ds s a", ".de m", "\\nx\\*s \\\\nx\\\\*s", "..", ".nr x 2", ".ds s b", ".m"];
  expect(lines(input)).toEqual(["1a 2b"]);
});

test("\\E survives any number of copies", () => {
  const input = [".ds a \\Enx", ".ds b \\*a", ".nr x 3", "\\*b"];
  expect(lines(input)).toEqual(["3"]);
});

test("comments and concealed newlines are dropped from a definition", () => {
  const input = [".de m", 'a\\" note', "b\\", "c", "..", ".m"];
  expect(lines(input)).toEqual(["a bc"]);
});

test("\\t is a tab only in copy mode", () => {
  const input = [".nf", ".ds s a\\tb", "\\*s", "a\\tb"];
  expect(lines(input)).toEqual(["a       b", "ab"]);
});

test("other escapes wait until the text is used", () => {
  const input = [".ds s \\w'\\\\*t'", ".ds t abc", "\\*s"];
  expect(lines(input)).toEqual(["72"]);
});

test("arguments are read in copy mode", () => {
  const input = [".de m", ".nr x 2", "\\\\$1 \\\\$2", "..", ".nr x 1", ".m \\nx \\\\nx"];
  expect(lines(input)).toEqual(["1 2"]);
});

test("\\$* joins the arguments, and \\$@ keeps them apart", () => {
  const input = [".de count", "\\\\n(.$", "..", ".de m", ".count \\\\$*", ".count \\\\$@", "..", '.m "a b c" "d""e"'];
  expect(lines(input)).toEqual(["4 2"]);
});

test("a macro takes more than nine arguments", () => {
  const input = [".de m", "\\\\$9 \\\\$(10 \\\\$[11] \\\\$10", "..", ".m a b c d e f g h i j k"];
  expect(lines(input)).toEqual(["i j k a0"]);
});

test("a tab or an escaped space does not end an argument", () => {
  const input = [".de m", "\\\\n(.$", "..", ".m a\\ b c\td"];
  expect(lines(input)).toEqual(["2"]);
});

test("a quote from a string does not end a quoted argument", () => {
  const input = ['.ds q a"b', ".de m", "<\\\\$1>", "..", '.m "\\*q c"'];
  expect(lines(input)).toEqual(['<a"b c>']);
});

test("names may be built from other names", () => {
  const input = [".nr i 2", ".ds s2 two", ".nr two 22", "\\*[s\\ni] \\n[\\*[s\\ni]]"];
  expect(lines(input)).toEqual(["two 22"]);
});

test("a string can start a request", () => {
  const input = [".ds s .br", "a", "\\*s", "b"];
  expect(lines(input)).toEqual(["a", "b"]);
});

test("a macro can be read as a string, and a string called as a macro", () => {
  const input = [".de m", "a", "..", ".ds s b", "<\\*m>", ".s", "c"];
  expect(lines(input)).toEqual(["<a > bc"]);
});
