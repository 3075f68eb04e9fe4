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
