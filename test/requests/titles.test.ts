import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("a title is set left, centred and right", () => {
  const input = [".lt 21n", ".tl 'ab'mid'yz'"];
  expect(lines(input)).toEqual(["ab       mid       yz"]);
});

test("the title length starts at 6.5 inches", () => {
  const input = ".tl 'a''z'";
  expect(lines(input)).toEqual(["a                                                               z"]);
});

test("any part of a title may be empty or missing", () => {
  const input = [".lt 11n", ".tl ''m''", ".tl '''r'", ".tl 'l", ".tl", "end"];
  expect(lines(input)).toEqual(["     m", "          r", "l", "", "end"]);
});

test("any character delimits a title", () => {
  const input = [".lt 15n", ".tl /it's/b/c/", ".tl xaxbxcx", ".tl \\(bua\\(bub\\(buc\\(bu"];
  expect(lines(input)).toEqual(["it’s   b      c", "a      b      c", "a      b      c"]);
});

test("the parts of a title may overlap", () => {
  const input = [".lt 6n", ".tl 'aaaa''zzzz'"];
  expect(lines(input)).toEqual(["aazzzz"]);
});

test("a title leaves the partly filled line alone", () => {
  const input = [".lt 9n", "before", ".tl ''title''", "after"];
  expect(lines(input)).toEqual(["  title", "before after"]);
});

test("the page number in a title follows its format", () => {
  const input = [".lt 12n", ".pn 4", ".tl '%'''", ".af % i", ".tl ''-%-''", ".af % 001", ".tl '''%'"];
  expect(lines(input)).toEqual(["4", "    ‐iv‐", "         004"]);
});

test("pc changes the page character but not the register's name", () => {
  const input = [".lt 12n", ".pc #", ".tl '#'%'\\n%'"];
  expect(lines(input)).toEqual(["1     %    1"]);
});

test("pc with no argument turns the page character off", () => {
  const input = [".pc", ".tl '50%'''"];
  expect(lines(input)).toEqual(["50%"]);
});

test("lt is absolute, relative, or back to the previous length", () => {
  const input = [".lt 10n", ".tl '''a'", ".lt +4n", ".tl '''b'", ".lt", ".tl '''c'"];
  expect(lines(input)).toEqual(["         a", "             b", "         c"]);
});

test("a title ignores the indent and line length, but not the page offset", () => {
  const input = [".lt 10n", ".ll 30n", ".in 5n", ".po 2n", ".tl 'a''z'"];
  expect(lines(input)).toEqual(["  a        z"]);
});

test("a font change in a title runs on through its parts", () => {
  const input = [".lt 5n", ".tl '\\fBa'b'\\fRc'"];
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba b\bb c"]);
});

test("a delimiter inside an interpolated string is text", () => {
  const input = [".ds s it's", ".lt 12n", ".tl '\\*s''z'"];
  expect(lines(input)).toEqual(["it’s       z"]);
});

test("a first title waits for the header", () => {
  const input = [".de hd", ".tl 'header'''", "..", ".wh 0 hd", ".tl 'title'''"];
  expect(lines(input)).toEqual(["header", "title"]);
});
