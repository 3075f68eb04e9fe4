// Expands `*` and `?` in the names of files, which the shells of Windows leave to the program. A bundle of its own.
import { existsSync } from "node:fs";
import { escapePath, globSync } from "tinyglobby";

/** As in a Unix shell, the matches are sorted, and a pattern that has none stands for itself. */
export function expandWildcards(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    if (!/[*?]/.test(name) || existsSync(name)) return name;
    const path = name.replaceAll("\\", "/");
    const folder = path.slice(0, path.lastIndexOf("/", path.search(/[*?]/)) + 1);
    // Brackets, braces and the like are ordinary characters in a name.
    const pattern = path.slice(folder.length).replace(/[^*?/]+/g, (text) => escapePath(text));
    const options = { cwd: folder || ".", onlyFiles: false, expandDirectories: false, caseSensitiveMatch: false };
    const matches = globSync(pattern, options).map((match) => folder + match.replace(/\/$/, ""));
    if (matches.length === 0) return name;
    return matches.sort().map((match) => (name.includes("\\") ? match.replaceAll("/", "\\") : match));
  });
}
