import { expect, test } from "vitest";
import * as library from "../../src/index.ts";

const outline = (...lines) => library.outline(`${lines.join("\n")}\n`, { file: "a.1" });
const head = ".TH FROB 1 2020-01-01\n.SH NAME\nknob, frob \\- turn a\n.I knob";
const long = `A sentence${" with hyphenatable vocabulary".repeat(20)}.`;

const expected = {
  file: "a.1",
  name: "frob",
  names: ["knob", "frob"],
  section: "1",
  summary: "turn a knob",
  synopsis: "frob [-o file]",
  sections: [
    { title: "NAME", subsections: [] },
    { title: "SYNOPSIS" },
    { title: "DESCRIPTION", text: `${long}\n\nMore.`, subsections: [{ title: "The flags", subsections: [] }] },
    { title: "SEE ALSO", text: "knob(5), turn-it(3p), knob(5)" },
  ],
  flags: [{ spellings: ["-o"], argument: "file", description: "Write here.\n\nOr there." }],
  seeAlso: [
    { name: "knob", section: "5" },
    { name: "turn-it", section: "3p" },
  ],
};

test("a man page has an outline", () => {
  expect(
    outline(
      head,
      ".SH SYNOPSIS\n.B frob\n[\\-o\n.IR file ]",
      `.SH\nDESCRIPTION\n.ll 40n\n.PP\n${long}\n.PP\nMore.`,
      '.SS "The flags"\n.TP\n.BI \\-o " file"\nWrite here.\n.IP\nOr there.',
      ".SH SEE ALSO\n.BR knob (5),\n.BR turn\\-it (3p),\n.BR knob (5)",
    ),
  ).toMatchObject(expected);
});

test("an mdoc page has the same", () => {
  expect(
    outline(
      ".Dd May 1, 2020\n.Dt FROB 1\n.Os\n.Sh NAME\n.Nm knob ,\n.Nm frob\n.Nd turn a knob",
      ".Sh SYNOPSIS\n.Nm frob\n.Op Fl o Ar file",
      `.Sh DESCRIPTION\n${long}\n.Pp\nMore.`,
      ".Ss The flags\n.Bl -tag -width Ds\n.It Fl o Ar file\nWrite here.\n.Pp\nOr there.\n.El",
      ".Sh SEE ALSO\n.Xr knob 5 ,\n.Xr turn-it 3p ,\n.Xr knob 5",
    ),
  ).toMatchObject(expected);
});

test.each([
  ["a tag", ".TP\n\\fB\\-o\\fR, \\fB\\-\\-output\\fR=\\fIFILE\\fR\nWrite it here."],
  ["two tags", ".TP\n\\-o FILE\n.TQ\n\\-\\-output FILE\nWrite it here."],
  ["an item", '.IP "\\-o FILE | \\-\\-output FILE" 4\nWrite it here.'],
  ["an indented block", ".PP\n\\-o, \\-\\-output=FILE\n.RS 4\nWrite it here.\n.RE"],
  ["the next paragraph", ".PP\n\\-o, \\-\\-output FILE\n.PP\nWrite it here."],
  ["one line", ".PP\n\\-o \\-\\-output FILE Write it here."],
  ["a table", ".TS\nl l.\n\\-o, \\-\\-output FILE\tWrite it here.\n.TE"],
  ["a subsection", ".SS \\-o, \\-\\-output FILE\nWrite it here."],
  ["the page's own macro", ".de Op\n.TP\n\\-\\\\$1, \\-\\-\\\\$2 FILE\n..\n.Op o output\nWrite it here."],
])("a flag is found in %s", (_, lines) => {
  expect(outline(head, ".SH OPTIONS", lines).flags).toEqual([
    { spellings: ["-o", "--output"], argument: "FILE", description: "Write it here." },
  ]);
});

test("optional parts of a flag are understood", () => {
  expect(outline(head, ".SH OPTIONS\n.TP\n\\-\\-[no\\-]color[=WHEN]\nPaint.").flags).toMatchObject([
    { spellings: ["--color", "--no-color"], argument: "[WHEN]" },
  ]);
});

test("bullets, examples and exit values are not flags", () => {
  const lines =
    ".SH NOTES\n.IP \\- 2\nA point.\n.SH EXAMPLES\n.TP\n\\-x\nA use.\n.SH RETURN VALUE\n.TP\n\\-1\nFailure.";
  expect(outline(head, lines).flags).toEqual([]);
});

test("translated headings are understood", () => {
  expect(outline(".TH A 1\n.SH BEZEICHNUNG\na \\- b\n.SH ÜBERSICHT\na c\n.SH SIEHE AUCH\nd(1)")).toMatchObject({
    summary: "b",
    synopsis: "a c",
    seeAlso: [{ name: "d", section: "1" }],
  });
});

test("what a page lacks is null or empty", () => {
  const empty = { names: [], summary: null, synopsis: null, sections: [], flags: [], examples: [], seeAlso: [] };
  expect(outline(".TH A 1")).toEqual({ ...empty, file: "a.1", name: "A", section: "1" });
  expect(outline(".TL\nA paper\n.SH\nNAME")).toEqual({ ...empty, file: "a.1", name: null, section: null });
});

test("the listings of EXAMPLES are examples, each with the text that leads to it", () => {
  const { examples } = outline(
    head,
    ".SH DESCRIPTION\n.EX\nno example\n.EE",
    ".SH EXAMPLES\nTurn it:\n.PP\n.RS\n.EX\nfrob \\-o \\e\n  out\n.EE\n.RE",
    ".TP\nTwice\n.nf\nfrob; frob\n.fi",
  );
  expect(examples).toEqual([
    { text: "frob -o \\\n  out", description: "Turn it:" },
    { text: "frob; frob", description: "Twice" },
  ]);
});

test("a file's mode is no flag", () => {
  const { flags } = outline(head, ".SH DESCRIPTION\n.TP\n\\-rw\\-r\\-\\-r\\-\\-\nThe usual mode.\n.TP\n\\-r\nRead.");
  expect(flags.map(({ spellings }) => spellings)).toEqual([["-r"]]);
});

test("a page's own .SH makes headings", () => {
  const own = ".de SH\n.sp\n.ti 0\n\\\\$*\n.br\n..";
  const { sections, summary } = outline(".TH A 1", own, ".SH NAME\na \\- b\n.SH MORE\nText.");
  expect(summary).toBe("b");
  expect(sections.map(({ title, text }) => [title, text])).toEqual([
    ["NAME", "a - b"],
    ["MORE", "Text."],
  ]);
});

test("a paper has an empty outline", () => {
  expect(outline(".TL\nTitle\n.NH\nOne\n.PP\nText.")).toMatchObject({ name: null, sections: [], examples: [] });
});
