import { expect, test } from "vitest";
import { rules } from "../../src/diagnostics/rules.ts";
import { check } from "../../src/index.ts";
import { catalogue } from "../../src/rules/catalogue.ts";
import { helpOf } from "../../src/rules/help.ts";
import { heads } from "./support.ts";

const opening = `# Rules

<!-- \`npm run docs\` writes this page from src/rules. -->

These are the faults that [\`--check\`](checking.md) finds. Each example is a fragment of a man page, an mdoc page or an
ms paper, as marked, or else a whole file.`;

test("the manual has each rule's help, under its severity", async () => {
  const sections = Object.entries({ error: "Errors", warning: "Warnings", style: "Style" }).flatMap(
    ([level, title]) => [
      `## ${title}`,
      ...Object.keys(rules)
        .filter((rule) => rules[rule] === level)
        .map((rule) => `### ${rule}\n\n${helpOf(catalogue[rule])}`),
    ],
  );
  await expect(`${[opening, ...sections].join("\n\n")}\n`).toMatchFileSnapshot("../../docs/rules.md");
});

test.each(Object.entries(catalogue))("the example of %s shows that rule alone", (rule, definition) => {
  const source = `${heads[definition.package]}${definition.example.join("\n").replace("␛", "\x1b")}\n`;
  const findings = check(Buffer.from(source), { rules: { [rule]: rules[rule] } });
  expect([...new Set(findings.map((finding) => finding.rule))]).toEqual([rule]);
});
