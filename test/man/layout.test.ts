import { expect, test } from "vitest";
import { lines, run, words } from "../support.ts";

const page = [".TH KNOT 1 today rope", ".SH ONE", ".SS Two", "text"];
const threePages = [...page, ".bp", "more", ".bp", "most"];

/** The footers of a paged document. */
const footers = (input, registers) =>
  lines(input, { registers: { cR: 0, ...registers } })
    .filter((_, index) => index % 66 === 63)
    .map((line) => line.trim().replace(/ +/g, " "));

test.each([
  ["78 columns by default", {}, 78],
  ["as long as LL", { registers: { LL: "50n" } }, 50],
  ["as long as LT", { registers: { LL: "50n", LT: "60n" } }, 60],
  ["as long as the width option, whatever LL says", { width: 64, registers: { LL: "50n" } }, 64],
])("the header is %s", (_, options, length) => {
  expect(lines(page, options)[0]).toHaveLength(length);
});

test("an .ll before .TH sets the line length", () => {
  expect(lines([".ll 55n", ...page])[0]).toHaveLength(55);
});

test("IN and SN indent the text and the subheadings", () => {
  expect(lines(page, { registers: { IN: "2n", SN: "1n" } }).slice(4, 7)).toEqual(["ONE", " Two", "  text"]);
});

test("HY=0 turns hyphenation off", () => {
  const input = [...page, "internationalization ".repeat(9)];
  expect(run(input).output).toContain("‐");
  expect(run(input, { registers: { HY: 0 } }).output).not.toContain("‐");
});

test.each([
  [{}, ["1", "rope today 2", "rope today 3"]],
  [{ D: 1 }, ["1", "2 today rope", "rope today 3"]],
  [{ P: 7 }, ["7", "rope today 8", "rope today 9"]],
  [{ X: 2 }, ["1", "rope today 2", "rope today 2a"]],
])("with cR=0 and %j, the pages are numbered", (registers, expected) => {
  expect(footers(threePages, registers)).toEqual(expected);
});

test("C=1 numbers on from one manual page to the next", () => {
  const two = [...page, ".TH ROPE 5 later twine", "text"];
  expect([0, 1].map((C) => footers(two, { C }).at(-1))).toEqual(["twine later 1", "twine later 2"]);
});

test("the continuous option overrides cR=0", () => {
  expect(lines(threePages, { continuous: true, registers: { cR: 0 } })).toEqual(lines(threePages));
});

test("the macros work under strict AT&T syntax", () => {
  const input = [...page, ".TP 4", ".BR a b", "c", ".SY d", ".OP e", ".YS"];
  expect(lines(input, { compatible: true })).toEqual(lines(input));
});

test(".MR refers to another page", () => {
  expect(words([...page, ".MR rope 5 ,"])).toContain("text rope(5),");
});

test("a www address keeps its special characters", () => {
  expect(words([...page, ".mso www.tmac", ".URL https://example.org/\\(tiknots/list"])).toContain(
    "⟨https://example.org/~knots/list⟩",
  );
});
