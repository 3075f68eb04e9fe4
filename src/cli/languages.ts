// Finds the installed `hyphenation.*` package that `.hla` names.
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { HypherLanguage } from "../document/settings.ts";

/** Names that groff or man(1) use, where the package has another. */
const aliases = new Map([
  ["den", "de"],
  ["det", "de"],
  ["el", "el-monoton"],
  ["nb", "nb-no"],
  ["no", "nb-no"],
]);

const found = new Map<string, HypherLanguage | undefined>();

export function findLanguage(name: string): HypherLanguage | undefined {
  const tag = name.toLowerCase().replaceAll("_", "-");
  // The document chooses the name, so it must not be able to spell a path.
  if (!/^[a-z]{2,3}(-[a-z]{1,10}){0,2}$/.test(tag)) return undefined;
  if (found.has(tag)) return found.get(tag);
  const language = load(aliases.get(tag) ?? tag) ?? load(tag.split("-")[0]);
  if (language || found.size < 1000) found.set(tag, language);
  return language;
}

/** Looks beside tsroff, in the project of the working directory, and among the global packages. */
function load(tag: string): HypherLanguage | undefined {
  try {
    const paths = [__dirname, process.cwd(), join(dirname(process.execPath), "..", "lib")];
    const path = require.resolve(`hyphenation.${tag}`, { paths });
    const stats = statSync(path);
    return stats.isFile() && stats.size < 8_000_000 ? parseLanguage(readFileSync(path, "utf8")) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The packages are modules that export one object literal. It is read as data and never run: a
 * stranger's tree may bring its own node_modules.
 */
export function parseLanguage(source: string): HypherLanguage | undefined {
  const patterns: Record<string, string> = {};
  const fields = new Map<string, string>();
  for (const [, key, value] of source.matchAll(
    /\b(\d{1,2}|leftmin|rightmin|exceptions)['"]?\s*:\s*(\d+|"[^"\n]*"|'[^'\n]*')/g,
  )) {
    const text = value
      .replace(/^['"](.*)['"]$/s, "$1")
      .replace(/\\u([0-9a-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
    if (/^[1-9]/.test(key)) patterns[key] = text;
    else fields.set(key, text);
  }
  if (Object.keys(patterns).length === 0) return undefined;
  const margin = (name: string) => Number(fields.get(name)) || undefined;
  return { patterns, exceptions: fields.get("exceptions"), leftmin: margin("leftmin"), rightmin: margin("rightmin") };
}
