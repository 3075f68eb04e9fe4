import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { bytesSource, type DecodeOptions, decode, pieceSize, textFile } from "../../src/input/decode.ts";
import { findEncoding } from "../../src/input/decode-encodings.ts";
import { LineCutter } from "../../src/input/decode-lines.ts";
import { InputError } from "../../src/input/error.ts";
import type { InputFile } from "../../src/language/host.ts";

function pieces(file: InputFile): string[] {
  const all: string[] = [];
  for (let piece = file.read(); piece !== undefined; piece = file.read()) all.push(piece);
  return all;
}

const utf8 = (text: string) => Buffer.from(text);
const raw = (bytes: string) => Buffer.from(bytes, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) => Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0) ?? 0).buffer);
const read = (bytes: Uint8Array, options?: DecodeOptions) => pieces(decode("f", bytesSource(bytes), options)).join("");

function doubts(bytes: Uint8Array, encoding?: string): Diagnostic[] {
  const found: Diagnostic[] = [];
  read(bytes, { encoding, report: (diagnostic) => found.push(diagnostic) });
  return found;
}

const forms: Record<string, (text: string) => Uint8Array> = {
  CRLF: (text) => utf8(text.replaceAll("\n", "\r\n")),
  "lone CR": (text) => utf8(text.replaceAll("\n", "\r")),
  "a byte-order mark": (text) => utf8(`\ufeff${text}`),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-32LE": (text) => utf32(`\ufeff${text}`),
  "UTF-32BE": (text) => utf32(`\ufeff${text}`).swap32(),
  "decomposed accents": (text) => utf8(text.normalize("NFD")),
  "no final newline": (text) => utf8(text.slice(0, -1)),
  "a trailing Ctrl-Z": (text) => utf8(`${text}\x1a`),
  "Ctrl-Z on a line of its own": (text) => utf8(`${text}\x1a\r\n`),
};

describe.each(Object.entries(forms))("a file saved with %s", (_, save) => {
  test("reads as the clean one", () => {
    const line = fc.string({ unit: fc.constantFrom(..."ab .\téñệй한が日😀") });
    const document = fc.array(line).map((lines) => `${lines.join("\n")}\\\nend\n`);
    fc.assert(
      fc.property(document, (text) => read(save(text)) === text),
      { seed: 1, numRuns: 50 },
    );
  });

  test("reads the same when a pipe cuts it anywhere", () => {
    const text = "é日😀한 line\\\n\n".repeat(4000).concat("end\n");
    const bytes = save(text);
    const buffer = new Uint8Array(101);
    let at = 0;
    const file = decode("f", () => {
      const chunk = bytes.subarray(at, at + buffer.length);
      at += chunk.length;
      buffer.set(chunk);
      return chunk.length > 0 ? buffer.subarray(0, chunk.length) : undefined;
    });
    const all = pieces(file);
    expect(all.join("") === text).toBe(true);
    expect(all.every((piece) => piece.endsWith("\n"))).toBe(true);
  });
});

test.each([
  ["mixed line ends", utf8("a\r\nb\rc\nd\\\r\ne"), "a\nb\nc\nd\\\ne\n"],
  ["UTF-16LE with no mark", utf16(".TH é 1\n"), ".TH é 1\n"],
  ["UTF-16BE with no mark", utf16(".TH é 1\n").swap16(), ".TH é 1\n"],
  ["Latin-1", raw("caf\xe9 na\xefve\n"), "café naïve\n"],
  ["Latin-1 that ends in an accent", raw("caf\xe9"), "café\n"],
  ["Windows-1252", raw("\x93a\x94 \x97 \x805\n"), "“a” — €5\n"],
  ["Windows-1252 that is partly UTF-8 by chance", raw("\x84gro\xdf\x93\n"), "„groß“\n"],
  ["UTF-8 with a stray Latin-1 byte", raw("caf\xc3\xa9 \xa9 \xe2\x82\xac\n"), "café © €\n"],
  ["files joined with their marks", utf8("\ufeffa\n\ufeff.br\n"), "a\n.br\n"],
  ["a stray NUL", utf8("some\0 text\n"), "some\0 text\n"],
  ["an empty file", utf8(""), ""],
  ["a file that is only a mark", utf8("\ufeff"), ""],
])("reads %s with no flag", (_, bytes, text) => {
  expect(read(bytes)).toBe(text);
  expect(doubts(bytes)).toEqual([]);
});

