import { expect, test } from "vitest";
import { check } from "../../src/index.ts";

const found = (source, options) =>
  check(`${source}\n`, options)
    .map(({ line, rule }) => `${line} ${rule}`)
    .join(", ");
const prologue = ".Dd May 1, 2020\n.Dt A 1\n.Os\n";

test.each([
  ['.\\" a comment\n.SH NAME\na \\- b', "2 missing-title"],
  [".TH A\n.SH NAME\na \\- b", "1 missing-title"],
  [".Dd May 1, 2020\n.Os\n.Sh NAME\n.Nm a\n.Nd b", "1 missing-title"],
  [".Dt A 1\n.Os\n.Sh NAME\n.Nm a\n.Nd b", "1 missing-title"],
  [".TH A 1\n.SH DESCRIPTION\ntext", "1 missing-name"],
  [".TH A 1\n.SH NAME\n.SH DESCRIPTION\ntext", "2 missing-name"],
  [".TH A 1\n.SH NMAE\na \\- b", "2 missing-name"],
  [".TH A 1\n.SS NAME\na \\- b", "2 missing-name"],
  [".TH A 1\n.SH NAME\na: does b", "3 missing-name"],
  [".TH A 1\n.SH NAME\na\\-b", "3 missing-name"],
  [".TH A 1\n.SH NAME\na \\-", "3 missing-name"],
  [".TH A 1\n.SH NAME\na — b", "3 missing-name"],
  [".TH A 1\n.SH NAME\nthe a tool \\- b", "3 missing-name"],
  [".TH A-B 1\n.SH NAME\na b \\- c", "3 usage"],
  [`${prologue}.Sh NAME\n.Nm a`, "4 missing-name"],
  [`${prologue}.Sh NAME\n.Nd b`, "4 missing-name"],
  [`${prologue}.Sh DESCRIPTION\ntext`, "2 missing-name"],
  [".th A 1\n.SH NAME\na \\- b", "1 undefined-macro"],
  [".TH A 1\n.sh NAME\na \\- b", "2 undefined-macro"],
  [".TH A 1\n.SH NAME\n.frobrc \\- settings of frob", "3 undefined-macro"],
  [".TH A 1\n.de Xx\n.SH NAME\na \\- b", "2 unclosed-definition"],
])("%j has the fault %j", (source, expected) => {
  expect(found(source)).toBe(expected);
});

test.each([
  ".TH A 1\n.SH NAME\n.B a\n\\- b",
  ".TH A 1\n.SH\nNAME\na, b - c",
  ".TH A 1\n.SH Name\na \\(em b",
  ".TH A 1\n.SH BEZEICHNUNG\na \\- b",
  ".de Hd\n.SH \\\\$1\n..\n.ds n a\n.TH A 1\n.Hd NAME\n\\*n \\- b",
  `${prologue}.Sh NAME\n.Nm a ,\n.Nm b\n.Nd c`,
])("whatis can read %j", (source) => {
  expect(found(source)).toBe("");
});

test("text with no macros needs a title only where a manual page is expected", () => {
  expect(found("text")).toBe("");
  expect(found("text", { macros: "man" })).toBe("1 missing-title");
  expect(found("text", { file: "frob.1" })).toBe("1 missing-title");
  expect(found(".TL\nKnobs\n.PP\ntext", { file: "chapter.1" })).toBe("");
  expect(found("", { file: "frob.1" })).toBe("");
});

test("a page that only includes another has that one's title and name", () => {
  expect(found(".so man1/a.1", { macros: "man", readFile: () => ".TH A 1\n.SH NAME\na \\- b\n" })).toBe("");
});
