// The macro files as strings, so that the library needs no file system. Comments and the indentation
// of control lines are dropped, since every run would read them again.
import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("../../macros/", import.meta.url);

function compact(source) {
  return source
    .split("\n")
    .filter((line) => !/^\.\s*(\\".*)?$/.test(line))
    .map((line) => line.replace(/^([.'])[ \t]+/, "$1"))
    .join("\n");
}

/** Gives private names and inline roles the marks of src/input/codes.ts, which no document can hold. */
function privatize(source) {
  return source
    .replace(
      /\\+E\*\[ts:(role|end) ((?:[^[\]]|\[[^\]]*\])*)\]/g,
      (_, request, fields) => `\x95${[request, ...fields.split(" ")].join("\x19")}\x1a`,
    )
    .replace(/(?<![\w:/-])(?:ts|man|ms|me|mm|mdoc|www):(?=[\w\\])/g, "\x1a$&");
}

/** The name and the text of each file. */
export function macroEntries() {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".tmac"))
    .sort()
    .map((name) => name.replaceAll("\\", "/"))
    .map((name) => [name, privatize(compact(readFileSync(new URL(name, folder), "utf8")))]);
}

export function generate() {
  return `export const macroFiles: ReadonlyMap<string, string> = new Map(${JSON.stringify(macroEntries(), null, 1)});\n`;
}