test.each([
  ["KOI8-R", "\xcd\xc9\xd2", "мир"],
  ["latin-2", "\xb3\xf3d\xbc", "łódź"],
  ["iso-8859-5", "\xdc\xd8\xe0", "мир"],
  ["ISO_8859-7", "\xe1\xe2", "αβ"],
  ["iso-latin-9-unix", "\xa4", "€"],
  ["iso-8859-16", "\xba\xfe", "șț"],
  ["cp1252", "\x80", "€"],
  ["euc-jp", "\xc6\xfc\xcb\xdc", "日本"],
  ["Shift_JIS", "\x95\x5c\\fB~", "表\\fB~"],
  ["gbk", "\xd6\xd0\xce\xc4", "中文"],
])("reads %s by a coding tag or by name", (name, bytes, text) => {
  const tag = `'\\" t\n.\\" -*- mode: nroff; coding: ${name} -*-\n`;
  expect(read(raw(`${tag}${bytes}\n`))).toBe(`${tag}${text}\n`);
  expect(read(raw(`${bytes}\r\n\x1a`), { encoding: findEncoding(name) })).toBe(`${text}\n`);
});

test("a coding tag gives way when the file has been converted", () => {
  expect(read(utf8('.\\" -*- coding: latin-1 -*-\ncafé\n'))).toContain("café");
  expect(read(raw('.\\" -*- coding: utf-8 -*-\ncaf\xe9\n'))).toContain("café");
});

test("a coding tag counts only in the first two lines", () => {
  expect(read(raw('\n\n.\\" -*- coding: koi8-r -*-\n\xe9\n'))).toContain("é");
});

test("a byte-order mark outranks a named encoding", () => {
  expect(read(utf16("\ufeffé\n"), { encoding: "koi8-r" })).toBe("é\n");
});

test("characters that stand alone, and the names of escapes, are not normalised", () => {
  const text = "\u1f71 \u0958 \u2126 \\fI\u0301 \\(<=\u0338\n";
  expect(read(utf8(text))).toBe(text);
});

test.each([
  ["binary", Uint8Array.from({ length: 512 }, (_, index) => (index * 37) % 256)],
  ["binary", new Uint8Array(100)],
  ["xz", raw("\xfd7zXZ\0\0")],
  ["PDF", raw("%PDF-1.4\n")],
  ['unknown encoding "martian"', raw('.\\" -*- coding: martian -*-\n\xe9\n')],
])("refuses a file that is not readable text: %s", (cause, bytes) => {
  expect(() => read(bytes)).toThrow(InputError);
  expect(() => read(bytes)).toThrow(cause);
});

test("undeclared Cyrillic is reported at its first line", () => {
  const found = doubts(raw(`.TH A 1\r\n${"\xd0\xd2\xc9\xd7\xc5\xd4 ".repeat(5)}\n`));
  expect(found).toMatchObject([{ file: "f", line: 2, message: expect.stringContaining("-K") }]);
});

test("bytes that the named encoding lacks are reported at their line", () => {
  const found = doubts(raw(`${"line\n".repeat(100_000)}\xa4 \n`), "euc-jp");
  expect(found).toMatchObject([{ line: 100_001, message: expect.stringContaining("euc-jp") }]);
});

test("a long file is read a piece at a time", () => {
  let reads = 0;
  const file = decode("f", () => {
    reads++;
    return Buffer.alloc(pieceSize, "a line\n");
  });
  expect(file.read()?.length).toBeLessThanOrEqual(pieceSize);
  expect(reads).toBe(1);
});

test("a line longer than a piece stays whole", () => {
  const line = `${"x".repeat(3 * pieceSize)}\n`;
  expect(pieces(textFile("f", line)).map((piece) => piece.length)).toEqual([line.length]);
});

test("a CRLF that is cut in two is one line end", () => {
  const cutter = new LineCutter();
  expect(cutter.cut("a\r", false) + cutter.cut("", false) + cutter.cut("\nb", true)).toBe("a\nb\n");
});

test.each([
  ["cp949", "\x8c\x63\xb9\xe6\xb0\xa2\xc7\xcf", "똠방각하"],
  ["uhc", "\x81\x41", "갂"],
  ["big5-hkscs", "\x9d\xef\x91\xc1", "嘅嚟"],
])("the extended characters of %s are decoded", (name, bytes, text) => {
  const tag = `.\\" -*- coding: ${name} -*-\n`;
  expect(read(raw(`${tag}${bytes}\n`))).toBe(`${tag}${text}\n`);
});
