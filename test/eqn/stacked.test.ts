import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faults, lines, run } from "../support.ts";

const none = { macros: "none" };
const display = (source, options = {}, call = ".EQ") => lines([".nf", call, source, ".EN"], { ...none, ...options });
const rows = (text) => text.slice(1).split("\n");

describe("a display is stacked", () => {
  test.each([
    ["a+b over 2c = 1", "\na + b\n───── = 1\n 2c"],
    ["1 over {1 + 1 over x}", "\n    1\n─────────\n      1\n 1 + ───\n      x"],
    ["sum from k=1 to n k sup 2", "\n n\n ∑  k²\nk=1"],
    ["int sub 0 sup 1 f", "\n⌠1\n⎮  f\n⌡0"],
    ["sqrt 2 + sqrt {n-1}", "\n      _____\n√2 + √n − 1"],
    ["sqrt {p over 10}", "\n ┌───\n │ p\n │ ──\n╲│ 10"],
    ["left ( pile {n above k} right ) sup 2", "\n⎛n⎞²\n⎜ ⎟\n⎝k⎠"],
    ["left [ matrix { lcol {1 above 22 above 3} rcol {4 above 5 above 66} } right ]", "\n⎡1    4⎤\n⎢22   5⎥\n⎣3   66⎦"],
    ["left { lpile {0 above 1 above t} ~ lpile {p above q above r}", "\n⎧ 0  p\n⎨ 1  q\n⎩ t  r"],
    ["{u v} bar over 10", "\n__\nuv\n──\n10"],
  ])("%s", (source, expected) => {
    expect(display(source)).toEqual(rows(expected));
  });

  test("a script is small only if all of its characters can be", () => {
    expect(display("u sub n+1 sup 2")).toEqual(["uₙ₊₁²"]);
    expect(display("u sub b + v sup nq")).toEqual(["      nq", "u  + v", " b"]);
  });

  test("a power of a power is told from a longer one", () => {
    expect(display("{u sup 2} sup 3")).toEqual(["(u²)³"]);
  });

  test("an operator at the start of a scripted word is spaced", () => {
    expect(display("p +q sup 2")).toEqual(["p + q²"]);
  });

  test("an accent is a combining mark where that saves the only second row", () => {
    expect(display("x hat")).toEqual(["x\u0302"]);
  });

  test.each(["stacked", "line"])("scripts on nothing cling to what follows, in the form %s", (equations) => {
    expect(display('"" sup 14 roman "Cd"', { equations })).toEqual(["¹⁴Cd"]);
  });

  test("in ASCII", () => {
    expect(display("left ( p over 10 right ) + alpha sup 2", { device: "ascii" })).toEqual([
      "/ p  \\        2",
      "| -- | + alpha",
      "\\ 10 /",
    ]);
  });
});

describe("its place", () => {
  test("with no package the number stands at the margin, on the baseline", () => {
    expect(display("p over 10", { width: 12 }, ".EQ (7)")).toEqual(["p", "──       (7)", "10"]);
  });

  test("a number with no room goes below", () => {
    expect(display("p + q + r", { width: 10 }, ".EQ (7)")).toEqual(["p + q + r", "       (7)"]);
  });

  test("a document's own macro is left to print the number", () => {
    expect(lines([".de EQ", "\\\\$1", "..", ".EQ (7)", "p", ".EN"], none)).toEqual(["(7) p"]);
  });

  test("in filled text one row runs on, and several are set off", () => {
    const text = (source) => lines(["so", ".EQ", source, ".EN", "holds"], none);
    expect(text("p sub i")).toEqual(["so pᵢ holds"]);
    expect(text("p over 10")).toEqual(["so", "", "p", "──", "10", "", "holds"]);
  });

  test("centring moves all rows alike", () => {
    expect(lines([".nf", ".ce", ".EQ", "p over 10 = 1", ".EN", "x"], { ...none, width: 12 })).toEqual([
      "   p",
      "   ── = 1",
      "   10",
      "x",
    ]);
  });

  test.each([".EQ", ".EQ C"])("lineup stands under the mark after %s", (call) => {
    const output = lines([".nf", call, "p + q mark = r", ".EN", call, "s lineup = t + u + v", ".EN"], none);
    expect(output[1].indexOf("=")).toBe(output[0].indexOf("="));
  });

  test("atoms are read when the formatter comes to them", () => {
    const input = [".nf", ".de Fr", ".EQ", "\\\\$1 over \\\\n(dd", ".EN", "..", ".nr dd 100", ".Fr abc"];
    expect(lines(input, none)).toEqual(["abc", "───", "100"]);
  });

  test("--equations line keeps it on one row", () => {
    expect(display("p over q sub i", { equations: "line" })).toEqual(["p/q_i"]);
    expect(display("s = a1 + a2 + a3 + a4 + a5 + a6", { equations: "line", width: 20 })).toHaveLength(2);
  });
});

