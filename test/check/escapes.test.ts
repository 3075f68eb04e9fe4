import { describe, expect, test } from "vitest";
import { findings, found, packages } from "./support.ts";

describe.each(packages)("in %s", (kind) => {
  test.each([
    "C:\\new\\frob",
    "C:\\users\\me",
    "C:\\temp",
    "C:\\Program Files\\Frob",
    "C:\\bin\\frob.exe",
    "DOMAIN\\user",
    "%APPDATA%\\frob\\config",
    "HKEY_CURRENT_USER\\Software",
    "see .\\frob",
    "drive D:\\",
    'printf("done\\n");',
    "a \\n ends the line",
    "a \\t is a tab",
    "the '\\0' byte",
    "digits match \\d+ here",
    'say \\"hello\\" first',
  ])("the backslash in %j is one error, mended with \\e", (line) => {
    expect(found(kind, line)).toBe(`1:${line.indexOf("\\") + 1} bad-escape`);
    expect(found(kind, line.replaceAll("\\", "\\e"))).toBe("");
  });

  test.each([
    "\\q",
    "\\1",
    "\\f",
    "\\fbold",
    "\\(e",
    "\\[em",
    "\\[]",
    "\\*[name",
    "\\h'3n",
    "\\w'a",
    "\\*.c",
    "\\$HOME",
  ])("%j is a bad escape", (sequence) => {
    expect(found(kind, `a ${sequence}`)).toBe("1:3 bad-escape");
  });

  test.each([
    "x\\usup\\d and CO\\dmax\\u",
    "C:\\fBbold\\fP C:\\ewindows C:\\\\windows",
    "\\h'\\w'\\0'u'text",
    'text \\" a comment on C:\\users',
    ".eo\nC:\\users\n.ec",
    ".ds tab a\\tword",
  ])("%j is sound", (lines) => {
    expect(found(kind, lines)).toBe("");
  });

  test("a needless backslash, a missing font and an unset register are only style", () => {
    expect(found(kind, "a\\@b \\f[V]c\\f[V] \\n(zz")).toBe(
      "1:2 needless-escape, 1:6 unknown-font, 1:18 undefined-register",
    );
  });
});

test.each([
  ["\\(zq", "no character \\(zq"],
  ["\\(EM", "did you mean \\(em?"],
  ["\\[mdash]", "did you mean \\(em?"],
  ["\\[u00e9]", "did you mean \\[u00E9]?"],
  ["\\fiword", "did you mean \\fI?"],
  [".ds Version 1\n\\*Version", "did you mean \\*[Version]?"],
  [".ds Version 1\n\\*[Verison]", "did you mean \\*[Version]?"],
  [".de Xx\n\\$1\n..", "in a definition write \\\\$"],
  ["a \x1b b", "<U+001B> is not printed"],
])("%j gets the advice %j", (lines, advice) => {
  expect(findings("man", lines)).toMatchObject([{ message: expect.stringContaining(advice) }]);
});

test.each([
  ["man", ".BR C:\\new ,", "1:7"],
  ["man", ".BR a\\q (1)", "1:6"],
  ["mdoc", ".Pa C:\\users", "1:7"],
  ["ms", ".B C:\\temp", "1:6"],
])("in %s, the argument in %j is found", (kind, line, place) => {
  expect(found(kind, line)).toBe(`${place} bad-escape`);
});

test("comparing an undefined string with nothing is only style", () => {
  expect(found("man", '.if "\\*(zz"" text')).toBe("1:6 usage");
});
