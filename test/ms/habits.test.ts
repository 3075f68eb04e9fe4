// What papers do that their package's manual does not describe.
import { expect, test } from "vitest";
import { detectPackage } from "../../src/document/detect.ts";
import { tsroff } from "../cli/sandbox.ts";
import { faults, lines, words } from "../support.ts";

const times = (count, line) => Array(count).fill(line);

test.each([
  ["a paragraph of me in ms", [".lp", ...times(8, ".PP")], "ms"],
  ["a font macro of man in ms", [".BR tide (1)", ...times(8, ".NH")], "ms"],
  ["a keep of ms in me", [".KS", ...times(8, ".pp")], "me"],
  ["a list item of www", [".SH", ".ULS", ".LI"], "ms"],
  ["the shared macros in man", [".SH NAME", ...times(20, ".PP")], "man"],
  ["the shared macros in mm", [".H 1 Tides", ...times(20, ".DS")], "mm"],
])("%s does not mislead detection", (_, paper, wanted) => {
  expect(detectPackage(paper.join("\n")).wanted).toBe(wanted);
});

test(".EX and .EE enclose a listing", () => {
  const printed = lines([".TL", "Tides", ".LP", ".EX", "rise", "fall", ".EE", "and", "so on"]);
  expect(printed.filter(Boolean).map((line) => line.trim())).toEqual(["Tides", "rise", "fall", "and so on"]);
});

test("the parts of an equation that has been through GNU neqn stand side by side", () => {
  const part = (motions, text) => `\\Z\\(EQ${motions}${text}\\(EQ`;
  const centred = "\\h'\\n[0w3]u-\\n[0w1]u/2u'";
  const fraction = part(`\\v'-\\n[0p3]u'${centred}`, "a+b") + part(`\\v'\\n[0b3]u'${centred}`, "c");
  const power = part("\\v'-\\n[0p4]u'\\s[\\n[0Z4]u]", "2");
  const equation = `.as1 10 \\&\\E*[0sfont]${fraction}\\l'\\n[0w3]u\\&\\(ru'${power}`;
  expect(words([".ds 0sfont", equation, "\\*(10"])).toBe("(a+b)/c^2");
});

test("remarks in the old style, and text that is printed anyway, are reported only on request", () => {
  const paper = [
    "...TM 12",
    ".\tleft over from the draft",
    ".NH 1 Tides",
    "..LP",
    ".PP",
    "... check this",
    "text",
    "",
  ].join("\n");
  expect(tsroff("", paper)).toMatchObject({ status: 0, stderr: "" });
  expect(tsroff("-w error", paper).stderr.trim().split("\n")).toHaveLength(5);
});

test.each([
  ["in a string", ["\\*(dg Twice a day."]],
  ["after requests", [".vs 9", "\\l'1i'", ".br", "\\(dg Twice a day."]],
])("a note that has its own mark, %s, gets no number", (_, note) => {
  const paper = [".ds dg \\(dg", ".LP", "tides\\(dg", ".FS", ...note, ".FE"];
  expect(words(paper, { read: true })).not.toContain("[1]");
});

test("a typed mark before a full stop becomes the note's call", () => {
  const paper = [".LP", "It rises\\(dg.", ".FS", "\\(dg Twice a day.", ".FE"];
  expect(words(paper, { device: "markdown" })).toBe("It rises.[^1] [^1]: Twice a day.");
});

test("a missing bibliography is mentioned once while formatting, and is a finding at each citation", () => {
  const paper = ".TL\nTides\n.PP\nOne\n.[\nebb\n.]\ntwo\n.[\nflow\n.]\n";
  expect(tsroff("", paper).stderr.match(/no bibliography/g)).toHaveLength(1);
  expect(faults(paper)).toEqual(["5 bad-citation", "9 bad-citation"]);
});
