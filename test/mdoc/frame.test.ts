import { describe, expect, test } from "vitest";
import { lines, run } from "../support.ts";
import { body, page, text } from "./page.ts";

function frame(prologue, options) {
  const output = lines([...prologue, ".Sh NAME", ".Nm buoy"], options);
  return [output[0], output.at(-1)].map((line) => line.trim().split(/ {2,}/));
}

describe("the footer has the page's own date", () => {
  test.each([
    ["March 9, 2024", "March 9, 2024"],
    ["$Mdocdate: March 9 2024 $", "March 9, 2024"],
    ["2024-03-09", "2024-03-09"],
    ["March 2024", "March 2024"],
    ["$Mdocdate$", "November 14, 2023"],
  ])("%s", (date, printed) => {
    expect(frame([`.Dd ${date}`, ".Dt BUOY 1", ".Os Harbour 2"])[1]).toEqual(["Harbour 2", printed, "Harbour 2"]);
  });
});

test.each([
  ["4 i386", "BSD/i386 Kernel Interfaces Manual"],
  ["1 USD", "User's Supplementary Documents"],
  ["3x", "LOCAL"],
])(".Dt BUOY %s names the volume", (rest, volume) => {
  expect(frame([".Dd 2024-03-09", `.Dt BUOY ${rest}`, ".Os"])[0][1]).toBe(volume);
});

test("a page can read the volume strings", () => {
  expect(text(["\\*[doc-volume-ds-6]"])).toBe("Games Manual");
});

test("the width applies to the text and the titles", () => {
  const output = lines(page(["swell ".repeat(30).trim()]), { width: 50 });
  expect(output[0]).toHaveLength(50);
  expect(output[6]).toBe(`     ${"swell ".repeat(7).trim()}`);
});

test("cR=0 makes numbered pages", () => {
  const output = lines(page([".nf", ...Array(70).fill("a")]), { registers: { cR: 0 } });
  expect(output.filter((line) => line.startsWith("BSD")).map((line) => line.at(-1))).toEqual(["1", "2"]);
});

test("ASCII output spells out the predefined strings", () => {
  expect(body(["\\*(Ge \\*(If", ".Dq a"], { device: "ascii" })).toEqual(['     >= infinity "a"']);
});

test("a page has groff's syntax even in compatibility mode", () => {
  const input = [".Bl -tag -width 2n", ".It Xo Fl a", ".Brq b", ".Xc", "\\[en]", ".El"];
  expect(body(input, { compatible: true })).toEqual(["     -a {b}", "         –"]);
});

test(".Lk and .Mt are links when links are on", () => {
  const input = page([".Lk https://example.org/a\\-b list", ".Mt crew@example.org"]);
  const { output } = run(input, { style: "ansi", links: true });
  expect(output).toContain("\x1b]8;;https://example.org/a-b\x1b\\");
  expect(output).toContain("\x1b]8;;mailto:crew@example.org\x1b\\");
  expect(run(input).output).not.toContain("\x1b");
});
