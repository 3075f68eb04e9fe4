// The WebAssembly of xz-decompress, without the asynchronous wrapper around it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

export const packages = ["xz-decompress"];

export function generate() {
  const source = readFileSync(createRequire(import.meta.url).resolve("xz-decompress"), "utf8");
  const [, base64] = /"data:application\/wasm;base64,([^"]+)"/.exec(source);
  return `export const xzProgram: string = "${base64}";\n`;
}
