// The lines of our packages are scanned once, by a second parser. Reading them as text must give the same result.
import { expect, test } from "vitest";
import { textFile } from "../../src/input/decode.ts";
import { settingsFrom } from "../../src/library/options.ts";
import { typeset } from "../../src/library/typeset.ts";
import { makeCase, ownDocuments } from "../fuzz/cases.js";

const missing = () => ({ problem: "missing", reason: "no such file" });
const limits = { work: 2_000_000, output: 1_000_000, memory: 2_000_000 };

function formatted(text, options, scans) {
  const result = { output: "", messages: "", diagnostics: [] };
  const settings = { ...settingsFrom({ ...options, limits, date: new Date(0) }), scans };
  const whole = typeset([textFile("a", text)], settings, {
    write(bytes) {
      result.output += Buffer.from(bytes).toString("latin1");
    },
    message(message) {
      result.messages += message;
    },
    report: (diagnostic) => result.diagnostics.push(diagnostic),
    include: missing,
    macros: missing,
    insertion() {},
  });
  return { ...result, whole };
}

test("the scanned and the read packages agree on our own documents, and on seeded random ones", () => {
  const documents = ownDocuments();
  const count = Number(process.env.RUNS ?? 300);
  const random = Array.from({ length: count }, (_, index) => makeCase(1976, index, documents));
  let compared = 0;
  for (const { text, options } of [...documents.map((text) => ({ text, options: {} })), ...random]) {
    const both = [true, false].map((scans) => formatted(text, options, scans));
    // Reading is more work, so it meets a limit sooner.
    if (both.some(({ diagnostics }) => diagnostics.some(({ rule }) => rule === "limit"))) continue;
    expect(both[0], text).toEqual(both[1]);
    compared++;
  }
  expect(compared).toBeGreaterThan(documents.length + count / 2);
});

/** Arguments that a scanned line may take as they are, and those that it must leave to the reader. */
const awkward = [
  ...["", "4", "04", "4n", "-4", "1234567890", "word", "a\\-b", "\\fIa\\fP", "\\(em", "\\[em]", "\\s-1a\\s0", "é"],
  ...[
    '""',
    '" a "',
    '"a""b"',
    'a"b',
    "a\\\\",
    "a\\\\\\\\b",
    "\\\\*(lq",
    "\\\\n+x",
    "\\\\$1",
    "a\tb",
    "\\E*(lq",
    "a\\\\\\f",
  ],
];

test.each(["", ".cp 1\n", ".ec @\n", ".rn nr xx\n.de nr\n..\n", ".rm ds as\n"])(
  "they agree on awkward arguments after %j",
  (setting) => {
    for (const macro of ["BR", "IR", "TP", "IP", "RS", "PD", "HP", "SH", "UR", "OP", "TH"]) {
      const calls = awkward.map((each) => `.${macro} ${each}\none\n.${macro} ${each} ${each} c\ntwo\n`);
      const text = `.TH A 1\n.nr x 0 1\n${setting}${calls.join("")}\\nx\n`;
      for (const options of [{}, { read: true }]) {
        expect(formatted(text, options, true), macro).toEqual(formatted(text, options, false));
      }
    }
  },
);

test.each([
  ["margins numbered past those that have slots", `.TH A 1\n${".RS 1\na\n".repeat(20)}${".RE\nb\n".repeat(21)}`],
  ["short names that change their meaning", ".de a\nA\n..\n.a\n.rn a b\n.a\n.b\n.als br b\n.br\n.rm br\n.br\n.b"],
  ["short names that an escape or a tab ends", '.de ab\n\\\\$1\n..\n.ds x b\n.a\\*x 1\n.ab\t2\n.ab\\" c\n.ab3\n'],
  ["a short name that holds the escape character", ".de a@\nA\n..\n.a@\n.ec @\n.a@\nb\n"],
])("they agree on %s", (_, text) => {
  expect(formatted(text, {}, true)).toEqual(formatted(text, {}, false));
});
