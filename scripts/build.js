// Builds dist/: the tables in src/generated, the bundles, the command's compiled code and the types.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { bundleCommand, bundleLibrary } from "./build/bundles.js";
import { warmUp } from "./build/code-cache.js";
import { writeTypes } from "./build/types.js";

const root = new URL("../", import.meta.url);

// Each module in scripts/generate returns the text of the module of its name in src/generated.
mkdirSync(new URL("src/generated", root), { recursive: true });
for (const file of readdirSync(new URL("scripts/generate", root))) {
  const { generate } = await import(`./generate/${file}`);
  writeFileSync(new URL(`src/generated/${file.replace(/\.js$/, ".ts")}`, root), await generate());
}

await Promise.all([bundleCommand(), bundleLibrary()]);
await warmUp();
writeTypes();