describe("one that is too wide", () => {
  test("breaks before a relation, and lines the relations up", () => {
    expect(display("y = a + b + c = d + e + f", { width: 16 })).toEqual(["y = a + b + c", "  = d + e + f"]);
  });

  test("breaks inside a numerator", () => {
    expect(display("{a + b + c + d} over 2", { width: 10 })).toEqual(["a + b", "  + c + d", "─────────", "    2"]);
  });

  test("an empty cell needs no room", () => {
    expect(display("left ( left ( pile { above x } right ) right )", { width: 7 }).join("")).toContain("x");
  });

  test("falls back to the one-line form", () => {
    const source = "matrix { ccol {100 above 400} ccol {200 above 500} ccol {300 above 600} }";
    expect(display(source, { width: 12 })).toEqual(["[100, 200,", "  300; 400,", "  500, 600]"]);
  });
});

test("whatever the keywords around them, no operand is lost or printed over", () => {
  const keywords = "sub sup over sqrt from to left right { } pile above matrix ccol bar ~ mark lineup ( ) + = int";
  const words = fc.array(fc.option(fc.constantFrom(...keywords.split(" ")), { freq: 3 }), { maxLength: 20 });
  fc.assert(
    fc.property(words, fc.constantFrom("utf8", "ascii"), fc.integer({ min: 8, max: 60 }), (choices, device, width) => {
      const tokens = choices.map((keyword, i) => keyword ?? String.fromCharCode(65 + i));
      const { output } = run([".EQ", tokens.join(" "), ".EN"], { ...none, device, width, style: "overstrike" });
      const text = output.normalize("NFKD");
      return !text.includes("\b") && tokens.every((token, i) => choices[i] !== null || text.includes(token));
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe("include", () => {
  const files = { defs: ".EQ\ndefine half2 'x over 10'\n.EN\n", loop: 'include "loop"\n' };
  const options = { ...none, readFile: (name) => files[name] };

  test("reads definitions from a file", () => {
    expect(display('include "defs" half2', options)).toEqual(["x", "──", "10"]);
  });

  test.each(["absent", "loop"])("of the file %s is one fault, and the rest is printed", (name) => {
    const input = [".EQ", `include "${name}" y`, ".EN"];
    expect(faults(input, options)).toEqual(["2 bad-equation"]);
    expect(lines(input, options)).toEqual(["y"]);
  });
});

test("a long chain of fractions is printed without a message", () => {
  expect(faults([".EQ", `p${" over q".repeat(3000)}`, ".EN"], none)).toEqual([]);
});

test("setting a display again and again is charged to the limits", () => {
  const input = [".de Eq", ".EQ", "p over q ".repeat(200), ".EN", "..", ".while 1 .Eq"];
  const { diagnostics } = run(input, { ...none, limits: { work: 500_000 } });
  expect(diagnostics.at(-1).message).toMatch(/too much work/);
});
