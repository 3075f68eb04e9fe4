import { describe, expect, test } from "vitest";
import { faults, lines, words } from "../support.ts";

/** The lines between the header and the footer. */
const body = (input, options) =>
  lines(input, options)
    .slice(1, -1)
    .join("\n")
    .replace(/^\n+|\n+$/g, "")
    .split("\n");

describe("a page of the Sixth Edition", () => {
  const page = (text) => [".th KNOT I 3/15/72", ".sh NAME", ...text.split("|")];

  test("needs no flag, and works with -man", () => {
    const input = page("knot \\*- tie");
    expect(words(input)).toBe("KNOT(I) UNIX Programmer's Manual KNOT(I) NAME knot - tie 3/15/72 KNOT(I)");
    expect(words(input, { macros: ["man"] })).toBe(words(input));
  });

  test(".bd and .it set their words in a font, and then restore the last", () => {
    const [, line] = body(page(".ft B|.it a|b|.ft R|.bd c|d"), { style: "overstrike" });
    expect(line.trim()).toBe("_\ba b\bb c\bc d");
  });

  test(".lp hangs a tag, and .i0 returns to the margin", () => {
    expect(body(page(".lp +6 4|x\tone|.br|two|.i0|three")).slice(1)).toEqual([
      "         x   one",
      "             two",
      "       three",
    ]);
  });

  test(".li makes text of a line that would begin an equation", () => {
    expect(words(page(".li|.EQ x|starts one"))).toContain("NAME .EQ x starts one");
  });

  test("is reported once, since groff cannot print it", () => {
    expect(faults(page(".s3|.bd a"))).toEqual(["1 undefined-macro"]);
  });

  test("is not mistaken for a thesis in me", () => {
    expect(words([".th", '.sh 1 "Rope"'])).toBe("1. Rope");
  });
});

describe("a page of Research Unix or Plan 9", () => {
  const page = (text) => [".TH KNOT 1", ".SH TEXT", ...text.split("|")];
  const text = (source) => body(page(source)).slice(1);

  test.each([
    ["literals are quoted in a sentence", ".L a|.LR b ,|.RL ( c )", "‘a’ ‘b’, (‘c’)"],
    ["file names are not", ".F /a|.FR /b ,|.RF ( /c )", "/a /b, (/c)"],
    ["nor is a whole line", ".L|a b", "a b"],
    ["an argument may be glued to its macro", ".L a|.BRb c", "‘a’ bc"],
    ["a category prints nothing", ".CT 1 files|a", "a"],
    ["the root directory has a name", ".F \\*9/bin", "$PLAN9/bin"],
    ["a link shows its address", ".HR http://a.example b .", "b ⟨http://a.example⟩."],
  ])("%s", (_, source, expected) => {
    expect(text(source)).toEqual([`       ${expected}`]);
  });

  test(".TF sets the width of tags, with no space between items until a paragraph", () => {
    expect(text(".TF /usr/knots|.TP|.F /a|one|.TP|.F /b|two|.PP|three")).toEqual([
      "       /a          one",
      "       /b          two",
      "",
      "       three",
    ]);
  });

  test("the font L is known before the first such macro", () => {
    expect(body(page("\\fLa\\fR|.CT 1 files"), { style: "overstrike" })[1].trim()).toBe("a\ba");
  });

  test("each macro is reported at its first call", () => {
    expect(faults(page(".L a|.L b|.LR c ."))).toEqual(["3 undefined-macro", "5 undefined-macro"]);
  });

  test("a page's own macro of the same name is used", () => {
    expect(text(".de F|<\\\\$1>|..|.L a|.F b")).toEqual(["       ‘a’ <b>"]);
  });

  test("the names stay undefined as strings", () => {
    expect(text(".L a|b\\*(LR\\*Fc")).toEqual(["       ‘a’ bc"]);
  });
});

test.each([
  [".rn Dd Zd|.de Dd|.Zd \\\\$@|..|.Dd May 4, 2020|.Dt KNOT 1|.Os|.Sh NAME|.Nm knot", /NAME knot .*May 4, 2020/],
  [".als Old TH|.de TH|.Old \\\\$1 7|..|.TH KNOT|.SH NAME|knot", /^KNOT\(7\) .* NAME knot/],
  [".am TH|hello|..|.TH KNOT 1|.SH NAME|knot", /^KNOT\(1\) .* hello NAME knot/],
])("a page may wrap its title macro before calling it: %s", (source, expected) => {
  expect(words(source.split("|"))).toMatch(expected);
  expect(faults(source.split("|"))).toEqual([]);
});

describe("a running title whose parts collide", () => {
  const name = "KNOT-TYING-BY-LENGTH-AND-WEIGHT";

  test("loses the second copy of the page's name", () => {
    expect(lines([`.TH ${name} 1`])[0]).toMatch(new RegExp(`^${name}\\(1\\) +General Commands Manual$`));
  });

  test("has its centre moved, if all then fits", () => {
    expect(lines([`.TH ${name}-OF-ROPE 1 2020-05-04 rope`]).at(-1)).toMatch(/^rope +2020-05-04 {2}KNOT\S+ROPE\(1\)$/);
  });

  test("has its longest part cut", () => {
    const footer = lines([`.TH KNOT 1 today "${"rope ".repeat(30)}"`]).at(-1);
    expect(footer).toMatch(/^rope rope .*\.\.\. +today +KNOT\(1\)$/);
    expect(footer).toHaveLength(78);
  });
});

test("a page of Research Unix may use the listings and the fixed font of ms", () => {
  const page = [".TH TIDE 1", ".SH NAME", ".L a", ".CW ebb ,", ".UX", ".P1", "one", "two", ".P2"];
  expect(body(page).join("\n")).toMatch(/ebb, UNIX\n *one\n *two/);
});
