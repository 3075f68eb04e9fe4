import { describe, expect, test } from "vitest";
import { faults, lines, run, words } from "../support.ts";

const table = (...body) => [".TS", ...body, ".TE"];
const count = (length, make) => Array.from({ length }, (_, index) => make(index));
const starts = {
  none: [],
  ms: [".LP"],
  man: [".TH T 1", ".SH NAME", "t \\- test", ".SH TABLES"],
  mdoc: [".Dd May 1, 2020", ".Dt T 1", ".Os", ".Sh NAME", ".Nm t", ".Nd test", ".Sh TABLES"],
};

describe("a broken table gets one message, and its text is printed", () => {
  test.each([
    ["no .TE", [".TS", "l l.", "a\tb"], "1 unclosed-table", "a b"],
    ["no .TE and no format", [".TS", "just some prose"], "1 unclosed-table", "just some prose"],
    ["no .TE before the next table", [".TS", "l.", "a", ...table("r.", "b")], "1 unclosed-table", "a b"],
    ["no format", table("one\ttwo"), "2 bad-table", "one two"],
    ["no period", table("l l", "one\ttwo"), "2 bad-table", "one two"],
    ["no semicolon", table("nospaces", "l.", "one"), "2 bad-table", "one"],
    ["an unknown option", table("boxed;", "l.", "one"), "2 bad-table", "one"],
    ["an unknown key", table("l q l.", "one\ttwo"), "2 bad-table", "one two"],
    ["widths with no w", table("l(9)B l(9)B", "l(9) l(9).", "one\ttwo"), "2 bad-table", "one two"],
    ["an f with no font", table("lf", "l.", "one"), "2 bad-table", "one"],
    ["a span with nothing above", table("l.", "\\^", "one"), "3 bad-table", "one"],
    ["no T}", table("l l.", "a\tT{", "b"), "3 bad-table", "a b"],
    ["no T} before the next block", table("l l.", "a\tT{", "b", "c\tT{", "d", "T}"), "3 bad-table", "a b c T{ d"],
    ["text after T}", table("l.", "T{", "a", "T} b"), "5 bad-table", "a T} b"],
    ["text after T{", table("l.", "T{ a", "b", "T}"), "3 bad-table", "T{ a b T}"],
    ["an extra cell", table("l.", "a", "b\tc"), "4 extra-cell", "a b c"],
    ["an extra cell in every row", table("l.", "a\tb", "c\td", "e\tf"), "3 extra-cell", "a b c d e f"],
    ["an extra block", table("l.", "a\tT{", ".B b", "T}"), "3 extra-cell", "a b"],
    ["an unfinished escape", table("l l.", "a\\\tb"), "3 bad-escape", "a\\ b"],
    ["an unclosed argument", table("l l.", "\\h'1\tb"), "3 bad-escape", "\\h'1 b"],
    ["no .TH", [".TS H", "l.", "a", ".TE"], "1 bad-argument", "a"],
    ["too wide", [".ll 5n", ...table("l l.", "abc\tdef")], "2 wide-table", "abc def"],
    ["a fault in a block", table("l.", "T{", "a", "\\[nonesuch]", "T}"), "5 unknown-character", "a"],
    ["a fault after a block", table("l l.", "T{", "a", "T}\tb\\[nonesuch]"), "5 unknown-character", "a b"],
  ])("%s", (_, input, fault, text) => {
    expect(faults(input)).toEqual([fault]);
    expect(words(input, { device: "ascii" })).toBe(text);
  });

  test("nowarn allows a wide table", () => {
    expect(faults([".ll 5n", ...table("nowarn;", "l l.", "abc\tdef")])).toEqual([]);
  });

  test("a table with no .TE ends at the next heading", () => {
    expect(lines([...starts.man, ".TS", "l.", "a", ".SH NEXT", "one", "two"])).toContain("       one two");
  });
});

