import { expect, test } from "vitest";
import { faults, lines, words } from "../support.ts";

test("stringup and stringdown change letters, and special characters that are letters", () => {
  const input = [".ds s R\\['e]sum\\(:u \\[u0436] \\(em ñ", ".stringup s", "\\*s", ".br", ".stringdown s", "\\*s"];
  expect(lines(input)).toEqual(["RÉSUMÜ Ж — Ñ", "résumü ж — ñ"]);
});

test("stringup leaves other escapes alone", () => {
  const input = [".nr n 7", ".ds s \\fBa\\f[R]\\s-1b\\s0\\h'2n'c\\e\\\\nn", ".stringup s", "\\*s"];
  expect(lines(input)).toEqual(["AB  C\\7"]);
  expect(faults(input)).toEqual([]);
});

test("the register .cp has the mode that do has suspended", () => {
  expect(lines([".do nr a \\n[.cp]", ".cp 1", ".do nr b \\n[.cp]", ".cp 0", "\\na \\nb"])).toEqual(["0 1"]);
});

test("the registers .nm and .nn tell of line numbering", () => {
  const input = [".nr a \\n[.nm]", ".nm 1", ".nn 3", ".nr b \\n[.nm]", ".nr c \\n[.nn]", ".nm", "\\na \\nb \\nc"];
  expect(lines(input)).toEqual(["0 1 3"]);
});

test("msoquiet passes over a missing file, and reads one that exists", () => {
  expect(faults([".msoquiet absent.tmac", "text"])).toEqual([]);
  expect(lines([".msoquiet s.tmac", ".if d NH loaded"], { macros: "none" }).join("")).toContain("loaded");
});

test("mdoc knows the first and fourth Single UNIX Specifications", () => {
  const page = [".Dd May 1, 2024", ".Dt A 1", ".Os", ".Sh STANDARDS", ".St -susv1", ".St -susv4"];
  expect(String(words(page))).toMatch(/SUSv1.*SUSv4/);
});
