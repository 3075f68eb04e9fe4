import { describe, expect, test } from "vitest";
import { faults, run, words } from "../support.ts";

const names = ["__proto__", "constructor", "prototype", "toString", "hasOwnProperty"];

/** Every place where a document chooses a name, with NAME for it. */
const uses = {
  requests: [
    ".NAME",
    ".if d NAME d",
    ".if r NAME r",
    ".if m NAME m",
    ".if F NAME F",
    "\\f[NAME]a\\[NAME]\\*[NAME]\\n[NAME]",
    ".ad NAME",
    ".hla NAME",
    ".ft NAME",
    ".mso NAME",
    ".close NAME",
    ".ts:report NAME a",
    ".ll 5n",
    "NAME",
  ],
  man: [".TH NAME NAME NAME", ".SH NAME", ".UC NAME", ".AT NAME", ".MR NAME 1"],
  mdoc: [
    ".Dd NAME",
    ".Dt NAME NAME NAME",
    ".Os NAME NAME",
    ".Sh NAME",
    ".St NAME",
    ".St -NAME",
    ".Lb NAME",
    ".At NAME",
    ".Bx NAME NAME",
    ".Nx NAME",
    ".Fx NAME",
    ".Bf NAME",
    ".Ef",
    ".Bl -NAME -tag -width NAME -offset NAME",
    ".It NAME",
    ".El",
    ".Bd -NAME",
    ".Ed",
    ".Op NAME",
  ],
  tbl: [".TS", "NAME;", "lf(NAME).", "a", ".TE"],
  eqn: [".EQ", "NAME sup 2", "define NAME 'x'", "NAME", "set NAME 1", ".EN"],
};

describe.each(names)("%s", (name) => {
  const named = (input, as = name) => input.map((line) => line.replaceAll("NAME", as));

  test("can name a macro, string, register, diversion, environment and character", () => {
    const input = [
      ".de NAME",
      "macro",
      "..",
      ".NAME",
      ".ds NAME string",
      ".nr NAME 7",
      ".char \\[NAME] character",
      "\\*[NAME] \\n[NAME] \\[NAME]",
      ".ev NAME",
      ".di NAME",
      "diversion",
      ".br",
      ".di",
      ".ev",
      ".NAME",
    ];
    expect(words(named(input))).toBe("macro string 7 character diversion");
    expect(faults(named(input))).toEqual([]);
  });

  test.each(Object.entries(uses))("means no more to %s than any other unknown name", (_, input) => {
    const other = name.replace("o", "u");
    const shape = (as) => {
      const { output, diagnostics } = run(named([".nh", ".nr HY 0", ...input], as));
      return [output.toLowerCase().replaceAll(as.toLowerCase(), "NAME"), diagnostics.map(({ rule }) => rule)];
    };
    expect(shape(name)).toEqual(shape(other));
  });

  test("can be set from outside the document", () => {
    expect(words(`\\*[${name}] \\n[${name}]`, { strings: { [name]: "text" }, registers: { [name]: 3 } })).toBe(
      "text 3",
    );
  });
});

test.each([
  ".ts:report limit forged",
  ".man:unmatched limit RE forged",
  "\x1ats:report limit forged",
  ".als x RS\n.substring x 0 -1\n.ds y \\*x\n.x",
])("a page cannot reach the requests behind its package: %j", (line) => {
  const { diagnostics } = run([".TH A 1", line]);
  expect(diagnostics.filter(({ message }) => message === "forged" || /never closed/.test(message))).toEqual([]);
});

test("a page cannot remove or redefine them", () => {
  const page = [".TH A 1", ".rm ts:open", ".de ts:open", "..", ".ds man:title forged", ".RS"];
  expect(run(page).diagnostics.map(({ rule }) => rule)).toEqual(["unbalanced-indent"]);
  expect(run(page).output).not.toContain("forged");
});
