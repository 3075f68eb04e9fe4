// Builds dist/: the tables in src/generated, the bundles, the command's compiled code and the types.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleCommand, bundleLibrary } from "./build/bundles.js";
import { warmUp } from "./build/code-cache.js";
import { notePackage, writeLicences } from "./build/licences.js";
import { writeTypes } from "./build/types.js";
import { root } from "./paths.js";

// Each module in scripts/generate returns the text of the module of its name in src/generated,
// and lists as `packages` those whose work it copies there.
mkdirSync(join(root, "src/generated"), { recursive: true });
for (const file of readdirSync(join(root, "scripts/generate"))) {
  const { generate, packages = [] } = await import(`./generate/${file}`);
  packages.forEach(notePackage);
  writeFileSync(join(root, "src/generated", file.replace(/\.js$/, ".ts")), await generate());
}

await Promise.all([bundleCommand(), bundleLibrary()]);
writeLicences();
await warmUp();
writeTypes();
