// The rules for roff that is valid, and prints what its author did not mean.
import { describe, expect, test } from "vitest";
import { check, render } from "../../src/index.ts";
import { findings, fixed, found, heads } from "./support.ts";

const r = String.raw;
const lines = (text) => text.replaceAll(" ⏎ ", "\n").replaceAll("⤶", "\\\n");
const prose = "The command above reads all the stones in the file, and weighs them.";
const site = "https://example.org/documentation/sedimentology/classification";

/** For each rule: the package, a fragment, the line at fault, and the fragment after `--fix` if that differs. */
const faulty = {
  "joined-words": [
    ["mm", ".BR keep the old pile", 1],
    ["man", ".BR two words", 1],
    ["man", ".BR keep the old pile", 1],
    ["man", ".IR regular expression .", 1],
    ["man", ".RB see also sieve (1)", 1],
    ["man", r`.BR \-a or \-b`, 1],
    ["man", ".BI never mix piles", 1],
    ["man", ".IB Wet stones sink", 1],
    ["man", ".RI use a file", 1],
    ["man", ".BR ls (1), cat (1)", 1],
    ["ms", ".I river gravel", 1],
    ["me", ".b river gravel", 1],
  ],
  "lost-backslash": [
    ["mm", ".DS ⏎ sieve ⤶  pile ⏎ .DE", 2, r`.DS ⏎ sieve \e ⏎   pile ⏎ .DE`],
    ["man", ".EX ⏎ make install ⤶PREFIX=/usr ⏎ .EE", 2, r`.EX ⏎ make install \e ⏎ PREFIX=/usr ⏎ .EE`],
    ["man", ".EX ⏎ sieve -m 4 ⤶    pile ⏎ .EE", 2, r`.EX ⏎ sieve -m 4 \e ⏎     pile ⏎ .EE`],
    ["man", ".nf ⏎ $ cat pile | ⤶sort ⏎ .fi", 2, r`.nf ⏎ $ cat pile | \e ⏎ sort ⏎ .fi`],
    ["man", ".nf ⏎ configure ⤶--wet ⏎ .fi", 2, r`.nf ⏎ configure \e ⏎ --wet ⏎ .fi`],
    ["mdoc", ".Bd -literal ⏎ sieve ⤶  pile ⏎ .Ed", 2, r`.Bd -literal ⏎ sieve \e ⏎   pile ⏎ .Ed`],
    ["ms", ".DS ⏎ sieve ⤶  pile ⏎ .DE", 2, r`.DS ⏎ sieve \e ⏎   pile ⏎ .DE`],
    ["me", ".(l ⏎ sieve ⤶  pile ⏎ .)l", 2, r`.(l ⏎ sieve \e ⏎   pile ⏎ .)l`],
  ],
  "lost-quotes": [
    ["man", '.B git commit -m "first"', 1, r`.B git commit -m \(dqfirst\(dq`],
    ["man", '.B sieve -n "river sand" pile', 1, r`.B sieve -n \(dqriver sand\(dq pile`],
    ["man", '.I grep "a b" pile', 1, r`.I grep \(dqa b\(dq pile`],
    ["man", '.B find . -name "*.pile"', 1, r`.B find . -name \(dq*.pile\(dq`],
    ["mdoc", '.Dl echo "wet sand"', 1, r`.Dl echo "\(dqwet sand\(dq"`],
  ],
  "open-font": [
    ["mm", r`Only \f3wet stones are weighed. ⏎ Dry ones are counted.`, 1],
    ["man", r`Only \fBwet ones are weighed. ⏎ Dry ones are \fIcounted\fR too.`, 1],
    ["man", r`Only \fBwet stones are weighed. ⏎ Dry ones are counted.`, 1],
    ["man", r`.SH NOTES ⏎ Only \fIwet stones are weighed. ⏎ Dry ones are counted.`, 2],
    ["man", r`Use \fB-n \fIname\fP\fP to name a pile ⏎ that is not yet known.`, 1],
    ["man", r`Use \f[B]sieve to sort all the stones. ⏎ .PP`, 1],
    ["man", "only ⏎ .ft B ⏎ wet stones are weighed. ⏎ Dry ones are counted.", 2],
    ["mdoc", r`Only \fBwet stones are weighed. ⏎ Dry ones are counted.`, 1],
    ["ms", "only ⏎ .I ⏎ wet stones are weighed. ⏎ Dry ones are counted.", 2],
    ["me", r`Only \fIwet stones are weighed. ⏎ Dry ones are counted.`, 1],
  ],
  "open-no-fill": [
    ["man", `.nf ⏎ .B sieve pile ⏎ .PP ⏎ ${prose}`, 1],
    ["man", `.nf ⏎ sieve pile ⏎ .PP ⏎ ${prose}`, 1],
    ["man", `.RS ⏎ .nf ⏎ sieve pile ⏎ .RE ⏎ ${prose} ⏎ .SH FILES`, 2],
    ["man", `.nf ⏎ sieve pile ⏎  ⏎ ${prose}`, 1],
    ["mdoc", `.nf ⏎ sieve pile ⏎ .Pp ⏎ ${prose}`, 1],
    ["ms", `.nf ⏎ sieve pile ⏎ .sp ⏎ ${prose}`, 1],
  ],
  "accent-as-quote": [
    ["man", r`It doesn\'t weigh dust.`, 1, "It doesn't weigh dust."],
    ["man", "the user´s pile", 1, "the user's pile"],
    ["man", "it isn`t wet", 1, "it isn't wet"],
    ["man", r`.EX ⏎ sieve \(aawet sand\(aa ⏎ .EE`, 2, r`.EX ⏎ sieve \(aqwet sand\(aq ⏎ .EE`],
    ["mdoc", r`.Dl sieve \'wet sand\'`, 1, r`.Dl sieve \(aqwet sand\(aq`],
    ["ms", r`It doesn\'t weigh dust.`, 1, "It doesn't weigh dust."],
  ],
  "curly-quote": [
    ["man", ".EX ⏎ sieve -n “wet sand” ⏎ .EE", 2, r`.EX ⏎ sieve -n \(dqwet sand\(dq ⏎ .EE`],
    ["man", r`.nf ⏎ $ echo \(oqa\(cq ⏎ .fi`, 2, r`.nf ⏎ $ echo \(aqa\(aq ⏎ .fi`],
    ["man", ".EX ⏎ sieve ‘wet sand’ ⏎ .EE", 2, r`.EX ⏎ sieve \(aqwet sand\(aq ⏎ .EE`],
  ],
  "dash-in-option": [
    ["man", "Pass –mesh, as in --mesh", 1, r`Pass \-\-mesh, as in --mesh`],
    ["man", ".TP ⏎ .B ––mesh", 2, r`.TP ⏎ .B \-\-mesh`],
    ["man", r`.B \(en\(enmesh`, 1, r`.B \-\-mesh`],
    ["man", r`Use \fB—mesh\fR here`, 1, r`Use \fB\-\-mesh\fR here`],
    ["man", ".B –v", 1, r`.B \-v`],
    ["man", r`.B \-\-dry‐run`, 1, r`.B \-\-dry\-run`],
    ["man", ".B –mesh", 1],
    ["man", ".EX ⏎ sieve −n 4 ⏎ .EE", 2, r`.EX ⏎ sieve \-n 4 ⏎ .EE`],
    ["mdoc", ".Fl –mesh", 1, r`.Fl \-mesh`],
    ["ms", "Give it ––mesh too", 1, r`Give it \N'45'\N'45'mesh too`],
  ],
  markdown: [
    ["mm", "sizes: ⏎ + sand ⏎ + gravel", 2],
    ["man", "steps: ⏎ 1. Wash them. ⏎ 1. Dry them.", 2],
    ["man", "```sh ⏎ sieve pile ⏎ ```", 1],
    ["man", "~~~ ⏎ sieve pile ⏎ ~~~", 1],
    ["man", "sizes: ⏎ - sand ⏎ - gravel", 2],
    ["man", "steps: ⏎ 1. Wash them. ⏎ 2. Dry them.", 2],
    ["man", "## Wet stones", 1],
    ["man", "# Examples ⏎ These are few.", 1],
    ["man", "| size | mm | ⏎ |---|---| ⏎ | sand | 2 |", 1],
    ["man", "> Stones sink, ⏎ > and wood floats.", 1],
    ["man", "see [the site](https://e.org/) now", 1],
    ["man", "it is **never** wet", 1],
    ["man", "it is __never ever__ wet", 1],
    ["man", "run `sieve pile` first", 1],
    ["mdoc", "sizes: ⏎ * sand ⏎ * gravel", 2],
    ["ms", "## Wet stones", 1],
  ],
  "hyphenated-url": [
    ["man", `.PP ⏎ The tables of sizes are kept at ${site}`, 2, r`.PP ⏎ The tables of sizes are kept at \%${site}`],
    ["man", `.PP ⏎ The tables are all at ⏎ .I ${site}`, 3, r`.PP ⏎ The tables are all at ⏎ .I \%${site}`],
  ],
  "blank-line": [
    ["mdoc", "sort. ⏎    ⏎ It weighs", 2, "sort. ⏎ .Pp ⏎ It weighs"],
    ["mdoc", "sort. ⏎  ⏎ It weighs", 2, "sort. ⏎ .Pp ⏎ It weighs"],
    ["mdoc", "sort. ⏎  ⏎  ⏎ .Sh FILES", 2, "sort. ⏎ .Sh FILES"],
  ],
};

