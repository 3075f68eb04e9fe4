// The width of every code point according to string-width, as runs. Asking takes seconds, so the answer is cached.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";

const modules = new URL("../../node_modules/", import.meta.url);
const joins = 4;

async function measure() {
  const { default: stringWidth } = await import("string-width");
  const segmenter = new Intl.Segmenter();
  const classOf = (code) => {
    const character = String.fromCodePoint(code);
    const clusters = [...segmenter.segment(`a${character}${character}a`)].length;
    return stringWidth(character) + (clusters < 4 || isJamo(code) ? joins : 0);
  };
  const runs = [];
  let previous = -1;
  for (let block = 0; block <= 0x10ffff; block += 256) {
    // Beyond the first two planes a block is all of a kind if its ends are, but for the tags and selectors.
    const uniform = block >= 0x20000 && block >> 12 !== 0xe0 && classOf(block) === classOf(block + 255);
    for (let code = block; code < block + (uniform ? 1 : 256); code++) {
      const kind = classOf(code);
      if (kind !== previous) runs.push(code * 8 + kind);
      previous = kind;
    }
  }
  return runs;
}

function isJamo(code) {
  return (code >= 0x1100 && code <= 0x11ff) || (code >= 0xa960 && code <= 0xa97f) || (code >= 0xd7b0 && code <= 0xd7ff);
}

export async function generate() {
  const key = createHash("sha256")
    .update(process.versions.unicode)
    .update(readFileSync(new URL(import.meta.url)));
  for (const name of ["string-width", "get-east-asian-width"]) {
    const manifest = new URL(`${name}/package.json`, modules);
    if (existsSync(manifest)) key.update(readFileSync(manifest));
  }
  const cache = new URL(`.cache/tsroff/widths-${key.digest("hex").slice(0, 16)}.ts`, modules);
  if (existsSync(cache)) return readFileSync(cache, "utf8");

  const text = `/** For each run: its first code point times 8, plus ${joins} if it can join a neighbour, plus its width. */
export const widthRuns: readonly number[] = ${JSON.stringify(await measure())};
`;
  const partial = new URL(`${cache.href}.${process.pid}`);
  mkdirSync(new URL(".", cache), { recursive: true });
  writeFileSync(partial, text);
  renameSync(partial, cache);
  return text;
}
