// Builds dist/: the tables in src/generated, the bundles and the types.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleCommand, bundleLibrary } from "./build/bundles.js";
import { notePackage, writeLicences } from "./build/licences.js";
import { writeTypes } from "./build/types.js";
import { dist, root } from "./paths.js";

// Each module in scripts/generate returns the text of the module of its name in src/generated,
// and lists as `packages` those whose work it copies there.
mkdirSync(join(root, "src/generated"), { recursive: true });
for (const file of readdirSync(join(root, "scripts/generate"))) {
  const { generate, packages = [] } = await import(`./generate/${file}`);
  packages.forEach(notePackage);
  writeFileSync(join(root, "src/generated", file.replace(/\.js$/, ".ts")), await generate());
}

// Nothing of an earlier build may reach the package.
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
await Promise.all([bundleCommand(), bundleLibrary()]);
writeLicences();
writeTypes();