describe.each(Object.entries(starts))("with the package %s", (_, start) => {
  test("a correct table reports nothing", () => {
    const body = ["cb s", "l nx.", "Title", "=", "T{", "\\fBa\\fP\\(em\\h'1n'b", "T}\t1.5", "\\R-\t\\_"];
    expect(faults([...start, ...table("allbox;", ...body)])).toEqual([]);
  });

  test.each(["nospaces", "box", "allbox", "doublebox"])("a %s table of several pages loses no row", (option) => {
    const rows = count(150, (row) => `row${row}`);
    const { output } = run([...start, ...table(`${option};`, "l.", ...rows)]);
    expect(output.match(/row\d+/g)).toEqual(rows);
  });

  test("equations are set in text and in cells", () => {
    const input = [...start, ".EQ", "delim $$", "a over b", ".EN", "$x sup 2$", ...table("l.", "$alpha$")];
    expect(words(input)).toContain("b x² α");
    expect(words(input, { device: "ascii" })).toContain("b x^2 alpha");
  });
});

test("ms repeats the heading on every page", () => {
  const { output } = run([".LP", ".TS H", "l.", "Heading", ".TH", ...count(130, () => "row"), ".TE"]);
  expect(output.match(/Heading/g)).toHaveLength(3);
});

test("ASCII draws a box with hyphens, bars and plus signs", () => {
  expect(lines(table("box;", "l.", "a"), { device: "ascii" })).toEqual(["+--+", "|a |", "+--+"]);
});

test("a table works in compatibility mode", () => {
  const input = [".ds [x old", ...table("l l.", "a\tT{", ".nr [y 7", "\\n([y", "T}")];
  expect(lines(input, { compatible: true })).toEqual(["a   7"]);
});

test("a table in a macro is set each time that the macro is called", () => {
  expect(lines([".de XX", ...table("l l.", "\\\\$1\tb"), "..", ".XX a", ".XX long"])).toEqual(["a   b", "long   b"]);
});

test.each([
  ["ms", ".LP", ".PP"],
  ["me", ".lp", ".pp"],
  ["mm", ".P", ".P"],
])("a paragraph of %s starts on its row, and keeps to its text block", (name, start, paragraph) => {
  const input = [start, "Sizes:", ...table("l lw(20n).", "sand\tT{", paragraph, "word ".repeat(20).trim(), "T}")];
  const output = lines(input, { macros: [name] }).filter((line) => line.includes("word"));
  expect(output[0]).toMatch(/sand +word/);
  expect(Math.max(...output.map((line) => line.length)) - output[0].indexOf("sand")).toBe("sand   ".length + 20);
});

describe("size", () => {
  test("a huge table keeps every row and rule on an endless page", () => {
    const rows = count(4500, (row) => `${row}\tx`);
    const output = lines(table("allbox;", "lw(30n) l.", ...rows), { continuous: true });
    expect(output).toHaveLength(9001);
    expect(output.filter((line) => /^│\d+ +│ x │$/.test(line))).toHaveLength(4500);
    expect(output.filter((line) => /^├─+┼─+┤$/.test(line))).toHaveLength(4499);
  });

  test("the rows of a long table are set like those of a short one", () => {
    const body = ["\\fBa\\fP\t1.5", "_", "b\t\\fI20\\fP", "\\^\t3", "T{", "c", "T}\t4"];
    const set = (times) =>
      lines(table("l | n.", ...count(times, () => body).flat()), { continuous: true, style: "overstrike" });
    expect(set(600).slice(-10)).toEqual(set(3).slice(-10));
  });

  test("a huge table is not held in memory whole", () => {
    const input = [...starts.man, ...table("allbox;", "l l l.", ...count(12_000, () => "a\tb\tc"))];
    expect(faults(input, { limits: { memory: 1_000_000 } })).toEqual([]);
  });

  test.each([
    ["a separation", table("box;", "l2147483647 l.", "a\tb")],
    ["a width", table("box;", "lw(2000000000u).", "a")],
    ["cells that the rows leave out", table(`${"l ".repeat(20_000)}.`, ...count(20_000, () => "a"))],
  ])("%s beyond reason meets a limit", (_, input) => {
    expect(run(input).diagnostics.at(-1).rule).toBe("limit");
  });
});
