import fc from "fast-check";
import { expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { makeCase, ownDocuments } from "../fuzz/cases.js";
import { judge } from "../fuzz/judge.js";
import { lines, run, words } from "../support.ts";
import { unicodeForms } from "./forms.ts";
import { leaksIn } from "./leaks.js";

const { render } = library;
const limits = { work: 400_000, memory: 400_000, output: 400_000 };
const settings = { limits, date: new Date(0) };
const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 1, numRuns });

const documents = ownDocuments();
const fuzzCase = fc.nat().map((index) => makeCase(1, index, documents));

const word = fc.oneof(
  fc.stringMatching(/^[a-z]{1,14}[.,]?$/),
  fc.constantFrom("international", "responsibilities", "naïve", "мир", "(x)", "1.25"),
);
const prose = fc
  .array(fc.array(word, { minLength: 1, maxLength: 9 }), { minLength: 1, maxLength: 12 })
  .map((rows) => rows.map((row) => row.join(" ")));
const layout = fc.record({
  width: fc.integer({ min: 4, max: 70 }),
  adjust: fc.constantFrom(..."lrcb"),
  hyphenate: fc.constantFrom(0, 1, 14),
});
const laidOut = ({ width, adjust, hyphenate }, text) => [
  ".pl 7",
  `.ll ${width}n`,
  `.ad ${adjust}`,
  `.hy ${hyphenate}`,
  ...text,
];

const markup = fc.constantFrom(
  ".ft B",
  ".ft I",
  ".ft BI",
  ".ft R",
  ".ul",
  ".cu",
  ".ce",
  ".br",
  ".in +2n",
  "\\fBa\\fIé\\fP_",
  "a\t日本",
  ".tl 'a'\\fB%'c'",
);
const markedUp = fc.array(fc.oneof(word, markup), { minLength: 1, maxLength: 40 });

test("any bytes end in output or diagnostics, with no exception and no control code", () => {
  const roffByte = fc.constantFrom(...Buffer.from("\n\n..\\\\'\"[](){} \t019abdefhilnsw*$"));
  const bytes = fc.oneof(
    fc.uint8Array({ maxLength: 200 }),
    fc.array(fc.oneof(roffByte, roffByte, fc.nat(255)), { size: "large" }),
  );
  holds(500, bytes, (source) => {
    const result = render(Uint8Array.from(source), settings);
    expect(result.diagnostics.filter(({ message }) => message.includes("internal error"))).toEqual([]);
    expect(result.complete || result.diagnostics.length > 0).toBe(true);
    expect(leaksIn(result, "overstrike")).toEqual([]);
  });
});

test("the fuzzer's documents end in the same way", () => {
  holds(150, fuzzCase, (job) => {
    expect(judge(library, { ...job, limits }).fault).toBeUndefined();
  });
});

test("filling keeps every word, in order", () => {
  holds(200, layout, prose, (shape, text) => {
    expect(words(laidOut(shape, text)).replaceAll("‐ ", "")).toBe(text.join(" "));
  });
});

test("no filled line passes the line length unless one word does", () => {
  holds(200, layout, prose, (shape, text) => {
    const tooLong = lines(laidOut(shape, text)).filter((line) => line.length > shape.width);
    expect(tooLong.filter((line) => line.includes(" "))).toEqual([]);
  });
});

test("the three styles show the same characters", () => {
  holds(200, markedUp, (input) => {
    const shown = (style) => run(input, { style }).output;
    const trimmed = (text) => text.replace(/ +$/gm, "");
    const plain = trimmed(shown("plain"));
    // biome-ignore lint/suspicious/noControlCharactersInRegex: the codes of the style
    expect(trimmed(shown("ansi").replace(/\x1b\[\d+m/g, ""))).toBe(plain);
    expect(trimmed(shown("overstrike").replace(/.[\b]/gu, ""))).toBe(plain);
  });
});

test("two renders in one process agree, whatever is formatted between them", () => {
  holds(50, fuzzCase, fuzzCase, (job, other) => {
    const format = ({ text, options }) => render(text, { ...options, ...settings });
    const first = format(job);
    format(other);
    expect(format(job)).toEqual(first);
  });
});

test("every saved form gives what the clean one gives", () => {
  holds(200, markedUp, fc.constantFrom(...Object.values(unicodeForms)), (input, save) => {
    const text = `${input.join("\n")}\n`;
    expect(render(save(text), settings)).toEqual(render(text, settings));
  });
});
