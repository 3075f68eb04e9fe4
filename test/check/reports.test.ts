import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { githubReport, jsonReport, textReport } from "../../src/check/reports.ts";
import { sarifReport } from "../../src/check/sarif.ts";

const finding = {
  file: "a.1",
  line: 7,
  column: 3,
  severity: "style",
  rule: "usage",
  message: "why",
  endLine: 7,
  endColumn: 5,
};
const sarif = (windows = false) =>
  sarifReport({
    version: "1",
    windows,
    pathOf: String,
    hash: (text) => createHash("sha256").update(text).digest("hex"),
  });
const written = (report, changes = {}) => report.add({ ...finding, ...changes }) + report.end();

test("the caret stands under the column, after tabs and wide characters", () => {
  expect(written(textReport(false, 80), { source: "日\tx y" })).toBe(
    "a.1:7:3: style: why [usage]\n    7 | 日 x y\n      |    ^\n",
  );
});

test("a long source line is cut to the window around its caret", () => {
  const [, source, caret] = written(textReport(false, 40), {
    source: `${"a".repeat(200)}X${"b".repeat(200)}`,
    column: 201,
  }).split("\n");
  expect(source).toMatch(/^ {4}7 \| \.\.\.a+Xb+\.\.\.$/);
  expect([source.length <= 40, caret.indexOf("^")]).toEqual([true, source.indexOf("X")]);
});

test("no format lets a control code through", () => {
  const hostile = { file: "a\x1b[2J\x9b\n::error::", source: "\x1b]0;x\x07" };
  for (const report of [textReport(false, 80), jsonReport(), githubReport(String), sarif()]) {
    expect(written(report, hostile)).not.toMatch(/[^\P{Cc}\n]|^::error/mu);
  }
});

test("JSON is an array, also with no findings", () => {
  expect(JSON.parse(jsonReport().end())).toEqual([]);
  expect(JSON.parse(written(jsonReport(), { source: "left out" }))).toEqual([finding]);
});

test("an annotation escapes what its syntax uses", () => {
  expect(written(githubReport(String), { file: "a,b:c", message: "100%0A::done" })).toBe(
    "::notice file=a%2Cb%3Ac,line=7,col=3,title=usage,endLine=7,endColumn=5::a,b:c:7: 100%250A::done [usage]\n",
  );
});

test("SARIF has URIs for files, and no placeholder or link from a document", () => {
  const run = (changes, windows = false) => JSON.parse(written(sarif(windows), changes)).runs[0];
  const uri = (file, windows) => run({ file }, windows).results[0].locations[0].physicalLocation.artifactLocation.uri;
  const { tool, results } = run({ message: "{0} [a](b)" });
  expect(results).toMatchObject([{ ruleId: "usage", level: "note", message: { text: "{{0}} [a] (b)" } }]);
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe("usage");
  expect([uri("./man/a b#.1"), uri("/x/a.1"), uri("C:\\x\\a.1", true)]).toEqual([
    "man/a%20b%23.1",
    "file:///x/a.1",
    "file:///C:/x/a.1",
  ]);
});

test("SARIF has help for every rule, and the fix of a result", () => {
  const fix = { edits: [{ line: 7, column: 3, endLine: 7, endColumn: 3, text: "x" }] };
  const [{ tool, results }] = JSON.parse(written(sarif(), { fix })).runs;
  const text = expect.stringMatching(/\w/);
  for (const rule of tool.driver.rules)
    expect(rule).toMatchObject({ fullDescription: { text }, help: { text, markdown: text } });
  expect(results[0].fixes[0].artifactChanges[0].replacements).toEqual([
    { deletedRegion: { startLine: 7, startColumn: 3, endLine: 7, endColumn: 3 }, insertedContent: { text: "x" } },
  ]);
});

test("a fingerprint survives a move, and differs between lines that are the same", () => {
  const prints = (...lines) => {
    const report = sarif();
    for (const line of lines) report.add({ ...finding, line, text: ".RE" });
    return JSON.parse(report.end()).runs[0].results.map((each) => each.partialFingerprints.primaryLocationLineHash);
  };
  expect(prints(7, 9)).toEqual(prints(17, 30));
  expect(new Set(prints(7, 9)).size).toBe(2);
});
