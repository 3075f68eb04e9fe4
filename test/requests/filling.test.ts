import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("text is filled and adjusted, from alternate sides", () => {
  const input = [".ll 14n", "aa bb cc dd eee ff gg hh iii jj"];
  expect(lines(input)).toEqual(["aa  bb  cc  dd", "eee ff  gg  hh", "iii jj"]);
});

test("a sentence that ends an input line gets two spaces", () => {
  const input = ["One.", "Two?)", "Dr.\\&", "Who. Mid"];
  expect(lines(input)).toEqual(["One.  Two?)  Dr. Who. Mid"]);
});

test("br breaks, unless it is called with the no-break character", () => {
  const input = ["a", ".br", "b", "'br", "c"];
  expect(lines(input)).toEqual(["a", "b c"]);
});

test("brp adjusts the line that it breaks", () => {
  const input = [".ll 9n", "a b c", ".brp", "d"];
  expect(lines(input)).toEqual(["a   b   c", "d"]);
});

test("a blank line and leading spaces break", () => {
  const input = ["a", "", "b", "  c", "d"];
  expect(lines(input)).toEqual(["a", "", "b", "  c d"]);
});

test("nf copies lines, and fi fills again", () => {
  const input = ["a", ".nf", "b   c", "d", ".fi", "e", "f"];
  expect(lines(input)).toEqual(["a", "b   c", "d", "e f"]);
});

test("ad sets lines left, right, centred or on both margins", () => {
  const input = [".ll 9n", ".de p", ".ad \\\\$1", "aaa bbb ccc", ".br", "..", ".p l", ".p r", ".p c", ".p b", ".p n"];
  expect(lines(input)).toEqual([
    "aaa bbb",
    "ccc",
    "  aaa bbb",
    "      ccc",
    " aaa bbb",
    "   ccc",
    "aaa   bbb",
    "ccc",
    "aaa   bbb",
    "ccc",
  ]);
});

test("na stops adjusting, and ad resumes the old mode", () => {
  const input = [".ll 6n", ".ad r", ".na", "a", ".br", ".ad", "b"];
  expect(lines(input)).toEqual(["a", "     b"]);
});

test("ad takes the number that .j showed", () => {
  const input = [".ll 7n", ".ad c", ".nr j \\n(.j", ".ad l", ".ad \\nj", "a"];
  expect(lines(input)).toEqual(["   a"]);
});

test("ce centres one input line, or N", () => {
  const input = [".ll 9n", ".ce", "a", ".ce 2", "bbb", "ccccc", "d"];
  expect(lines(input)).toEqual(["    a", "   bbb", "  ccccc", "d"]);
});

test("ce 0 stops centring, which allows for the indent", () => {
  const input = [".ll 11n", ".in 4n", ".ce 9", "a", ".ce 0", "b"];
  expect(lines(input)).toEqual(["       a", "    b"]);
});

test("rj sets lines flush right", () => {
  const input = [".ll 6n", ".rj 2", "a", "bb", "c"];
  expect(lines(input)).toEqual(["     a", "    bb", "c"]);
});
