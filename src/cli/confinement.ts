// Where a document may read without -U.
import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** The path with its links resolved, or undefined when there is nothing there. */
export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** Both paths are real. */
export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** man1, man3p, mann and the like; not "man" or "manual". */
export const sectionFolder = /^man([0-9]\w*|[lnop])$/;

/** The root of the manual tree that holds a page, in man4/ or in man4/ARCHITECTURE/. */
export function manualRoot(page: string): string | undefined {
  const folder = dirname(page);
  if (sectionFolder.test(basename(resolve(folder)))) return join(folder, "..");
  if (sectionFolder.test(basename(resolve(folder, "..")))) return join(folder, "..", "..");
  return undefined;
}

/** A page's directory and manual tree; for a link, also those of the page that it leads to. */
export function homeFolders(page: string): string[] {
  return [page, realPath(page) ?? page].flatMap((path) => [dirname(path), manualRoot(path) ?? dirname(path)]);
}

export class Confinement {
  private readonly roots: string[];

  constructor(folders: readonly string[]) {
    this.roots = [...new Set(folders)].flatMap((folder) => realPath(folder) ?? []);
  }

  /** `path` is real. /proc holds the environment, and would be open to a run in the root directory. */
  allows(path: string): boolean {
    return !path.startsWith("/proc/") && this.roots.some((root) => isInside(path, root));
  }
}
