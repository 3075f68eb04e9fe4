import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("n is true and t is false", () => {
  const input = [".if n nroff", ".if t troff", ".if !t not-troff", ".if !n not-nroff"];
  expect(lines(input)).toEqual(["nroff not‐troff"]);
});

test("o and e follow the page number", () => {
  const input = [".pl 1", ".nf", "\\&", ".if e even", ".if o odd", ".if o odd-again", ".if !o even-again"];
  expect(lines(input)).toEqual(["", "even", "odd", "even‐again"]);
});

test("a number is true when it is above zero", () => {
  const input = [".if 1 a", ".if 0 b", ".if -1 c", ".if !0 d", ".if !-1 e", ".if !2 f", ".if 1i=240 g"];
  expect(lines(input)).toEqual(["a d e g"]);
});

test("strings are compared between any delimiter", () => {
  const input = [".if 'a'a' one", '.if "a"b" two', ".if !@a@b@ three", ".if \\(bux\\(bux\\(bu four", ".if ''' five"];
  expect(lines(input)).toEqual(["one three four five"]);
});

test("strings in different fonts or with different motions differ", () => {
  const input = [".if '\\fBa\\fP'a' font", ".if 'a\\h'1n''a' motion", ".if '\\fBa\\fP'\\fBa\\fP' same"];
  expect(lines(input)).toEqual(["same"]);
});

test("a delimiter that comes from a string does not end the comparison", () => {
  const input = [".ds s it's", ".if '\\*s'\\*s' same"];
  expect(lines(input)).toEqual(["same"]);
});

test("spaces after a condition are skipped", () => {
  const input = ["a", ".if 1     b"];
  expect(lines(input)).toEqual(["a b"]);
});

test("a condition may govern a request", () => {
  const input = ["a", ".if 1 .br", "b", ".if 0 .br", "c"];
  expect(lines(input)).toEqual(["a", "b c"]);
});

test("el takes what ie left", () => {
  const input = [".ie 1 a", ".el b", ".ie 0 c", ".el d"];
  expect(lines(input)).toEqual(["a d"]);
});

test("ie and el pairs nest", () => {
  const input = [".ie 1 \\{\\", ".ie 0 a", ".el b", ".\\}", ".el c", ".ie 0 .ie 1 d", ".el e"];
  expect(lines(input)).toEqual(["b e"]);
});

test("other lines may stand between ie and el", () => {
  const input = [".ie 0 a", "b", ".if 1 c", ".el d"];
  expect(lines(input)).toEqual(["b c d"]);
});

test("an el with no ie is skipped", () => {
  const input = [".el a", "b"];
  expect(lines(input)).toEqual(["b"]);
});

test("nested blocks are skipped whole", () => {
  const input = [".if 0 \\{ a", ".if 1 \\{ b", "c \\}", "d \\}", "e"];
  expect(lines(input)).toEqual(["e"]);
});

test("nested blocks are accepted over many lines", () => {
  const input = [".if 1 \\{\\", "a", ".  if 0 \\{\\", "b", ".  \\}", ".  if 1 \\{\\", "c", ".\\}\\}", "d"];
  expect(lines(input)).toEqual(["a c d"]);
});

test("a block works inside a macro", () => {
  const input = [".de m", ".ie \\\\$1 \\{\\", "yes", ".\\}", ".el \\{\\", "no", ".\\}", "..", ".m 1", ".m 0"];
  expect(lines(input)).toEqual(["yes no"]);
});

test("a brace in a comment does not count", () => {
  const input = [".if 0 \\{\\", 'a \\" \\}', "b", ".\\}", "c"];
  expect(lines(input)).toEqual(["c"]);
});

test("skipped input is not interpolated", () => {
  const input = [".nr x 0 1", ".if 0 \\{ text \\n+x", "\\n+x \\}", "\\nx"];
  expect(lines(input)).toEqual(["0"]);
});

test("d, r and c ask what is defined", () => {
  const input = [
    ".ds s",
    ".nr r 0",
    ".if d s a",
    ".if d br b",
    ".if d none c",
    ".if r r d",
    ".if r none e",
    ".if c \\(bu f",
    ".if c \\[none] g",
  ];
  expect(lines(input)).toEqual(["a b d f"]);
});

test("m and F ask for colours and fonts", () => {
  const input = [".defcolor sea rgb #004080", ".if m sea a", ".if m land b", ".if F B c", ".if F none d"];
  expect(lines(input)).toEqual(["a c"]);
});

test("nop reads the rest of its line as input", () => {
  const input = [".nop a", ".nop .br", ".nop    b"];
  expect(lines(input)).toEqual(["a", "b"]);
});

test("while repeats as long as its condition holds", () => {
  const input = [".nr i 0 1", ".while \\n+i<4 \\ni"];
  expect(lines(input)).toEqual(["1 2 3"]);
});

test("loops nest", () => {
  const input = [".nr i 0 1", ".while \\n+i<3 \\{\\", ".nr j 0 1", ".while \\n+j<3 \\ni\\nj", ".\\}"];
  expect(lines(input)).toEqual(["11 12 21 22"]);
});

test("break leaves a loop, and continue starts its next round", () => {
  const input = [".nr i 0 1", ".while 1 \\{\\", ".if \\n+i=2 .continue", ".if \\ni=4 .break", "\\ni", ".\\}", "end"];
  expect(lines(input)).toEqual(["1 3 end"]);
});

test("a loop sees the arguments of its macro", () => {
  const input = [".de m", ".while \\\\n(.$ \\{\\", "<\\\\$1>", ".shift", ".\\}", "..", ".m a b c"];
  expect(lines(input)).toEqual(["<a> <b> <c>"]);
});
