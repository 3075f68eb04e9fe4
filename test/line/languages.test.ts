import german from "hyphenation.de";
import french from "hyphenation.fr";
import russian from "hyphenation.ru";
import Hypher from "hypher";
import { expect, test } from "vitest";
import { lines } from "../support.ts";

/** On a line of one column, a word is broken wherever it can be. */
const syllables = (word, options, ...before) =>
  lines([".ll 1n", ".hy 1", ...before, word], options).map((line) => line.replace(/[‐-]$/, ""));

test.each([
  [german, "Größenänderung Übertragungsgeschwindigkeit Straßenbahnhaltestelle zurückgegeben"],
  [french, "développement élémentaire bibliothèque caractéristique répertoire"],
  [russian, "Предупреждение использование конфигурационный объявление"],
])("words are broken where Hypher breaks them: %#", (hyphenation, words) => {
  for (const word of words.split(" ")) {
    expect(syllables(word, { hyphenation })).toEqual(new Hypher(hyphenation).hyphenate(word));
  }
});

test("a letter counts however it is spelled, and on any device", () => {
  expect(syllables("Gr\\(:o\\(ssen\\[u00E4]nderung", { hyphenation: german })).toEqual(
    new Hypher(german).hyphenate("Größenänderung"),
  );
  expect(syllables("élémentaire", { hyphenation: french, device: "ascii" })).toHaveLength(3);
});

test("a language's margins hold", () => {
  const hyphenation = { patterns: { 2: "1a" }, leftmin: 3, rightmin: 4 };
  expect(syllables("aaaaaaaa", { hyphenation })).toEqual(["aaa", "a", "aaaa"]);
});

test("exceptions outrank patterns, and one that is no word is passed over", () => {
  const hyphenation = { patterns: { 3: "a1b", 4: "" }, exceptions: "Ab‧abab, (a+‧" };
  expect(syllables("ababab", { hyphenation })).toEqual(["ab", "abab"]);
});

test(".hw takes the language's letters", () => {
  expect(syllables("Größenänderung", { hyphenation: german }, ".ll 12n", ".hw grö-ßenänderung")).toEqual([
    "Grö",
    "ßenänderung",
  ]);
});

test.each([
  ["Thai", ["ภาษา", "ไทย", "ไม่มี", "ช่อง", "ว่าง", "ระหว่าง", "คำ"].join("")],
  ["Lao", "ພາສາລາວບໍ່ມີຍະຫວ່າງລະຫວ່າງຄຳ"],
  ["Khmer", "ភាសាខ្មែរមិនមានដកឃ្លារវាងពាក្យ"],
])("%s wraps between words, with or without hyphenation", (_, sentence) => {
  const text = sentence.repeat(40);
  const starts = Array.from(new Intl.Segmenter("th", { granularity: "word" }).segment(text), ({ index }) => index);
  for (const mode of [".hy", ".nh"]) {
    const printed = lines([".pl 1000", ".ll 20n", mode, text]);
    expect(printed.join("")).toBe(text);
    expect(printed.length).toBeGreaterThan(30);
    const breaks = printed.map((_, index) => printed.slice(0, index).join("").length);
    expect(starts).toEqual(expect.arrayContaining(breaks));
  }
});
