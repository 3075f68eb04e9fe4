import { expect, test } from "vitest";
import { faults, lines, run } from "../support.ts";

const text = "Some words of no length fill up a line and then a bit of the next line too.";
const page = (...body) => [".TH knob 1", ".SH Name", ...body];
const firstLine = (input, strings) =>
  lines(input, { width: 42, strings })
    .find((line) => line.includes("Some"))
    .trim();

test("the string AD sets the adjustment, and a page can return to it", () => {
  expect(firstLine(page(text), {})).toMatch(/ {2}/);
  expect(firstLine(page(text), { AD: "l" })).not.toMatch(/ {2}/);
  expect(firstLine(page(".ad c", ".ad \\*[AD]", text), {})).toBe(firstLine(page(text), {}));
  expect(faults(page(".ad \\*[AD]", "\\f[\\*[MF]]word\\fR"))).toEqual([]);
});

test("the string AD adjusts an mdoc page", () => {
  const input = [".Dd May 1, 2024", ".Dt KNOB 1", ".Os", ".Sh DESCRIPTION", text];
  expect(firstLine(input, {})).not.toMatch(/ {2}/);
  expect(firstLine(input, { AD: "b" })).toMatch(/ {2}/);
});

test("an mdoc page with headings in mixed case keeps its title, date and synopsis", () => {
  const mdoc = (name, synopsis) =>
    lines([
      ".Dd May 1, 2024",
      ".Dt KNOB 1",
      ".Os",
      `.Sh ${name}`,
      ".Nm knob",
      `.Sh ${synopsis}`,
      ".Nm",
      ".Nm",
      ".Fl v",
    ]);
  expect(mdoc("Name", "Synopsis").join("\n").toUpperCase()).toBe(mdoc("NAME", "SYNOPSIS").join("\n").toUpperCase());
});

test("an older page keeps its own AD and MF", () => {
  const input = [".ds AD lunar date", ".ds MF Metafont", ...page("\\*(AD \\*(MF", ".MR ls 1")];
  expect(lines(input)).toContain("       lunar date Metafont ls(1)");
  expect(faults(input)).toEqual([]);
});

test("MF and HF are the fonts of references and headings", () => {
  const { output } = run(page(".MR ls 1 ,"), { style: "overstrike", strings: { MF: "B", HF: "I" } });
  expect(output).toContain("l\bls\bs(1),");
  expect(output).toContain("_\bN_\ba");
});

test("CS and CT set headings and the title in capitals", () => {
  const output = lines(page("text", ".SS Part"), { registers: { CS: 1, CT: 1 } });
  expect(output[0]).toMatch(/^KNOB\(1\)/);
  expect(output).toEqual(expect.arrayContaining(["NAME", "   Part"]));
});

test("U=0 turns links off", () => {
  const linked = (registers) => run(page(".UR https://a.example/", ".UE"), { style: "ansi", links: true, registers });
  expect(linked({}).output).toContain("]8;");
  expect(linked({ U: 0 }).output).not.toContain("]8;");
});

test("an older page's undefined AD and MF stay empty", () => {
  expect(lines(page("a\\*(ADb\\*(MFc")).join("\n")).toMatch(/ abc\n/);
  expect(faults(page("\\*(AD"))).toEqual(["3 undefined-string"]);
});
