// Where the system keeps its manual pages, and in which languages the user reads them.
import { readFileSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { realPath } from "./confinement.ts";

const usualTrees = [
  "/usr/local/share/man",
  "/usr/local/man",
  "/opt/homebrew/share/man",
  "/opt/local/share/man",
  "/usr/share/man",
  "/usr/man",
  "/usr/X11R6/man",
  "/usr/pkg/man",
];

/** man-db's and mandoc's. */
const configurations = ["/etc/manpath.config", "/etc/man_db.conf", "/etc/man.conf"];

/** The trees of MANPATH, in which an empty entry stands for the system's. */
export function manualTrees(env: NodeJS.ProcessEnv): string[] {
  const listed = (env.MANPATH ?? "").split(delimiter).flatMap((tree) => tree || systemTrees(env));
  const byRealPath = new Map<string | undefined, string>();
  for (const tree of listed) {
    const real = realPath(tree);
    if (real && !byRealPath.has(real)) byRealPath.set(real, tree);
  }
  return [...byRealPath.values()];
}

/** As with man(1), the pages beside each directory of PATH come first. */
function systemTrees(env: NodeJS.ProcessEnv): string[] {
  const beside = (env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => ["../man", "man", "../share/man"].map((tree) => join(folder, tree)));
  const files = env.HOME ? [join(env.HOME, ".manpath"), ...configurations] : configurations;
  return [...beside, ...files.flatMap(configuredTrees), ...usualTrees];
}

function configuredTrees(file: string): string[] {
  try {
    const lines = readFileSync(file, "utf8").matchAll(/^[ \t]*(?:MANDATORY_MANPATH|MANPATH|manpath)[ \t]+(\S+)/gm);
    return Array.from(lines, ([, tree]) => tree);
  } catch {
    return [];
  }
}

/** The names that a tree's directory of translations may have, the best first: de_AT.UTF-8, de_AT, de.UTF-8, de. */
export function languageFolders(env: NodeJS.ProcessEnv): string[] {
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG || "C";
  // As in gettext, LANGUAGE lists preferences, and the C locale turns it off.
  const wanted = /^(?:C|POSIX)$/.test(locale) ? [] : [...(env.LANGUAGE?.split(":") ?? []), locale];
  const folders: string[] = [];
  for (const name of wanted) {
    const [, language, territory = "", charset = ".UTF-8", variant = ""] =
      /^([a-z]{2,3})(_[A-Za-z0-9]+)?(\.[\w-]+)?(@\w+)?$/.exec(name) ?? [];
    if (!language) continue;
    for (const base of [language + territory, language]) folders.push(base + variant, base + charset, base);
    // The untranslated pages are the English ones.
    if (language === "en") break;
  }
  return [...new Set(folders)];
}
