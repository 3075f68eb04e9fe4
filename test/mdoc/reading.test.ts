import { expect, test } from "vitest";
import { lines } from "../support.ts";
import { page } from "./page.ts";

/** The lines between the last heading and the footer, without their common indent. */
function read(input, width) {
  const all = lines(page(input), { read: true, width });
  const start = all.findLastIndex((line) => /^[A-Z]+$/.test(line)) + 1;
  const end = all.indexOf("", start);
  const shown = all.slice(start, end < 0 ? undefined : end);
  const margin = Math.min(...shown.map((line) => line.search(/\S/)));
  return shown.map((line) => line.slice(margin));
}

test("tags stand above their text where the window has no room beside them", () => {
  const input = [".Bl -tag -width 20n", ".It depth", "In fathoms.", ".El"];
  expect(read(input, 80)).toEqual(["depth                 In fathoms."]);
  expect(read(input, 40)).toEqual(["depth", "    In fathoms."]);
});

test("the last column wraps within itself, even if the list gives it no width", () => {
  const [first, second] = read([".Bl -column high", `.It low Ta ${"ebb ".repeat(12)}`, ".El"], 40);
  expect(second.indexOf("ebb")).toBe(first.indexOf("ebb"));
});

test("a cell that is wider than its column leaves a gap before the next", () => {
  expect(read([".Bl -column a b", ".It springtide Ta 9", ".El"], 40)).toEqual(["springtide  9"]);
});

test("columns that do not fit become records", () => {
  const wide = "x".repeat(25);
  const input = [`.Bl -column ${wide} ${wide} x`, ".It Sy Port Ta Sy Tide Ta Sy Hour", ".It Hull Ta low Ta 6", ".El"];
  expect(read(input, 40)).toEqual(["Port, Tide, Hour", "Hull", "  Tide: low", "  Hour: 6"]);
});

test("a record leaves out its empty cells", () => {
  const wide = "x".repeat(25);
  expect(read([`.Bl -column ${wide} ${wide} x`, '.It Hull Ta "" Ta 6', ".El"], 40)).toEqual(["Hull", "  6"]);
});

test("a narrow header keeps the page's name, and drops the volume", () => {
  expect(lines(page([]), { read: true, width: 40 })[0]).toMatch(/^BUOY\(1\) +BUOY\(1\)$/);
});

test("a synopsis breaks within what is too long for a line", () => {
  const input = [
    ".Sh SYNOPSIS",
    ".Nm a-program-with-a-long-name",
    ".Op Fl a Ar anchor | Fl b Ar berth | Fl c Ar course | Fl d Ar depth",
    '.Fn set_the_depth_of_the_buoy "const struct buoy *buoy"',
  ];
  const all = lines(page(input), { read: true, width: 40 });
  expect(all.filter((line) => line.length > 40)).toEqual([]);
  expect(all.join("\n")).toContain("const struct buoy *buoy");
});
