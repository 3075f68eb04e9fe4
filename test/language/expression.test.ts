import { expect, test } from "vitest";
import { faults, lines, words } from "../support.ts";

test("operators apply from left to right, but for parentheses", () => {
  const input = [".nr a 1+2*3", ".nr b 1+(2*3)", "\\na \\nb"];
  expect(lines(input)).toEqual(["9 7"]);
});

test("division and remainder round toward zero", () => {
  const input = [".nr a 7/2", ".nr b 0-7/2", ".nr c 0-7%4", "\\na \\nb \\nc"];
  expect(lines(input)).toEqual(["3 ‐3 ‐3"]);
});

test("comparisons give 1 or 0", () => {
  const input = [
    ".de t",
    ".nr x \\\\$1",
    "\\\\nx",
    "..",
    ".t 1<2",
    ".t 1>2",
    ".t 2<=2",
    ".t 1>=2",
    ".t 2=2",
    ".t 2==3",
  ];
  expect(lines(input)).toEqual(["1 0 1 0 1 0"]);
});

test("& and : are and and or, and take a negative number as false", () => {
  const input = [".de t", ".nr x \\\\$1", "\\\\nx", "..", ".t 2&3", ".t 1&0", ".t 0:5", ".t 0:-1"];
  expect(lines(input)).toEqual(["1 0 1 0"]);
});

test("the operators >? and <? are the larger and the smaller", () => {
  const input = [".nr a 3>?5", ".nr b 3<?5", "\\na \\nb"];
  expect(lines(input)).toEqual(["5 3"]);
});

test("each unit has its size", () => {
  const input = [
    ".de t",
    ".nr x \\\\$1",
    "\\\\nx",
    "..",
    ".t 1i",
    ".t 1c",
    ".t 1P",
    ".t 12p",
    ".t 1m",
    ".t 1n",
    ".t 100M",
    ".t 1v",
    ".t 1u",
  ];
  expect(lines(input)).toEqual(["240 94 40 40 24 24 24 40 1"]);
});

test("a fraction is scaled before it is cut", () => {
  const input = [".nr a 1.5i", ".nr b .5n", ".nr c 1.9", "\\na \\nb \\nc"];
  expect(lines(input)).toEqual(["360 12 1"]);
});

test("the default unit applies to every number of an expression", () => {
  const input = [".ll 2i/2", ".nr a \\n(.l", ".ll 2i/2u", ".nr b \\n(.l", ".ll 6i", "\\na \\nb"];
  expect(lines(input)).toEqual(["0 240"]);
});

test("(c;e) changes the default unit", () => {
  const input = [".nr a (n;2+1)", "\\na"];
  expect(lines(input)).toEqual(["72"]);
});

test("spaces are allowed inside parentheses", () => {
  const input = [".nr a ( 1 + 2 )*2", "\\na"];
  expect(lines(input)).toEqual(["6"]);
});

test("signs may be stacked", () => {
  const input = [".nr a 3*-2", ".nr b 1--+2", "\\na \\nb"];
  expect(lines(input)).toEqual(["‐6 3"]);
});

test("a distance is rounded to whole columns and lines", () => {
  const input = [".in 36u", ".nr a \\n(.i", ".in 37u", ".nr b \\n(.i", ".in 0", "\\na \\nb"];
  expect(lines(input)).toEqual(["24 48"]);
});

test("escapes are read inside an expression", () => {
  const input = [".ds s 2+", ".nr a 3", ".nr b \\*s\\na*\\w'ab'", "\\nb"];
  expect(lines(input)).toEqual(["240"]);
});

test.each(["1/0", "1%0", "2147483647+1", "65536*65536", "99999999999", "9999999i"])(
  "%s is reported, and the register keeps its value",
  (expression) => {
    const input = [".nr x 7", `.nr x ${expression}`, "\\nx"];
    expect(faults(input)).toEqual(["2 bad-expression"]);
    expect(words(input)).toBe("7");
  },
);
