import { expect, test } from "vitest";
import { namedGlyphs } from "../../src/terminal/glyph-table.ts";
import { canonicalName, deviceHasGlyph, glyphText, indexedGlyph, nameOfCodePoint } from "../../src/terminal/glyphs.ts";

const devices = ["utf8", "ascii", "latin1"] as const;
const printed = (name: string) => devices.map((device) => glyphText(canonicalName(name), device));
const spelled = (text: string) => Array.from(text, (c) => glyphText(nameOfCodePoint(c.codePointAt(0) ?? 0), "ascii"));

test("every spelling of a character has one name", () => {
  for (const name of ["u00E9", "u0065_0301", "char233", "'e", "e aa", "e '"]) expect(canonicalName(name)).toBe("'e");
  expect(nameOfCodePoint(0xe9)).toBe("'e");
  for (const name of ["u1EBE", "^E aa", "E a^ u0301"]) expect(canonicalName(name)).toBe("u0045_0302_0301");
});

test("a code with several names stands for one of them", () => {
  expect(["u2212", "u005E", "u20AC", "u00D7", "char215"].map(canonicalName)).toEqual(["mi", "ha", "Eu", "mu", "tmu"]);
});

test("only charN names an ASCII input character", () => {
  expect(["char65", "u0041", "u0027", "char065"].map(canonicalName)).toEqual(["A", "u0041", "aq", "char065"]);
});

test("an unknown name is unchanged and prints nothing", () => {
  for (const name of ["zz", "u00e9", "uD800", "u110000", "u010000", "zz aa", "constructor", "e __proto__"]) {
    expect(canonicalName(name)).toBe(name);
    expect(printed(name)).toEqual([undefined, undefined, undefined]);
    expect(deviceHasGlyph(name, "utf8")).toBe(false);
  }
});

test("each device prints its own form", () => {
  expect(printed("-")).toEqual(["‐", "-", "-"]);
  expect(printed("\\-")).toEqual(["−", "-", "-"]);
  expect(printed("bu")).toEqual(["•", "+\bo", "·"]);
  expect(printed("co")).toEqual(["©", "(C)", "©"]);
  expect(printed("*a")).toEqual(["α", "<alpha>", "<alpha>"]);
});

test("a composite prints composed, and keeps an accent that does not compose", () => {
  expect(printed("A ho")).toEqual(["Ą", "A", "A"]);
  expect(printed("x aa")[0]).toBe("x\u0301");
  expect(printed("u03AC")[0]).toBe("\u1f71");
  expect(printed("uD55C")[0]).toBe("한");
});

test("a character that the device lacks gets a substitute, but fails the condition c", () => {
  expect(spelled("čЖ…┌─漢")).toEqual(["c", "Zh", "...", "+", "-", "<U+6F22>"]);
  expect(devices.map((device) => deviceHasGlyph("vs", device))).toEqual([true, false, false]);
});

test("every name prints on every device, within its character set", () => {
  for (const name of Object.keys(namedGlyphs)) {
    expect(glyphText(name, "ascii")?.replaceAll("\b", "")).toMatch(/^(?!<U\+)[ -~]+$/);
    expect(glyphText(name, "latin1")?.replaceAll("\b", "")).toMatch(/^[ -~¡-ÿ]+$/);
  }
});

test("no name or index gives a control code", () => {
  for (const name of ["u001B", "u0007", "u007F", "u009B", "u0041_001B", "char27", "char155", "\x1b", "a \x1b"]) {
    expect(printed(name)).toEqual([undefined, undefined, undefined]);
  }
  for (const index of [-1, 8, 27, 127, 155, 0xd800, 0x110000]) expect(indexedGlyph(index, "utf8")).toBeUndefined();
});

test("an index is a code of the device", () => {
  expect(devices.map((device) => indexedGlyph(45, device))).toEqual(["-", "-", "-"]);
  expect(devices.map((device) => indexedGlyph(233, device))).toEqual(["é", undefined, "é"]);
});
