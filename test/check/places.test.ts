// Each cause is reported once, at the line that must be edited.
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { findings, found, packages } from "./support.ts";

describe.each(packages)("in %s", (kind) => {
  test.each([
    ["a macro's body", ".de Xx\none \\\\$1 \\(zq\n..\n.Xx a\n.Xx b", "2:10 unknown-character"],
    ["a macro's argument", ".de Xx\none \\\\$1\n..\n.Xx \\(zq", "4:5 unknown-character"],
    ["a string", ".ds x a\\(zq\ntext\n\\*x", "1:8 unknown-character"],
    ["a cell", ".TS\nl l.\na\tb \\(zq\n.TE", "3:5 unknown-character"],
    ["a text block", ".TS\nl.\nT{\ntext\n.frobrc is read\nT}\n.TE", "5:1 undefined-macro"],
    ["a continued line", ".Zq one \\\ntwo", "1:1 undefined-macro"],
    ["an open definition", ".de Xx\ntext", "1:1 unclosed-definition"],
    ["a definition that runs into the next", ".de Aa\ntext\n.de Bb\n..\n.Bb\n.Aa", "1:1 unclosed-definition"],
    ["an open table, not in its width", `.TS\nl.\n${"word ".repeat(30)}`, "1:1 unclosed-table"],
    ["the end of a table that was never begun", "l l.\na\tb\n.TE", "3:1 unmatched-end"],
    ["a mistyped .TS, not in its .TE", ".ts\nl l.\na\tb\n.TE", "1:1 undefined-macro"],
    ["an open .ig", ".ig\ntext", "1:1 unclosed-definition"],
    ["an open block", ".ie t \\{\\\na\n.el \\{\\\nb\n.\\}", "1:7 unclosed-condition"],
    ["a missing file, not in what it would define", ".so defs\n.Zq\n\\*(zz", "1:5 missing-file"],
    ["the first use of a string", "\\*(Vn\n\\*(Vn", "1:1 undefined-string"],
    ["the first call of a macro", ".Zq\n.Zq", "1:1 undefined-macro"],
    ["each line of lost text", ".frobrc is read\n.frobrc is kept", "1:1 undefined-macro, 2:1 undefined-macro"],
  ])("a fault is placed in %s", (_, lines, expected) => {
    expect(found(kind, lines)).toBe(expected);
  });

  test("an included file's faults are placed in that file, after the document's", () => {
    const readFile = () => "one\nC:\\users\n";
    expect(findings(kind, ".so part\n\\(zq", { readFile })).toMatchObject([
      { file: "<input>", line: 2 },
      { file: "part", line: 2, column: 3, rule: "bad-escape" },
    ]);
  });
});

test.each([
  ["man", ".RS\n.de Xx\n.RE", "2:1 unclosed-definition"],
  ["man", ".RS\n.if t \\{\n.RE", "2:7 unclosed-condition"],
  ["mdoc", ".Bl -item\n.It\n.ig\n.El", "3:1 unclosed-definition"],
  ["mdoc", ".Bl -item\n.It\n.el", "3:1 text-as-request"],
  ["ms", ".fs\nnote\n.FE", "1:1 undefined-macro"],
  ["ms", ".KS\ntext\n.ke", "3:1 undefined-macro"],
])("in %s, the end that %j loses is no second fault", (kind, lines, expected) => {
  expect(found(kind, lines)).toBe(expected);
});

test("a fault in the title is placed there, though the footer prints it", () => {
  expect(found("none", ".TH A 1 \\(zq\n.SH NAME\na \\- b")).toBe("1:9 unknown-character");
});

test("no finding is on line 0, whatever .lf says", () => {
  expect(check("\n.lf 0\n\x1b\n")).toMatchObject([{ line: 1, rule: "control-character" }]);
});

test(".lf moves findings to the source that it names", () => {
  expect(check(".lf 40 source.md\none\nC:\\users \\(zq\n")).toMatchObject([
    { file: "source.md", line: 41, column: 3 },
    { file: "source.md", line: 41, column: 10 },
  ]);
});

describe("silencing", () => {
  test("a comment silences its rules for the next line only", () => {
    expect(found("man", '.\\" tsroff-ignore undefined-macro -- defined by the build\n.Zq\n.Zq')).toBe(
      "3:1 undefined-macro",
    );
    expect(found("man", '.\\" tsroff-ignore wide-table\n.Zq')).toBe("2:1 undefined-macro");
  });

  test("rules can be listed in one comment or in several", () => {
    const line = "C:\\users \\(zq \\*(zz";
    expect(
      found("man", `.\\" tsroff-ignore bad-escape, unknown-character\n.\\" tsroff-ignore undefined-string\n${line}`),
    ).toBe("");
  });

  test("a comment that names no known rule is reported", () => {
    expect(findings("man", '.\\" tsroff-ignore wide-tabel')).toMatchObject([
      { rule: "usage", message: expect.stringContaining("did you mean wide-table?") },
    ]);
  });

  test("the ignore option drops a rule", () => {
    expect(found("man", ".Zq\n\\(zq", { ignore: ["undefined-macro"] })).toBe("2:1 unknown-character");
  });
});

test("a line full of faults is one finding, and meets no limit", () => {
  expect(found("man", "C:\\users\\x ".repeat(50_000), { ignore: ["long-word"] })).toBe("1:3 bad-escape");
});
