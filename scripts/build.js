// Builds dist/: first the tables in src/generated, then the bundles.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";

const root = new URL("../", import.meta.url);

// Each module in scripts/generate returns the text of the module of its name in src/generated.
mkdirSync(new URL("src/generated", root), { recursive: true });
for (const file of readdirSync(new URL("scripts/generate", root))) {
  const { generate } = await import(`./generate/${file}`);
  writeFileSync(new URL(`src/generated/${file.replace(/\.js$/, ".ts")}`, root), await generate());
}
