import { expect, test } from "vitest";
import { faults, lines, run, words } from "../support.ts";

const man = [".TH KNOB 1", ".SH NAME", "knob \\- turn it"];
const mdoc = [".Dd January 1, 2020", ".Dt KNOB 1", ".Os", ".Sh NAME", ".Nm knob", ".Nd turn it"];
const ms = [".TL", "Knobs", ".PP", "They turn."];
const output = (input, options) => run(input, { style: "overstrike", ...options }).output;

test.each([
  ["man", man],
  ["mdoc", mdoc],
  ["ms", ms],
])("a document that calls %s macros gets that package", (macros, input) => {
  expect(output(input)).toBe(output(input, { macros }));
  expect(output(input)).not.toBe(output(input, { macros: "none" }));
});

test.each(["man", "mdoc", "mandoc"])("-m%s chooses by .TH or .Dd", (macros) => {
  expect(words(man, { macros })).toMatch(/^KNOB\(1\) .* NAME knob . turn it/);
  expect(words(mdoc, { macros })).toMatch(/^KNOB\(1\) .* NAME knob . turn it/);
});

test("-mnone leaves the macros undefined", () => {
  expect(faults(ms, { macros: "none" })).toEqual(["1 undefined-macro", "3 undefined-macro"]);
});

test("a document that defines the macros itself gets no package", () => {
  expect(lines([".de TL", "title:", "..", ".de PP", ".br", "..", ...ms])).toEqual(["title: Knobs", "They turn."]);
  expect(lines([".de TH", "mine", "..", ".TH KNOB 1"])).toEqual(["mine"]);
});

test("macros that an included file defines are the document's own", () => {
  const readFile = () => ".de TL\ntitle:\n..\n.de PP\n.br\n..\n";
  expect(lines([".so macros", ...ms], { readFile })).toEqual(["title: Knobs", "They turn."]);
});

test("a page that is only .so gets the package of its target", () => {
  expect(output(".so man1/knob.1", { readFile: () => `${man.join("\n")}\n` })).toBe(output(man));
});

test(".SH is man's with its heading on the same line, and ms's without", () => {
  const sameLine = [".SH NAME", "knob"];
  const nextLine = [".SH", "Name", ".LP", "knob"];
  expect(output(sameLine)).toBe(output(sameLine, { macros: "man" }));
  expect(output(nextLine)).toBe(output(nextLine, { macros: "ms" }));
});

test("a table alone loads no package", () => {
  const input = [".TS", "l.", "cell", ".TE"];
  expect(run(input)).toEqual(run(input, { macros: "none" }));
});

test("a package of someone else's runs before the document, and stops detection", () => {
  const readFile = (name) => (name === "tmac.house" ? ".de PP\n.ti 2n\n..\n" : undefined);
  expect(lines([".PP", "text"], { macros: "house", readFile })).toEqual(["  text"]);
});
