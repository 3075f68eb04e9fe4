// Scanned lines must do what reading them does. A package that `readFile` supplies is always read.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../support.ts";

const root = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");

/** Our own macro files, under names that are not built in. */
function readFile(name) {
  return read(`macros/${name.replace(/^copy-/, "")}`).replace(/^(\.\s*mso +)/gm, "$1copy-");
}

const fixtures = (area) =>
  readdirSync(new URL(`test/fixtures/${area}`, root))
    .filter((name) => name.endsWith(".tr"))
    .map((name) => `test/fixtures/${area}/${name}`);

test.each([
  ["man", ["samples/tide.1", "man/tsroff.1", ...fixtures("man")]],
  ["ms", ["samples/doc.tr", ...fixtures("ms")]],
])("the %s package prints the same whether it is scanned or read", (name, paths) => {
  // The built-in man package is loaded at .TH, so only a page that starts there can be compared.
  const sources = paths.map(read).filter((text) => name === "ms" || /^(?:[.']\\".*\n)*\.TH /.test(text));
  expect(sources.length).toBeGreaterThan(2);
  for (const source of sources.filter((text) => !text.includes(".mso"))) {
    const scanned = run(source, { macros: name, style: "overstrike" }).output;
    expect(run(source, { macros: `copy-${name}`, style: "overstrike", readFile }).output).toBe(scanned);
  }
});

test("a request that a page has redefined is the page's, also inside a package's macro", () => {
  const page = [".TH A 1", ".rn sp space", ".de sp", ".tm asked for \\\\$1", "..", ".PP", "text"];
  expect(run(page).messages).toContain("asked for 40u");
});

test("a negative register still makes a package's distance a decrement", () => {
  const page = [".TH A 1", ".SH B", ".in 20n", ".nr an-margin 0-5n", ".PP", "text"];
  expect(run(page).output).toContain(`\n${" ".repeat(15)}text`);
});
