// The English patterns, packed now so that no run has to.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import english from "hyphenation.en-us";

export const packages = ["hyphenation.en-us"];

export async function generate() {
  // Node 20 cannot import TypeScript.
  const source = readFileSync(new URL("../../src/line/pattern-trie.ts", import.meta.url), "utf8");
  const { code } = transformSync(source, { loader: "ts" });
  const { hypherTable, pack } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return `export const englishTrie: string = ${JSON.stringify(pack(hypherTable(english.patterns)))};\n`;
}
