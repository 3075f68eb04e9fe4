import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("the layout registers show the current settings", () => {
  const input = [
    ".ll 50n",
    ".in 2n",
    ".po 1n",
    ".lt 9n",
    ".ls 1",
    "\\n(.l \\n(.i \\n(.o \\n[.lt] \\n(.p \\n(.v \\n(.L \\n(.u \\n(.j",
  ];
  expect(lines(input)).toEqual(["   1200 48 24 216 2640 40 1 1 1"]);
});

test("the formatter describes itself as groff on a terminal", () => {
  const input = "\\n(.g \\n(.H \\n(.V \\n(.T \\*(.T \\n(.C \\n(.x.\\n(.y";
  expect(lines(input)).toEqual(["1 24 40 1 utf8 0 1.22"]);
});

test("nl, .d and .h follow the place on the page", () => {
  const input = [".nf", "a", ".sp 2", "\\n(nl \\n(.d \\n(.h"];
  expect(lines(input)).toEqual(["a", "", "", "120 120 40"]);
});

test(".k and .n measure the current line and the last", () => {
  const input = ["abc", ".br", "a", "\\n(.k \\n(.n"];
  expect(lines(input)).toEqual(["abc", "a 48 72"]);
});

test("the date registers follow the date", () => {
  const input = "\\n[year] \\n(yr \\n(mo \\n(dy \\n(dw \\n[hours] \\n[minutes] \\n[seconds]";
  expect(lines(input)).toEqual(["2023 123 11 14 3 22 13 20"]);
});

test(".c counts input lines", () => {
  const input = ["a", ".br", "\\n(.c"];
  expect(lines(input)).toEqual(["a", "3"]);
});

test(".br tells how a macro was called", () => {
  const input = [".de m", "\\\\n[.br]", "..", ".m", "'m"];
  expect(lines(input)).toEqual(["1 0"]);
});
