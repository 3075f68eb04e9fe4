import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("wh plants traps from the top and the bottom", () => {
  const input = [
    ".pl 5",
    ".de hd",
    ".tl 'head %'''",
    "..",
    ".de fo",
    ".tl 'foot'''",
    "'bp",
    "..",
    ".wh 0 hd",
    ".wh -2 fo",
    ".nf",
    "a",
    "b",
    "c",
  ];
  expect(lines(input)).toEqual(["head 1", "a", "b", "foot", "", "head 2", "c", "", "foot"]);
});

test("wh with no macro removes the trap", () => {
  const input = [".de t", "trap", "..", ".nf", ".wh 1 t", ".wh 1", "a", "b"];
  expect(lines(input)).toEqual(["a", "b"]);
});

test("ch moves a trap, or removes it", () => {
  const input = [".de t", "trap", "..", ".nf", ".wh 1 t", ".ch t 2", "a", "b", ".ch t 4", ".ch t", "c", "d"];
  expect(lines(input)).toEqual(["a", "b", "trap", "c", "d"]);
});

test("of two traps in one place, only the first springs", () => {
  const input = [".de a", "A", "..", ".de b", "B", "..", ".nf", ".wh 1 a", ".wh 2 b", ".ch b 1", "x", "y"];
  expect(lines(input)).toEqual(["x", "A", "y"]);
});

test("a trap cuts a space short", () => {
  const input = [".de t", "cut \\\\n[.trunc]", "..", ".nf", ".wh 2 t", "a", ".sp 5", "b"];
  expect(lines(input)).toEqual(["a", "", "cut 160", "b"]);
});

test("a trap springs in the middle of an input line", () => {
  const input = [".de t", ".tl 'trap'''", "..", ".wh 1 t", ".ll 7n", "aaa bbb ccc ddd"];
  expect(lines(input)).toEqual(["aaa bbb", "trap", "ccc ddd"]);
});

test(".t is the distance to the next trap", () => {
  const input = [".wh 5 t", ".nf", "a", "\\n(.t"];
  expect(lines(input)).toEqual(["a", "160"]);
});

test("dt plants a trap in a diversion", () => {
  const input = [".de t", "trap", "..", ".nf", ".di d", ".dt 1 t", "a", "b", ".di", ".d"];
  expect(lines(input)).toEqual(["a", "trap", "b"]);
});

test("it calls a macro after N lines of text", () => {
  const input = [".de t", "trap", "..", ".it 2 t", "a", ".nr x 1", "b", "c"];
  expect(lines(input)).toEqual(["a b trap c"]);
});

test("it counts an interrupted line, and itc does not", () => {
  const input = [".de t", "*", "..", ".it 1 t", "a\\c", "b", ".itc 1 t", "c\\c", "d"];
  expect(lines(input)).toEqual(["a* b cd *"]);
});

test("em runs after the last line", () => {
  const input = [".de e", "end", "..", ".em e", "text"];
  expect(lines(input)).toEqual(["text end"]);
});

test("blm replaces a blank line", () => {
  const input = [".de b", "*", "..", ".blm b", "a", "", "b", ".blm", "", "c"];
  expect(lines(input)).toEqual(["a * b", "", "c"]);
});

test("lsm replaces leading spaces", () => {
  const input = [".de l", "[\\\\n[lsn] \\\\n[lss]]", "..", ".lsm l", "a", "   b"];
  expect(lines(input)).toEqual(["a [3 72] b"]);
});

test("vpt 0 turns page traps off", () => {
  const input = [".de t", "trap", "..", ".nf", ".wh 1 t", ".wh 2 t", ".vpt 0", "a", ".vpt 1", "b"];
  expect(lines(input)).toEqual(["a", "b", "trap"]);
});
