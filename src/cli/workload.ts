// How much input a batch has, guessed before any of it is read.
import { statSync } from "node:fs";
import { packedEndings } from "../input/decode-compression.ts";

/** So many files, spread over the list, stand for all. */
const sampled = 64;
/** Packed text is about a third of its size. */
const packing = 3;
/** A directory is taken to hold a few dozen pages. */
const folderSize = 500_000;

/** Starting a document costs as much as so many characters of it. */
const startSize = 2000;

/** In characters. */
export function workload(files: readonly string[]): number {
  const step = Math.ceil(files.length / sampled);
  let total = files.length * startSize;
  for (let index = 0; index < files.length; index += step) total += sizeOf(files[index]) * step;
  return total;
}

function sizeOf(file: string): number {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) return folderSize;
    return stats.size * (packedEndings.some((ending) => file.endsWith(ending)) ? packing : 1);
  } catch {
    return 0;
  }
}
