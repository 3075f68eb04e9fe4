import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

/** The rows of the table of folders, from the top. */
const layers = [...read("docs/architecture.md").matchAll(/^\| (`[a-z]+`(?:, `[a-z]+`)*) +\|/gm)].map(([, cell]) =>
  cell.match(/[a-z]+/g),
);
const layerOf = (folder) => layers.findIndex((folders) => folders.includes(folder));

const folders = readdirSync(new URL("../src", import.meta.url)).filter((name) => !name.includes("."));
const imports = folders.flatMap((folder) =>
  readdirSync(new URL(`../src/${folder}`, import.meta.url)).flatMap((file) =>
    [...read(`src/${folder}/${file}`).matchAll(/(?:from |require\()"(?:\.\.\/([a-z]+)\/|(node):)/g)].map((found) => ({
      file: `${folder}/${file}`,
      folder,
      target: found[1] ?? found[2],
    })),
  ),
);

test("the manual lists every folder", () => {
  expect(layers.flat().sort()).toEqual(folders.sort());
});

test("a folder imports only from those below it", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ folder, target }) => target !== "node" && layerOf(target) <= layerOf(folder))).toEqual([]);
});

test("only the command imports Node's modules", () => {
  expect(imports.filter(({ folder, target }) => target === "node" && folder !== "cli")).toEqual([]);
});
