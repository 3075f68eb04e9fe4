import { expect, test } from "vitest";
import { text } from "./page.ts";

const many = 15_000;

test("a line of many calls does not overflow the stack", () => {
  expect(text([`.No${" Fl a".repeat(many)}`])).toBe("-a ".repeat(many).trim());
});

test("one-line enclosures nest to any depth", () => {
  expect(text([`.Op${" Op".repeat(many - 1)} a`])).toBe(`${"[".repeat(many)}a${"]".repeat(many)}`);
});

test("enclosures nest across lines deeper than diversions do", () => {
  const depth = 1000;
  const printed = text([...Array(depth).fill(".Oo a"), ...Array(depth).fill(".Oc")]);
  expect(printed.replaceAll(" ", "")).toBe("[a".repeat(depth) + "]".repeat(depth));
});

test("the names of object properties are ordinary words", () => {
  const input = [".Lb constructor", ".Bx __proto__", ".Nx toString", ".Em valueOf"];
  expect(text(input)).toBe("library “constructor” __proto__BSD NetBSD toString valueOf");
});
