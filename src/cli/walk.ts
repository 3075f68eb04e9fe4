// Finds the documents in the directories that `--check` or `--out-dir` is given.
import { type Dirent, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { includedNames, isManualPage, isRoff, mayBeRoff } from "../check/recognise.ts";
import { LimitError } from "../diagnostics/limits.ts";
import { InputError } from "../input/error.ts";
import type { Command } from "./arguments.ts";
import { GitIgnore } from "./check-gitignore.ts";
import type { ProjectSettings } from "./check-settings.ts";
import { complaint, describe, writeError } from "./descriptors.ts";
import { Opener } from "./opener.ts";

const passedOver = new Set(["node_modules", ".git", ".hg", ".svn"]);

interface Found {
  readonly path: string;
  readonly isPage: boolean;
  readonly includes: readonly string[];
}

export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export class Walk {
  /** The files to check, in order. */
  readonly documents: string[] = [];
  /** The files that are checked only where a document includes them. */
  readonly parts: string[] = [];
  /** The directories that were given, and hold no roff. */
  readonly barren: string[] = [];
  /** Whether every directory could be read. */
  complete = true;
  private readonly found = new Map<string, Found>();

  constructor(
    private readonly command: Command,
    private readonly settings: Pick<ProjectSettings, "excludes">,
  ) {
    const named = new Set(command.files.map((name) => resolve(name)));
    const candidates = command.files.flatMap((name): (string | Found)[] => {
      if (!isFolder(name)) return name !== "-" && settings.excludes(name) ? [] : [name];
      const found = this.search(name, GitIgnore.above(name));
      if (found.length === 0) this.barren.push(name);
      return found.filter((each) => {
        const key = resolve(each.path);
        return !named.has(key) && !this.found.has(key) && this.found.set(key, each);
      });
    });
    const parts = this.includedParts();
    for (const each of candidates) {
      if (typeof each === "string") this.documents.push(each);
      else (parts.has(each) ? this.parts : this.documents).push(each.path);
    }
  }

  /** Links are not followed: they lead to a file that is found anyway, or out of the tree. */
  private search(folder: string, outer: GitIgnore): Found[] {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      writeError(complaint(`${folder}: ${describe(error)}`));
      this.complete = false;
      return [];
    }
    const git = outer.inside(folder);
    return entries.flatMap((entry) => {
      const descends = entry.isDirectory();
      if (descends ? passedOver.has(entry.name) : !(entry.isFile() && mayBeRoff(entry.name))) return [];
      const path = join(folder, entry.name).replace(/^-$/, "./-");
      if (git.ignores(path, descends) || this.settings.excludes(path, descends)) return [];
      return descends ? this.search(path, git) : (this.examine(path) ?? []);
    });
  }

  private examine(path: string): Found | undefined {
    const opener = new Opener(() => {}, this.command.settings.limits?.unpacked);
    try {
      const head = opener.open(path, path, { encoding: this.command.encoding }, false).read() ?? "";
      return isRoff(basename(path), head)
        ? { path, isPage: isManualPage(head), includes: includedNames(head) }
        : undefined;
    } catch (error) {
      if (!(error instanceof InputError || error instanceof LimitError)) throw error;
      // A file with a page's name that cannot be opened or decoded is left for the check to report.
      const suspect =
        error instanceof InputError &&
        basename(path).includes(".") &&
        !/^is (?:a binary|packed|compressed)/.test(error.message);
      return suspect ? { path, isPage: true, includes: [] } : undefined;
    } finally {
      opener.close();
    }
  }

  /** A chapter that is checked alone lacks the macros of its book. Files that only include each other are documents. */
  private includedParts(): Set<Found> {
    const partsOf = ({ path, includes }: Found): Found[] =>
      includes.flatMap((name) => {
        const folders = [...this.command.includeFolders, ".", dirname(path)];
        const part = folders.map((folder) => this.found.get(resolve(folder, name))).find(Boolean);
        return part && !part.isPage ? part : [];
      });
    const all = [...this.found.values()];
    const included = new Set(all.flatMap(partsOf));
    const parts = new Set(all.filter((each) => !included.has(each)).flatMap(partsOf));
    for (const part of parts) for (const inner of partsOf(part)) parts.add(inner);
    return parts;
  }
}
