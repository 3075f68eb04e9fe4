import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

const table = read("docs/architecture.md")
  .split("\n## ")
  .find((part) => part.startsWith("Folders"));
/** The rows of the table of folders, from the top. */
const layers = [...table.matchAll(/^\| (`[a-z]+`(?:, `[a-z]+`)*) +\|/gm)].map(([, cell]) => cell.match(/[a-z]+/g));
const folderOf = (file) => file.split("/")[0];
const layerOf = (file) => layers.findIndex((folders) => folders.includes(folderOf(file)));

const files = readdirSync(new URL("../src", import.meta.url), { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".ts") && name.includes("/"));
const imports = files.flatMap((file) =>
  [...read(`src/${file}`).matchAll(/(?:from |require\()"(\.[^"]*\.ts|node:)/g)].map(([, path]) => ({
    file,
    target: path === "node:" ? path : posix.join(posix.dirname(file), path),
  })),
);
const own = imports.filter(({ target }) => target !== "node:");

test("the manual lists every folder", () => {
  expect(layers.flat().sort()).toEqual([...new Set(files.map(folderOf))].sort());
});

test("a folder imports only from those below it", () => {
  const across = own.filter(({ file, target }) => folderOf(file) !== folderOf(target));
  expect(across.length).toBeGreaterThan(100);
  expect(across.filter(({ file, target }) => layerOf(target) <= layerOf(file))).toEqual([]);
});

test("only the command imports Node's modules", () => {
  expect(imports.filter(({ file, target }) => target === "node:" && folderOf(file) !== "cli")).toEqual([]);
});

test("no files import one another in a circle, even for their types", () => {
  // Whatever imports nothing that is left, or is imported by nothing, is in no circle.
  let left = own;
  for (let count = 0; count !== left.length; ) {
    count = left.length;
    const [importers, imported] = [new Set(left.map(({ file }) => file)), new Set(left.map(({ target }) => target))];
    left = left.filter(({ file, target }) => importers.has(target) && imported.has(file));
  }
  expect(left).toEqual([]);
});

test("only the file that builds the formatter sees all of it", () => {
  expect(own.filter(({ target }) => target === "language/roff.ts").map(({ file }) => file)).toEqual([
    "document/format.ts",
  ]);
});