describe.each(Object.entries(faulty))("%s", (rule, cases) => {
  test.each(cases)("is found in %s: %s", (kind, fragment, line, mended = fragment) => {
    expect(findings(kind, lines(fragment))).toMatchObject([{ rule, line, severity: "style" }]);
    expect(fixed(kind, lines(fragment))).toBe(lines(mended));
    if (mended !== fragment) expect(found(kind, lines(mended))).toBe("");
  });
});

test.each([
  ["man", ".BR ls (1),"],
  ["man", ".IR file s"],
  ["man", ".IR dev name"],
  ["man", ".IR path name ⏎ is a pathname"],
  ["man", '.BI "int open(" path ", " flags );'],
  ["man", '.B "two words" and more'],
  ["man", '.B float "x, y;"'],
  ["man", "a long ⤶line"],
  ["man", r`.nf ⏎ \fBint f(\fIa\fP);\fP ⏎ \fBint g(char \fIone\fP, char \fItwo\fP);\fP ⏎ .fi ⏎ .PP`],
  ["man", r`\fBall of these ⏎ words are bold\fR here`],
  ["man", `.nf ⏎ sieve pile ⏎ .PP ⏎ ${prose} ⏎ .fi`],
  ["man", r`the acute accent \' and caf\('e`],
  ["man", "a pause – like this —and one more"],
  ["man", "He said “wet sand” twice"],
  ["man", ".nf ⏎ # Wet stones ⏎ * sand ⏎ * gravel ⏎ .fi"],
  ["man", ".B sand ⏎ - the finest ⏎ .B gravel ⏎ - the next"],
  ["man", "as in `pwd` or `this' and __init__"],
  ["man", ".ig ⏎ ## Notes ⏎ .."],
  ["man", ".B --mesh"],
  ["mdoc", ".Bd -literal ⏎ one ⏎  ⏎ two ⏎ .Ed"],
  ["ms", ".LP ⏎ .I ⏎ A whole paragraph is stressed. It has two ⏎ sentences in it. ⏎ .LP"],
  ["ms", r`.CW sieve \(embut`],
])("nothing is found in %s: %s", (kind, fragment) => {
  expect(found(kind, lines(fragment))).toBe("");
});

