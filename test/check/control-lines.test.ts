import { describe, expect, test } from "vitest";
import { findings, found, packages } from "./support.ts";

describe.each(packages)("in %s", (kind) => {
  test.each([
    "'idle', 'busy' or 'stopped'",
    "'tis the season",
    "'-' is standard input",
    ".frobrc in the home directory",
    ".NET is a framework",
    ".5 seconds",
    "./configure --prefix=/usr",
    "../lib/frob",
    ".so.1 is the suffix",
    ". Next comes the knob",
  ])("the text %j is an undefined macro, mended with \\&", (line) => {
    expect(findings(kind, line)).toMatchObject([
      { line: 1, column: 1, rule: "undefined-macro", message: expect.stringContaining("\\&") },
    ]);
    expect(found(kind, `\\&${line}`)).toBe("");
  });

  test.each([
    ".in and is filled later",
    ".so files are libraries",
    ".pl files",
    ".pm files are modules",
    ".rm files are videos",
    ".mk files",
    ".ad hoc networks",
    ".if you want it",
    ".el files are Lisp",
    ".br and more text",
    "'as is' basis",
    "'em all out",
    "'\\fBquoted\\fP' text",
  ])("the text %j is taken for a request", (line) => {
    expect(found(kind, line)).toBe("1:1 text-as-request");
  });

  test.each([
    ".ad left",
    ".ds note some files are here",
    ".rm aa bb",
    ".if n the text is kept",
    ".tm this is a message",
    "'br",
    "'in +4",
    ".",
    ".de Xx\n..",
    ".ig\n.frobrc C:\\users \\(zq\n..",
    ".nf\n .br\n.fi",
  ])("%j is sound", (lines) => {
    expect(found(kind, `A sentence ends.\n${lines}`)).toBe("");
  });

  test.each(["...", "..", "... and so on", ". . ."])("%j is stray dots", (line) => {
    expect(found(kind, line)).toBe("1:1 stray-dots");
  });

  test.each([
    './" a',
    '." a',
    ".# a",
    ".// a",
    ".\\ a",
    '.\\\\" a',
    '\\." a',
    '/." a',
    ' .\\" a',
    "''' a",
    '\\" a',
    ".\\\n.br",
  ])("%j is a mistyped comment", (line) => {
    expect(found(kind, line)).toBe("1:1 bad-comment");
  });

  test("words after a request's number are reported where they start", () => {
    expect(found(kind, ".sp 2 blank lines")).toBe("1:7 extra-argument");
  });

  test("a space before a request makes text of it", () => {
    expect(found(kind, " .br")).toBe("1:2 request-as-text");
  });

  test("a call after a condition has its own column", () => {
    expect(found(kind, ".if n .Zq text")).toBe("1:7 undefined-macro");
  });
});

test.each([
  ["man", ".b force", "did you mean .B?"],
  ["man", ".Br frob (1)", "did you mean .BR?"],
  ["man", ".Br", "did you mean .br?"],
  ["man", ".br frob (1)", "did you mean .BR?"],
  ["man", ".HS FILES", "did you mean .SH?"],
  ["man", ".SHH FILES", "did you mean .SH?"],
  ["man", ".Bforce", "did you mean .B force?"],
  ["man", ".ex", "did you mean .EX?"],
  ["man", ".Nm frob", "belongs to the mdoc macros"],
  ["man", ".URL https://example.org/", "use .UR and .UE, or load it first with .mso www.tmac"],
  ["man", ".de Option\n..\n.Optoin", "did you mean .Option?"],
  ["man", ".B\\-v", "put a space before it"],
  ["mdoc", ".PP", "did you mean .Pp?"],
  ["mdoc", ".FL v", "did you mean .Fl?"],
  ["mdoc", ".fl v", "did you mean .Fl?"],
  ["mdoc", ".nm", "did you mean .Nm?"],
  ["mdoc", ".B force", "belongs to the man macros"],
  ["ms", ".pp", "did you mean .PP?"],
  ["ms", ".BR frob (1)", "belongs to the man macros"],
])("in %s, %j gets the advice %j", (kind, lines, advice) => {
  expect(findings(kind, lines)).toMatchObject([{ severity: "error", message: expect.stringContaining(advice) }]);
});
