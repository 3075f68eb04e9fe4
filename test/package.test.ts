// What the published package holds.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const list = (folder) => readdirSync(new URL(`../${folder}`, import.meta.url), { recursive: true, encoding: "utf8" });
const packageOf = (path) => /^(?:@[^/]+\/)?[^/]+/.exec(path)[0];
const isPackage = (path) => !path.startsWith(".") && !isBuiltin(path);

test("every package that the source imports is bundled with its licence", () => {
  const imported = list("src")
    .filter((name) => name.endsWith(".ts") && !name.startsWith("generated"))
    .flatMap((name) => [...read(`src/${name}`).matchAll(/(?:^import (?!type )[^;]*? from |\brequire\()"([^"]+)"/gm)])
    .map(([, path]) => path)
    .filter(isPackage)
    .map(packageOf);
  const licences = read("dist/LICENSES.txt");
  const named = [...licences.matchAll(/^=+\n(\S+) /gm)].map(([, name]) => name);
  expect(imported).toContain("hypher");
  expect(named).toEqual(expect.arrayContaining([...imported, "hyphenation.en-us", "xz-decompress"]));
  expect(licences).toContain(read("node_modules/hypher/BSD.txt").trim());
});

test("users install only what is loaded at run time", () => {
  const loaded = list("dist")
    .filter((name) => /\.c?js$/.test(name))
    .flatMap((name) => [...read(`dist/${name}`).matchAll(/(?:^import [^;]*? from |(?<![\w.'"`])require\()"([^"]+)"/gm)])
    .map(([, path]) => path);
  expect(loaded).toContain("node:fs");
  const { dependencies = {} } = JSON.parse(read("package.json"));
  expect(new Set(loaded.filter(isPackage).map(packageOf))).toEqual(new Set(Object.keys(dependencies)));
});