test("a bare hyphen in an option is reported when that is asked for", () => {
  const options = { rules: { "bare-hyphen": "warning" } };
  expect(findings("man", "a well-known --dry-run", options)).toMatchObject([
    { severity: "warning", column: 14, endColumn: 23 },
  ]);
  expect(fixed("man", "a well-known --dry-run", options)).toBe(r`a well-known \-\-dry\-run`);
});

test("a page with a table is given its first line", () => {
  const page = `${heads.man.replace(/.*\n/, "")}.TS\nl.\nsand\n.TE\n`;
  expect(check(page)).toMatchObject([
    { rule: "preprocessor-line", line: 6, fix: { edits: [{ line: 1, column: 1, endColumn: 1, text: "'\\\" t\n" }] } },
  ]);
});

test("an address that is longer than the line is given places to break", () => {
  const mended = fixed("man", `${site}/${"deposition/".repeat(4)}`);
  expect(found("man", mended)).toBe("");
  expect(render(heads.man + mended).output).not.toContain("‐");
});

test("a long word is named whole", () => {
  const word = `sediment${"0123456789".repeat(9)}`;
  expect(findings("man", `a ${word}`)).toMatchObject([
    { rule: "long-word", message: expect.stringContaining('"sediment01') },
  ]);
});

describe("the older rules", () => {
  test.each([
    ["'idle' or 'busy'", r`\&'idle' or 'busy'`],
    [".frobrc is read first", r`\&.frobrc is read first`],
    [".in and is filled later", r`\&.in and is filled later`],
    [".nf ⏎ ... ⏎ .fi", r`.nf ⏎ \&... ⏎ .fi`],
    [".b force", ".B force"],
    [".Br ls (1)", ".BR ls (1)"],
    [".SHH FILES", ".SH FILES"],
    [".Mt a@e.org ⏎ .ME", ".MT a@e.org ⏎ .ME"],
    ['./" a remark', r`.\" a remark`],
    [r`one \[mdash] two`, r`one \(em two`],
    [r`.ds Vn 2 ⏎ \*(VN and ⏎ \*(VN`, r`.ds Vn 2 ⏎ \*(Vn and ⏎ \*(Vn`],
    [r`\fbbold\fR`, r`\fBbold\fR`],
  ])("mend %s", (fragment, mended) => {
    expect(findings("man", lines(fragment))).toHaveLength(1);
    expect(fixed("man", lines(fragment))).toBe(lines(mended));
  });

  test("mend both ends of a block", () => {
    expect(fixed("man", ".Mt a@e.org\n.Me")).toBe(".MT a@e.org\n.ME");
  });

  test.each([
    ["man", "..PP"],
    ["mm", ".ml |"],
    ["man", ".de step1 ⏎ .. ⏎ .step2"],
    ["ms", ".SK"],
    ["ms", ".Zq ⏎ .Yq ⏎ .ix stones"],
    ["man", ".lf 1 page.pod ⏎ .b force"],
  ])("leave what is not sure in %s: %s", (kind, fragment) => {
    const all = findings(kind, lines(fragment));
    expect([all.length > 0, all.filter(({ fix }) => fix)]).toEqual([true, []]);
  });
});
