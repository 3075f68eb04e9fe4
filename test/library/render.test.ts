import german from "hyphenation.de";
import { expect, test } from "vitest";
import { type RenderOptions, render } from "../../src/index.ts";
import { manualPage, tsroff } from "../cli/sandbox.ts";

const text = (source: string | Uint8Array, options?: RenderOptions) => render(source, options).output.trim();

test("render gives what the command prints in a pipe", () => {
  const page = manualPage("frob", "Naïve 日本語\n");
  expect(render(page)).toEqual({ output: tsroff("", page).stdout, diagnostics: [], messages: "", complete: true });
});

test("a string, bytes and an ArrayBuffer are the same document", () => {
  const bytes = new TextEncoder().encode("é\nx\n");
  const sources = ["\ufeffe\u0301\r\nx", bytes, bytes.buffer, Buffer.from("\ufeffé\nx", "utf16le")];
  expect(sources.map((source) => render(source).output.trim())).toEqual(["é x", "é x", "é x", "é x"]);
});

test.each<[RenderOptions, string | Uint8Array, string]>([
  [{ style: "plain" }, "\\fBa", "a"],
  [{ style: "overstrike" }, "\\fBa", "a\ba"],
  [{ device: "latin1" }, "é", "é"],
  [{ device: "ascii" }, "\\(co", "(C)"],
  [{ macros: "ms", width: 9 }, ".LP\naaaa bbbb cccc", "aaaa bbbb\ncccc"],
  [{ registers: { x: -2, y: "1n" }, strings: { s: "why" } }, "\\nx \\ny \\*s", "‐2 24 why"],
  [{ firstPage: 4, pages: "5" }, "a\n.bp\n\\n%", "5"],
  [{ date: new Date("2001-02-03T23:00Z") }, "\\n[year] \\n[dy]", "2001 3"],
  [{ encoding: "KOI8-R" }, Uint8Array.of(0xcd, 0xc9, 0xd2), "мир"],
  [{ compatible: true }, "\\n(.C", "1"],
  [{ width: undefined }, "a", "a"],
])("the options %j take effect", (options, source, expected) => {
  expect(text(source, options)).toBe(expected);
});

test("any Hypher language can hyphenate", () => {
  expect(text(".ll 7n\nSilbentrennung", { hyphenation: german })).toBe("Silben‐\ntren‐\nnung");
});

test("faults, messages and limits are returned, not thrown", () => {
  const result = render("text\n.tm said\n.de x\n.x\n.x\n..\n.x\n", { file: "a.tr", limits: { depth: 30 } });
  expect(result).toMatchObject({ messages: "said\n", complete: false, diagnostics: [{ file: "a.tr", rule: "limit" }] });
  expect(result.output.trim()).toBe("text");
});

test("bytes that are not text give a diagnostic", () => {
  expect(render(new Uint8Array(50))).toMatchObject({
    output: "",
    complete: false,
    diagnostics: [{ rule: "unreadable-file" }],
  });
});

test("no file is read without readFile", () => {
  expect(render(".so package.json\n").diagnostics).toMatchObject([{ line: 1, rule: "missing-file" }]);
});

test("readFile supplies included files and macro packages", () => {
  const files = new Map([
    ["mine.tmac", ".ds x one\n"],
    ["part", "two\r\n"],
  ]);
  const asked: string[][] = [];
  const readFile = (name: string, from: string) => {
    asked.push([name, from]);
    return files.get(name);
  };
  expect(text("\\*x\n.so part\n", { file: "main", macros: "mine", readFile })).toBe("one two");
  expect(asked).toContainEqual(["part", "main"]);
});

test("an exception from readFile becomes a diagnostic", () => {
  const readFile = () => {
    throw new Error("not today");
  };
  const { output, diagnostics } = render("one\n.so part\ntwo\n", { readFile });
  expect(output.trim()).toBe("one two");
  expect(diagnostics).toMatchObject([{ line: 2, message: expect.stringContaining("not today") }]);
});

test.each<[unknown, string]>([
  [{ widht: 3 }, "did you mean width?"],
  [{ width: "72" }, "width takes a whole number"],
  [{ style: "loud" }, "use one of overstrike, ansi, plain"],
  [{ macros: "mom" }, 'no macro package "mom"'],
  [{ encoding: "martian" }, "unknown encoding"],
  [{ limits: { dept: 1 } }, "did you mean depth?"],
  [{ hyphenation: "de" }, "Hypher language"],
  [{ date: new Date("never") }, "valid Date"],
  [{ pages: "x" }, "list of pages"],
  [null, "must be an object"],
])("the options %j throw a TypeError", (options, message) => {
  expect(() => render("", options as RenderOptions)).toThrow(TypeError);
  expect(() => render("", options as RenderOptions)).toThrow(message);
});

test("a source of the wrong type throws a TypeError", () => {
  expect(() => render(undefined as never)).toThrow(TypeError);
});
