import fc from "fast-check";
import english from "hyphenation.en-us";
import Hypher from "hypher";
import { expect, test } from "vitest";
import { Patterns } from "../../src/line/patterns.ts";

function hyphenated(patterns: Patterns, word: string): string {
  return [0, ...patterns.points(word)].map((start, i, starts) => word.slice(start, starts[i + 1])).join("-");
}

/** Each pattern as a word of its own, and random words made of them, so that every pattern is put to use. */
function expectAgreement(patterns: Patterns, language: typeof english): void {
  const hypher = new Hypher({ ...language, leftmin: 1, rightmin: 1 });
  const pieces = Object.entries<string>(language.patterns)
    .flatMap(([size, joined]) => joined.match(new RegExp(`.{${size}}`, "g")) ?? [])
    .map((pattern) => pattern.replace(/[\d_]/g, ""));
  const joined = fc.array(fc.nat(pieces.length - 1), { minLength: 2, maxLength: 4 });
  const words = fc.sample(joined, { numRuns: 3000, seed: 1 }).map((picks) => picks.map((i) => pieces[i]).join(""));
  const differs = (word: string) => hyphenated(patterns, word) !== hypher.hyphenate(word).join("-");
  expect([...pieces, ...words].filter(differs)).toEqual([]);
}

test("the packed English patterns agree with Hypher", () => expectAgreement(Patterns.english(), english));

test("a TeX file gives patterns and exceptions, with comments and ^^ codes", () => {
  const patterns = Patterns.fromTeX(
    "% b1c\n\\patterns { a1b .xa2b\n^^e91t }\\hyphenation{ab-c-d}\\endinput\\patterns{1c}",
  );
  const words = ["abc", "xabab", "été", "abcd", "constructor"];
  expect(words.map((word) => hyphenated(patterns, word))).toEqual(["a-bc", "xaba-b", "é-té", "ab-c-d", "constructor"]);
});

test("a bare list is read as patterns", () => {
  expect(hyphenated(Patterns.fromTeX("a1b c1d"), "abcd")).toBe("a-bc-d");
});

test("added patterns replace those with the same letters and leave the base alone", () => {
  const base = Patterns.fromTeX("\\patterns{a3b c1d}\\hyphenation{x-y}");
  const added = Patterns.fromTeX("\\patterns{a2b b1c}", base);
  expect([hyphenated(added, "abcd"), hyphenated(added, "xy")]).toEqual(["ab-c-d", "x-y"]);
  expect(hyphenated(base, "abcd")).toBe("a-bc-d");
  expect(hyphenated(Patterns.fromTeX("", Patterns.english()), "hyphenation")).toBe("hy-phen-ation");
});

test("a word of any length is hyphenated", () => {
  expect(Patterns.fromTeX("a1b").points("ab".repeat(5000))).toHaveLength(5000);
});
