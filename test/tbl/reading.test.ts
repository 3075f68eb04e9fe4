import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faults, lines, run } from "../support.ts";

const table = (...body) => [".TS", ...body, ".TE"];
const read = (input, width, options) => lines(input, { read: true, width, ...options });
const prose = "Fine enough to pour through the smallest mesh";
const stones = [
  "Stone\tQuarry\tColour\tUse",
  "_",
  "granite\tPenhallow\t\tkerbs, setts and harbour walls",
  "slate\tAberfelin\tblue\troofs",
];

describe("columns", () => {
  test("a width in the format gives way to the window", () => {
    expect(read(table("allbox;", "lw(20n) lw(70n).", "sand\tT{", prose, "T}"), 36)).toEqual([
      "┌──────┬───────────────────────────┐",
      "│ sand │ Fine enough to pour       │",
      "│      │ through the smallest mesh │",
      "└──────┴───────────────────────────┘",
    ]);
  });

  test("a width in the format is kept where it fits", () => {
    expect(read(table("lw(10n) l.", "a\tb"), 40)).toEqual(["a            b"]);
  });

  test("a plain entry wraps, and the table is not reported as wide", () => {
    const input = table("l l.", `sand\t${prose}`);
    expect(read(input, 32)).toEqual(["sand  Fine enough to pour", "      through the smallest mesh"]);
    expect(faults(input, { read: true, width: 32 })).toEqual([]);
  });

  test("text after a box stands below its rule", () => {
    expect(read([...table("box;", "l.", "a"), "after"], 40, { device: "ascii" })).toEqual([
      "+---+",
      "| a |",
      "+---+",
      "after",
    ]);
  });

  test("rules stop at the cells that span them", () => {
    expect(read(table("allbox;", "c s", "l n", "^ n.", "Sizes", "sand\t1.5", "\t20"), 40)).toEqual([
      "┌─────────────┐",
      "│    Sizes    │",
      "├──────┬──────┤",
      "│ sand │  1.5 │",
      "│      ├──────┤",
      "│      │ 20   │",
      "└──────┴──────┘",
    ]);
  });

  test("vertical rules go before a word is broken", () => {
    expect(read(table("allbox;", "l l.", "abcdefghij\tklmnopqrst"), 22)[1]).toBe("abcdefghij  klmnopqrst");
  });

  test("a blank line parts rows whose first cells wrap", () => {
    expect(read(table("l l.", `${prose}\t1`, "dust\t2"), 30)).toEqual([
      "Fine enough to pour through  1",
      "the smallest mesh",
      "",
      "dust                         2",
    ]);
  });

  test("a text block runs once", () => {
    expect(read([...table("l.", "T{", ".nr N +1", "a", "T}"), "\\nN"], 40)).toEqual(["a", "1"]);
  });

  test("text and space between rows stay inside the box", () => {
    expect(read(table("box;", "l.", "first", ".sp", ".nop note", "last"), 40).slice(1, -1)).toEqual([
      "│ first │",
      "│       │",
      "│ note  │",
      "│ last  │",
    ]);
  });

  test("a link that is broken does not take in the cell beside it", () => {
    const input = table("l l.", `a\t\\X'tty: link https://example.org/'${prose}\\X'tty: link'`);
    const linked = read(input, 30, { style: "ansi", links: true });
    expect(linked).toHaveLength(2);
    for (const line of linked)
      expect(line.split("\x1b]8;;").map((part) => part.startsWith("https"))).toEqual([false, true, false]);
  });
});

describe("records", () => {
  test("the heading gives the labels, and an empty cell is left out", () => {
    expect(read(table("l l l l.", ...stones), 28)).toEqual([
      "Stone   granite",
      "Quarry  Penhallow",
      "Use     kerbs, setts and",
      "        harbour walls",
      "",
      "Stone   slate",
      "Quarry  Aberfelin",
      "Colour  blue",
      "Use     roofs",
    ]);
  });

  test("two columns become terms and descriptions", () => {
    expect(read(table("l l.", "a_very_long_identifier\tsome words here"), 26)).toEqual([
      "a_very_long_identifier",
      "    some words here",
    ]);
  });

  test("a cell that spans rows is in each of their records", () => {
    const input = table(
      "lb lb lb",
      "l l l.",
      "Kind\tName\tPlace",
      "igneous\tgranite\tPenhallow",
      "\\^\tbasalt\tStaffa",
    );
    expect(read(input, 20).filter((line) => line === "Kind   igneous")).toHaveLength(2);
  });
});

test("any table fits the window, and loses no word", () => {
  const cell = fc.record({ words: fc.nat(9), block: fc.boolean(), key: fc.constantFrom(..."lrcna") });
  const rows = fc.integer({ min: 1, max: 9 }).chain((count) => {
    return fc.array(fc.array(cell, { minLength: count, maxLength: count }), { minLength: 1, maxLength: 5 });
  });
  const option = fc.constantFrom("box", "allbox", "doublebox", "center", "expand");
  const property = fc.property(rows, option, fc.integer({ min: 16, max: 100 }), (cells, chosen, width) => {
    const words = [];
    const entry = ({ words: length, block }) => {
      const own = Array.from({ length }, (_, index) => `w${words.length + index}${"x".repeat(index)}y`);
      words.push(...own);
      return block ? `T{\n${own.join(" ")}\nT}` : own.join(" ");
    };
    const format = `${cells.map((row) => row.map(({ key }) => key).join(" ")).join("\n")}.`;
    const output = read(table(`${chosen};`, format, ...cells.map((row) => row.map(entry).join("\t"))), width);
    expect(output.filter((line) => line.length > width || line.includes("↳"))).toEqual([]);
    expect(output.join(" ").split(" ")).toEqual(expect.arrayContaining(words));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a loop among the rows meets a limit", () => {
  const input = table("allbox;", "l l.", ".while 1 \\{\\", `a\t${prose}`, ".\\}");
  expect(run(input, { read: true, width: 30, limits: { work: 400_000 } }).diagnostics.at(-1).rule).toBe("limit");
});
