import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { widthRuns } from "../../src/generated/widths.ts";
import { clusterEnd, codePointWidth, textWidth } from "../../src/terminal/width.ts";

const pieces = [..."a1#é漢かｶﾞ한\u1100\u1161\u11a8कि्षกำ\u0600\u0301\u3099\u200d\ufe0f\u20e3❤👩💻🏽🇯🇵\u200b"];
const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((characters) => characters.join(""));

test("the table agrees with string-width at both ends of every run and at codes in between", () => {
  const codes = widthRuns.slice(1).flatMap((run) => [(run >> 3) - 1, run >> 3]);
  for (let code = 0; code <= 0x10ffff; code += 211) codes.push(code);
  expect(codes.filter((code) => codePointWidth(code) !== stringWidth(String.fromCodePoint(code)))).toEqual([]);
});

test("an emoji sequence takes two columns", () => {
  expect(["👩‍💻", "❤️", "🇯🇵", "👍🏽", "1️⃣"].map(textWidth)).toEqual([2, 2, 2, 2, 2]);
});

test("mixed text is as wide as string-width says", () => {
  fc.assert(
    fc.property(texts, (text) => textWidth(text) === stringWidth(text)),
    { seed: 1, numRuns: 2000 },
  );
});

test("clusters end where Unicode says", () => {
  const segmenter = new Intl.Segmenter();
  const agrees = (text: string) =>
    [...segmenter.segment(text)].every(({ index, segment }) => clusterEnd(text, index) === index + segment.length);
  fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 2000 });
});

test("a flood of marks is cut into clusters and has no width", () => {
  const text = `a${"\u0301\u20d0".repeat(1000)}`;
  expect(clusterEnd(text, 0)).toBeLessThan(100);
  expect(textWidth(text)).toBe(1);
});
