import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("tab stops start at every 0.8 inch", () => {
  const input = [".nf", "a\tb\tc"];
  expect(lines(input)).toEqual(["a       b       c"]);
});

test("ta sets stops, absolute or relative", () => {
  const input = [".nf", ".ta 3n +4n", "a\tb\tc"];
  expect(lines(input)).toEqual(["a  b   c"]);
});

test("a stop aligns left, right or centre", () => {
  const input = [".nf", ".ta 6nR 12nC 18nL", "\tabc\tdef\tg"];
  expect(lines(input)).toEqual(["   abc     def    g"]);
});

test("the stops after T repeat", () => {
  const input = [".nf", ".ta 2n T 3n", "a\tb\tc\td"];
  expect(lines(input)).toEqual(["a b  c  d"]);
});

test("a tab past the last stop does nothing", () => {
  const input = [".nf", ".ta 3n", "a\tb\tc"];
  expect(lines(input)).toEqual(["a  bc"]);
});

test("tc fills tabs with a character", () => {
  const input = [".nf", ".ta 5n", ".tc *", "a\tb", ".tc", "a\tb"];
  expect(lines(input)).toEqual(["a****b", "a    b"]);
});

test("a leader is dots, or the character of lc", () => {
  const input = [".nf", ".ta 6n", ".ds l \\a", "a\\*lb", ".lc =", "a\\*lb", ".lc", "a\\*lb"];
  expect(lines(input)).toEqual(["a.....b", "a=====b", "a     b"]);
});

test("a field spreads its padding to the next stop", () => {
  const input = [".nf", ".ta 9n", ".fc # ^", "#^ab#|", "#^abc^#|", "#a^b^c#|"];
  expect(lines(input)).toEqual(["       ab|", "   abc   |", "a   b   c|"]);
});

test("a space pads a field by default, and a bare fc turns fields off", () => {
  const input = [".nf", ".ta 6n", ".fc #", "#a b#|", ".fc", "#a b#|"];
  expect(lines(input)).toEqual(["a    b|", "#a b#|"]);
});

test("tabs count from the input line, or under linetabs from the output line", () => {
  const input = [".ta 6n 12n", "aa", "b\tc", ".br", ".linetabs", "aa", "b\tc"];
  expect(lines(input)).toEqual(["aa b     c", "aa b  c"]);
});
