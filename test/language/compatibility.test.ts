import { expect, test } from "vitest";
import { lines, run, words } from "../support.ts";

test("a name has two characters at most", () => {
  const input = [".dsxyword", ".deab", "body", "..", "\\*(xy", ".abcd"];
  expect(lines(input, { compatible: true })).toEqual(["word body"]);
});

test("a bracket is an ordinary name or character", () => {
  const input = [".ds [ open", "\\*[x] \\[bu] \\n(.C"];
  expect(lines(input, { compatible: true })).toEqual(["openx] [bu] 1"]);
});

test("a delimiter from a string ends a comparison", () => {
  const input = [".ds q '", ".if 'a\\*qa' same"];
  expect(lines(input, { compatible: true })).toEqual(["same"]);
});

test("a control character counts after a font change", () => {
  const input = ["a", "\\fB.br", "b"];
  expect(lines(input, { compatible: true })).toEqual(["a", "b"]);
});

test("do reads one request with long names", () => {
  const input = [".do ds long text", ".do nop \\*[long]"];
  expect(lines(input, { compatible: true })).toEqual(["text"]);
});

const documents = {
  man: [
    ".TH KNOB 1 2020-01-01",
    ".SH NAME",
    "knob \\- turn it",
    ".SH OPTIONS",
    ".TP",
    ".B \\-a",
    "All of",
    ".IR them .",
    ".RS",
    ".IP \\(bu 2",
    "Item.",
    ".RE",
    ".UR https://example.org",
    "site",
    ".UE",
  ],
  mdoc: [
    ".Dd January 1, 2020",
    ".Dt KNOB 1",
    ".Os",
    ".Sh NAME",
    ".Nm knob",
    ".Nd turn it",
    ".Sh DESCRIPTION",
    ".Bl -tag -width Ds",
    ".It Fl a Ar file",
    "All of",
    ".Dq them .",
    ".El",
  ],
  ms: [
    ".TL",
    "Knobs",
    ".AB",
    "Short.",
    ".AE",
    ".NH",
    "Turning",
    ".PP",
    "Text\\**",
    ".FS",
    "Note.",
    ".FE",
    ".DS",
    "shown",
    ".DE",
    ".IP (a)",
    ".B bold",
  ],
};
const regions = [".TS", "box tab(:);", "l n.", "a:1.5", "T{", "block", "T}:10", ".TE", ".EQ", "x sup 2", ".EN"];

test.each(Object.entries(documents))(
  "-C changes nothing in a document for %s, with a table and an equation",
  (macros, text) => {
    const input = [...text, ...regions];
    const usual = run(input, { macros });
    expect(usual.output).toMatch(/knob.*block/is);
    expect(run(input, { macros, compatible: true })).toEqual(usual);
  },
);

test("-C works with the www macros", () => {
  const input = [".do mso www.tmac", ".TH KNOB 1", ".SH NAME", ".do URL https://example.org site"];
  expect(words(input, { macros: "man", compatible: true })).toMatch(/site .https:\/\/example.org/);
});

test("under -C, a package's macros take glued arguments", () => {
  expect(words([".TH KNOB 1", ".SHNAME", ".BRknob (1)"], { macros: "man", compatible: true })).toContain(
    "NAME knob(1)",
  );
});
