import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("a word that overflows is hyphenated from the start", () => {
  const input = [".ll 12n", "the international committee"];
  expect(lines(input)).toEqual(["the interna‐", "tional  com‐", "mittee"]);
});

test("nh keeps words whole", () => {
  const input = [".ll 16n", ".nh", "the international committee"];
  expect(lines(input)).toEqual(["the", "international", "committee"]);
});

test("hy turns hyphenation on again, and hy 0 off", () => {
  const input = [".ll 16n", ".nh", ".hy", "the international", ".br", ".hy 0", "the international"];
  expect(lines(input)).toEqual(["the internation‐", "al", "the", "international"]);
});

test("hy 2 spares the line that springs a trap", () => {
  const input = [
    ".pl 4",
    ".de fo",
    "'bp",
    "..",
    ".wh 2 fo",
    ".ll 16n",
    ".na",
    ".hy 2",
    "the international and the international fair",
  ];
  expect(lines(input)).toEqual(["the internation‐", "al and the", "", "", "international", "fair"]);
});

test("hy 4 does not split off the last two letters", () => {
  const input = [".ll 9n", ".na", "a quickly", ".br", "an quickly", ".br", ".hy 4", "an quickly"];
  expect(lines(input)).toEqual(["a quickly", "an quick‐", "ly", "an", "quickly"]);
});

test("hy 8 does not split off the first two letters", () => {
  const input = [".ll 9n", ".na", "some unkind", ".br", ".hy 8", "some unkind"];
  expect(lines(input)).toEqual(["some un‐", "kind", "some", "unkind"]);
});

test("the modes of hy add up", () => {
  const input = [".ll 9n", ".na", ".hy 12", "some unkind", ".br", "an quickly", ".br", "\\n[.hy]"];
  expect(lines(input)).toEqual(["some", "unkind", "an", "quickly", "12"]);
});

test("hy ignores a mode that contradicts itself", () => {
  const input = [".hy 4", ".hy 20", "\\n[.hy]"];
  expect(lines(input)).toEqual(["4"]);
});

test("punctuation around a word does not keep it whole", () => {
  const input = [".ll 12n", ".na", "the (international),"];
  expect(lines(input)).toEqual(["the (inter‐", "national),"]);
});

test("an indicator inside a word is its only break", () => {
  const input = [".ll 14n", ".na", "the int\\%ernational"];
  expect(lines(input)).toEqual(["the int‐", "ernational"]);
});

test("an indicator before a word keeps it whole", () => {
  const input = [".ll 14n", ".na", "the \\%international"];
  expect(lines(input)).toEqual(["the", "international"]);
});

test("an indicator breaks a word even under nh", () => {
  const input = [".ll 10n", ".nh", ".na", "the light\\%house"];
  expect(lines(input)).toEqual(["the light‐", "house"]);
});

test("hc names another indicator, which is not printed", () => {
  const input = [".ll 10n", ".na", ".hc ^", "the lig^hthouse ^international"];
  expect(lines(input)).toEqual(["the lig‐", "hthouse", "international"]);
});

test("hc with no argument makes the character ordinary again", () => {
  const input = [".hc ^", "a^b", ".hc", "a^b"];
  expect(lines(input)).toEqual(["ab a^b"]);
});

test("hw gives the breaks of several words", () => {
  const input = [".ll 9n", ".na", ".hw lig-hthouse ha-rbour", "the lighthouse", ".br", "some Harbour"];
  expect(lines(input)).toEqual(["the lig‐", "hthouse", "some Ha‐", "rbour"]);
});

test("hw with no hyphen keeps a word whole", () => {
  const input = [".ll 14n", ".na", ".hw international", "the international"];
  expect(lines(input)).toEqual(["the", "international"]);
});

test("hw implies the plural in s", () => {
  expect(lines([".ll 10n", ".na", ".hw lig-hthouse", "the lighthouses"]).slice(0, 2)).toEqual(["the lig‐", "hthouses"]);
});

test("a line breaks after a hyphen even under nh", () => {
  const input = [".ll 12n", ".nh", ".na", "the sister-in-law"];
  expect(lines(input)).toEqual(["the sister‐", "in‐law"]);
});

test("a line breaks after an em dash even under nh", () => {
  const input = [".ll 10n", ".nh", ".na", "the tide\\(emrising"];
  expect(lines(input)).toEqual(["the tide—", "rising"]);
});

test("a line does not break after a minus sign", () => {
  const input = [".ll 12n", ".nh", ".na", "the sister\\-in\\-law"];
  expect(lines(input)).toEqual(["the", "sister−in−law"]);
});

test("hlm limits the hyphenated lines in a row", () => {
  const input = [".ll 16n", ".na", ".hlm 1", "the international international international international"];
  expect(lines(input)).toEqual(["the internation‐", "al international", "international", "international"]);
});

test("hym accepts a ragged line in place of a hyphen", () => {
  const input = [".ll 16n", ".ad l", ".hym 8n", "we all saw international"];
  expect(lines(input)).toEqual(["we all saw", "international"]);
});

test("hys accepts wider spaces in place of a hyphen", () => {
  const input = [".ll 16n", ".hys 4n", "we all saw international"];
  expect(lines(input)).toEqual(["we    all    saw", "international"]);
});

test("shc changes the hyphen", () => {
  const input = [".ll 12n", ".na", ".shc =", "the international"];
  expect(lines(input)).toEqual(["the interna=", "tional"]);
});

test("hcode makes a character a letter", () => {
  const input = [".ll 12n", ".na", ".hcode 1 i", "the 1nternat1onal"];
  expect(lines(input)).toEqual(["the 1nterna‐", "t1onal"]);
});

test("hla starts a language with exceptions of its own", () => {
  const input = [".ll 10n", ".na", ".hla xx", ".hw lig-hthouse", "\\n[.hla] lighthouse committee"];
  expect(lines(input)).toEqual(["xx lig‐", "hthouse", "committee"]);
});

test("hpf replaces the patterns, and hpfa adds to them", () => {
  const readFile = (name) => ({ first: "\\patterns{a1b}\n", second: "\\patterns{c1d}\n" })[name];
  const input = [".ll 6n", ".hpf first", "aaaabbbb", ".br", ".hpfa second", "ccccdddd"];
  expect(lines(input, { readFile })).toEqual(["aaaa‐", "bbbb", "cccc‐", "dddd"]);
});
