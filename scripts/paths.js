// Places in the checkout, for the scripts and the benchmark.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../", import.meta.url));
export const dist = join(root, "dist");
export const command = join(root, "bin", "tsroff.js");

/** The manual pages at or under a path, such as ls.1, printf.3p.gz or format.n, in a fixed order. */
export function findPages(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .flatMap((entry) => {
      if (entry.isDirectory()) return findPages(join(path, entry.name));
      return entry.isFile() && /\.([0-9]\w*|n|man|mdoc)(\.gz)?$/.test(entry.name) ? [join(path, entry.name)] : [];
    })
    .sort();
}
