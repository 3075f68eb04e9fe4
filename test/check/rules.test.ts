import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { causes } from "../../src/check/causes.ts";
import { rules } from "../../src/diagnostics/rules.ts";
import { check } from "../../src/index.ts";
import { heads } from "./support.ts";

const page = readFileSync(new URL("../../docs/rules.md", import.meta.url), "utf8");
const severities = { Errors: "error", Warnings: "warning", Style: "style" };
const entry = /^### (\S+)\n\n(.*) (?:In (\w+)|A whole file):\n\n```roff\n([^`]*)```\n\n(.+)/gm;
const documented = page.split(/^## /m).flatMap((section) =>
  [...section.matchAll(entry)].map(([, rule, cause, kind = "none", example]) => {
    return { rule, severity: severities[section.split("\n")[0]], cause, kind, example };
  }),
);

test("the manual lists every rule, with its severity and cause", () => {
  expect(documented.map(({ rule, severity, cause }) => [rule, severity, cause])).toEqual(
    Object.entries(rules).map(([rule, severity]) => [rule, severity, causes[rule]]),
  );
  expect(page.match(/^### /gm)).toHaveLength(documented.length);
});

test.each(documented)("the example of $rule shows that rule alone", ({ rule, kind, example }) => {
  const source = Buffer.from(heads[kind] + example.replace("␛", "\x1b"));
  expect([...new Set(check(source).map((finding) => finding.rule))]).toEqual([rule]);
});
