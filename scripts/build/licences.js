// Writes dist/LICENSES.txt: the licence of every package that has gone into a bundle or a generated table.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { dist, root } from "../paths.js";

const folders = new Set();

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export function notePackage(name) {
  folders.add(join(root, "node_modules", name));
}

/** Notes every package that esbuild reads. */
export const notePackages = {
  name: "note-packages",
  setup({ initialOptions, onEnd }) {
    initialOptions.metafile = true;
    onEnd(({ metafile }) => {
      for (const path of Object.keys(metafile?.inputs ?? {})) {
        const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0];
        if (folder && existsSync(join(root, folder))) folders.add(join(root, folder));
      }
    });
  },
};

/** The package's licence files or, failing those, the notice at the top of its code. */
function licenceText(folder, { name, license }) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice|bsd|mit)\b/i.test(file));
  if (files.length > 0) return files.map((file) => readFileSync(join(folder, file), "utf8").trim()).join("\n\n");
  const code = readFileSync(createRequire(join(folder, "package.json")).resolve(folder), "utf8");
  const notice = /^\/\*![\s\S]*?\*\//.exec(code)?.[0];
  if (license === "MIT" && notice) return `${notice}\n\nThe terms of the MIT License are in tsroff's file LICENSE.`;
  if (readFileSync(join(root, "LICENSE"), "utf8").includes(name)) return "See tsroff's file LICENSE.";
  throw new Error(`${name} is bundled but has no licence file; state its terms in LICENSE`);
}

export function writeLicences() {
  const installed = Object.keys(manifestOf(root).dependencies ?? {});
  const entries = [...folders].sort().map((folder) => {
    const manifest = manifestOf(folder);
    const { name, version, license = "no licence stated" } = manifest;
    if (installed.includes(name)) {
      throw new Error(`${name} is bundled, so users need not install it: run npm install --save-dev ${name}`);
    }
    return `${"=".repeat(80)}\n${name} ${version} (${license})\n\n${licenceText(folder, manifest)}\n`;
  });
  writeFileSync(
    join(dist, "LICENSES.txt"),
    ["The files in this directory hold these packages.\n", ...entries].join("\n"),
  );
}
