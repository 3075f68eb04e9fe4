import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("nm puts three digits and a space before each line", () => {
  const input = [".nf", ".nm 9", "one", "two"];
  expect(lines(input)).toEqual(["  9 one", " 10 two"]);
});

test("numbered lines keep their length", () => {
  const input = [".ll 10n", ".nm 1", "aa bb cc dd ee ff gg"];
  expect(lines(input)).toEqual(["  1 aa  bb  cc", "  2 dd  ee  ff", "  3 gg"]);
});

test("nm shows only the multiples of M", () => {
  const input = [".nf", ".nm 1 2", "a", "b", "c", "d"];
  expect(lines(input)).toEqual(["    a", "  2 b", "    c", "  4 d"]);
});

test("nm takes a separation and an indent", () => {
  const input = [".nf", ".nm 1 1 3 2", "a"];
  expect(lines(input)).toEqual(["    1   a"]);
});

test("nm counts a relative start from the next number", () => {
  const input = [".nf", ".nm 1", "a", ".nm +5", "b", ".nm -2", "c"];
  expect(lines(input)).toEqual(["  1 a", "  7 b", "  6 c"]);
});

test("numbering resumes after an empty nm", () => {
  const input = [".nf", ".nm 1", "a", ".nm", "b", ".nm +0", "c"];
  expect(lines(input)).toEqual(["  1 a", "b", "  2 c"]);
});

test("an argument of nm that is missing or no number keeps its setting", () => {
  const input = [".nf", ".nm 1 1 3 1", "a", ".nm 5", "b", ".nm +4 5 x 3", "c"];
  expect(lines(input)).toEqual(["   1   a", "   5   b", "    10   c"]);
});

test("ln holds the next number, and can be set", () => {
  const input = [".nf", ".nm 7", "a", ".nr ln 20", "b", ".nm", "\\n(ln"];
  expect(lines(input)).toEqual(["  7 a", " 20 b", "21"]);
});

test("blank lines, spaces and titles get no number", () => {
  const input = [".nf", ".nm 1", "a", "", ".sp", ".tl 'title'''", "b"];
  expect(lines(input)).toEqual(["  1 a", "", "", "title", "  2 b"]);
});

test("nn leaves one line, or N, unnumbered", () => {
  const input = [".nf", ".nm 1", ".nn", "a", "b", ".nn 2", "c", "d", "e"];
  expect(lines(input)).toEqual(["a", "  1 b", "c", "d", "  2 e"]);
});

test("a number of four digits grows into the page offset", () => {
  const input = [".nf", ".po 1n", ".nm 999", "a", "b"];
  expect(lines(input)).toEqual([" 999 a", "1000 b"]);
});

test("the number comes before the indent", () => {
  const input = [".nf", ".in 3n", ".nm 1", "a"];
  expect(lines(input)).toEqual(["  1    a"]);
});

test("mc marks each line until it is turned off", () => {
  const input = [".ll 8n", ".mc |", "aaa bbb ccc", ".br", ".mc", "ddd"];
  expect(lines(input)).toEqual(["aaa  bbb |", "ccc      |", "ddd"]);
});

test("mc keeps the distance that it was last given", () => {
  const input = [".ll 8n", ".nf", ".mc | 3n", "a", ".mc *", "b"];
  expect(lines(input)).toEqual(["a          |", "b          *"]);
});

test("blank lines and titles get no margin character", () => {
  const input = [".ll 8n", ".nf", ".mc |", "a", "", ".tl 'title'''", "b"];
  expect(lines(input)).toEqual(["a        |", "", "title", "b        |"]);
});

test("a margin character follows a line that is too long", () => {
  const input = [".ll 4n", ".nf", ".mc | 1n", "abcdefgh"];
  expect(lines(input)).toEqual(["abcdefgh|"]);
});

test("a line that was begun under mc keeps its mark", () => {
  const input = [".ll 8n", ".mc |", "a", ".mc", "b", ".br", "c"];
  expect(lines(input)).toEqual(["a b      |", "c"]);
});
