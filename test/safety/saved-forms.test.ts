import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { render } from "../../src/index.ts";
import { Sandbox } from "../cli/sandbox.ts";
import { unicodeForms } from "./forms.ts";

/** A document with a continued line, a block, a definition and a table, around a word. */
const documentWith = (word) =>
  [
    ".de m",
    "<\\\\$1>",
    "..",
    `.m ${word}`,
    "joi\\",
    "ned",
    ".if 1 \\{\\",
    `\\fB${word}\\fP`,
    ".\\}",
    "",
    ".TS",
    "box;",
    "l n.",
    `${word}\t1.5`,
    "T{",
    "block",
    "T}\t10",
    ".TE",
    `last ${word}\n`,
  ].join("\n");

const legacy = (bytes) => Buffer.from(documentWith(bytes), "latin1");
const tagged = (name, bytes) => Buffer.concat([Buffer.from(`.\\" -*- coding: ${name} -*-\n`), legacy(bytes)]);

const encodings = [
  ["KOI8-R", "мир", "\xcd\xc9\xd2"],
  ["ISO-8859-2", "łódź", "\xb3\xf3d\xbc"],
  ["ISO-8859-7", "αβ", "\xe1\xe2"],
  ["EUC-JP", "日本", "\xc6\xfc\xcb\xdc"],
  // The second byte of this character is that of a backslash.
  ["Shift_JIS", "表", "\x95\x5c"],
  ["GBK", "中文", "\xd6\xd0\xce\xc4"],
];

test.each([
  ...Object.entries(unicodeForms).map(([name, save]) => [name, "café", save(documentWith("café")), ""]),
  ["Latin-1", "café", legacy("caf\xe9"), ""],
  ["Windows-1252", "“€5”", legacy("\x93\x805\x94"), ""],
  ...encodings.map(([name, word, bytes]) => [`a coding tag for ${name}`, word, tagged(name, bytes), ""]),
  ...encodings.map(([name, word, bytes]) => [`-K ${name}`, word, legacy(bytes), `-K ${name}`]),
])("%s gives the same bytes as clean UTF-8 in a file, on standard input and through .so", (_, word, bytes, options) => {
  const clean = render(documentWith(word).repeat(3)).output;
  expect(clean).toContain(`<${word}> joined`);
  const box = new Sandbox({ saved: bytes, outer: ".so saved\n" });
  expect(box.run(`${options} saved - outer`, { input: bytes })).toMatchObject({ status: 0, stdout: clean, stderr: "" });
});

const samples = new URL("../../samples/", import.meta.url);

describe.each(readdirSync(samples).filter((name) => /\.(tr|\d)$/.test(name) && name !== "letter.tr"))("%s", (name) => {
  test("gives the same output when it is saved again in each form", () => {
    const text = readFileSync(new URL(name, samples), "utf8");
    const options = { date: new Date(0) };
    const clean = render(text, options);
    expect(clean.diagnostics).toEqual([]);
    for (const [form, save] of Object.entries(unicodeForms)) expect(render(save(text), options), form).toEqual(clean);
  });
});

test.each(Object.entries(unicodeForms))("the form letter and its insertions may be saved with %s", (_, save) => {
  const [letter, insertions] = ["letter.tr", "letter.txt"].map((name) => readFileSync(new URL(name, samples), "utf8"));
  const { stdout, stderr } = new Sandbox({ "letter.tr": save(letter) }).run("letter.tr", { input: save(insertions) });
  expect([stdout.split("\n").length, stderr]).toEqual([61, ""]);
  expect(stdout).toMatch(/Canal Fields\n\n +Dear member.*weeks overdue.*Market Street\n\n +Dear member/s);
});

test.each([
  ["binary", "is a binary file"],
  ["folder", "is a directory"],
  ["cut.gz", "is a truncated gzip file"],
  ["martian", 'unknown encoding "martian"'],
])("an included file that cannot be read gets one line, and the rest is formatted: %s", (name, cause) => {
  const box = new Sandbox({
    binary: new Uint8Array(100),
    "folder/a": "",
    "cut.gz": Buffer.from([0x1f, 0x8b, 8, 0, 0, 0]),
    martian: Buffer.from('.\\" -*- coding: martian -*-\n\xe9\n', "latin1"),
    doc: `a\n.so ${name}\nb\n`,
  });
  const { status, text, stderr } = box.run("doc");
  expect([status, text]).toEqual([1, "a b"]);
  expect(stderr).toMatch(/^doc:2:.*\n$/);
  expect(stderr).toContain(cause);
});

test("an empty included file is no error", () => {
  expect(new Sandbox({ empty: "", doc: "a\n.so empty\nb\n" }).run("doc")).toMatchObject({
    status: 0,
    text: "a b",
    stderr: "",
  });
});
