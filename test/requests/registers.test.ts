import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("nr sets, adds and subtracts", () => {
  const input = [".nr x 5", ".nr x +3", "\\nx", ".nr x -10", "\\nx", ".nr x (-1)", "\\nx"];
  expect(lines(input)).toEqual(["8 ‐2 ‐1"]);
});

test("a register steps up and down by its increment", () => {
  const input = [".nr x 10 3", "\\n+x \\n+x \\n-x \\nx"];
  expect(lines(input)).toEqual(["13 16 13 13"]);
});

test("af gives digits, roman numerals and letters", () => {
  const input = [
    ".nr x 28",
    ".de f",
    ".af x \\\\$1",
    "\\\\nx",
    "..",
    ".f 0001",
    ".f i",
    ".f I",
    ".f a",
    ".f A",
    ".f 1",
  ];
  expect(lines(input)).toEqual(["0028 xxviii XXVIII ab AB 28"]);
});

test("zero and negative numbers keep their form in any format", () => {
  const input = [".af x I", "\\nx", ".nr x -4", "\\nx", ".af x 001", "\\nx"];
  expect(lines(input)).toEqual(["0 ‐IV ‐004"]);
});

test("rr removes a register and its format", () => {
  const input = [".nr x 4", ".af x i", ".rr x", ".if !rx gone", "\\nx"];
  expect(lines(input)).toEqual(["gone 0"]);
});

test("rnn renames a register, and aln gives it a second name", () => {
  const input = [".nr a 1", ".rnn a b", ".aln c b", ".nr c +1", "\\na \\nb \\nc"];
  expect(lines(input)).toEqual(["0 2 2"]);
});

test("a read-only register takes neither a value nor a format", () => {
  const input = [".nr .g 7", ".af .g i", "\\n(.g"];
  expect(lines(input)).toEqual(["1"]);
});
