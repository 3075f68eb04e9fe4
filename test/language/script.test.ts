// Scanned lines must do what reading them does. differential.test.ts compares the two on whole documents.
import { expect, test } from "vitest";
import { run } from "../support.ts";

test("a request that a page has redefined is the page's, also inside a package's macro", () => {
  const page = [".TH A 1", ".rn sp space", ".de sp", ".tm asked for \\\\$1", "..", ".PP", "text"];
  expect(run(page).messages).toContain("asked for 40u");
});

test("a negative register still makes a package's distance a decrement", () => {
  const page = [".TH A 1", ".SH B", ".in 20n", ".nr an-margin 0-5n", ".PP", "text"];
  expect(run(page).output).toContain(`\n${" ".repeat(15)}text`);
});
