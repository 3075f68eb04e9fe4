import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("tr translates pairs, and an odd one out becomes a space", () => {
  const input = [".tr abc\\(bu~", "a~c"];
  expect(lines(input)).toEqual(["b •"]);
});

test("tr undoes a translation by naming a character twice", () => {
  const input = [".tr ab", "a", ".tr aa", "a"];
  expect(lines(input)).toEqual(["b a"]);
});

test("tr can remove a character", () => {
  const input = [".tr x\\&", "axb"];
  expect(lines(input)).toEqual(["ab"]);
});

test("a translated space is neither stretched nor broken", () => {
  const input = [".ll 9n", ".tr ~", "a b~c d~e~f"];
  expect(lines(input)).toEqual(["a     b c", "d e f"]);
});

test("trin and trnt translate too", () => {
  const input = [".trin ab", ".trnt cd", "ac"];
  expect(lines(input)).toEqual(["bd"]);
});

test("char defines a character, and rchar removes it", () => {
  const input = [".char \\[ok] (yes)", ".char x [x]", "\\[ok] x", ".rchar x", "x"];
  expect(lines(input)).toEqual(["(yes) [x] x"]);
});

test("fchar and schar apply only to a character that the device lacks", () => {
  const input = [".fchar \\(bu o", ".fchar \\[new] N", ".schar \\[other] S", "\\(bu \\[new] \\[other]"];
  expect(lines(input)).toEqual(["• N S"]);
});

test("fschar defines a fallback for a font, and rfschar removes it", () => {
  const input = [".fschar R \\[new] N", "a\\[new]", ".rfschar R \\[new]", "b\\[new]"];
  expect(lines(input)).toEqual(["aN b"]);
});

test("cflags makes a character end a sentence, or allow a break", () => {
  const input = [".cflags 1 :", ".cflags 4 /", ".ll 12n", ".na", "a:", "b one/two/three"];
  expect(lines(input)).toEqual(["a:  b one/", "two/three"]);
});

test("class names characters for cflags", () => {
  const input = [".class [ends] x-z", ".cflags 1 \\C'[ends]'", "y", "a", "b"];
  expect(lines(input)).toEqual(["y  a b"]);
});

test("composite maps an accent", () => {
  const input = [".composite bu u0301", "\\[e bu]"];
  expect(lines(input)).toEqual(["é"]);
});

test("cc and c2 change the control characters", () => {
  const input = [".cc #", ".text", "#br", "#c2 !", "'more", "!br", "#cc", ".c2", ".br", "end"];
  expect(lines(input)).toEqual([".text", "’more", "end"]);
});

test("ec changes the escape character", () => {
  const input = [".ec @", "@(bu \\(bu @e", ".ec", "\\(bu"];
  expect(lines(input)).toEqual(["• \\(bu @ •"]);
});

test("eo turns escapes off", () => {
  const input = [".eo", "\\fBa\\n", ".ec", "\\(bu"];
  expect(lines(input)).toEqual(["\\fBa\\n •"]);
});

test("ecs and ecr save and restore the escape character", () => {
  const input = [".ec @", ".ecs", ".ec", ".ecr", "@(bu"];
  expect(lines(input)).toEqual(["•"]);
});
