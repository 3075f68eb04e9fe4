// What git would leave out of a directory.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import { ancestors, pathFrom, readText } from "./check-files.ts";
import { isFile } from "./descriptors.ts";

interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
}

function layerOf(folder: string, name: string): Layer[] {
  const path = join(folder, name);
  if (!isFile(path)) return [];
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(readText(path)) }];
}

export class GitIgnore {
  /** The deepest directory's patterns come first, and outrank the others. */
  private constructor(private readonly layers: readonly Layer[]) {}

  /** The patterns from above a directory, up to the top of its repository. One that they name was asked for all the same. */
  static above(folder: string): GitIgnore {
    const all = ancestors(folder);
    const top = all.findIndex((each) => existsSync(join(each, ".git")));
    const parents = all.slice(1, (top >= 0 ? top : all.indexOf(resolve("."))) + 1);
    const inherited = parents.reduceRight((outer, parent) => outer.inside(parent), new GitIgnore([]));
    return inherited.ignores(folder, true) ? new GitIgnore([]) : inherited;
  }

  /** With a directory's own patterns. A repository inside another starts afresh. */
  inside(folder: string): GitIgnore {
    const outer = existsSync(join(folder, ".git")) ? layerOf(folder, ".git/info/exclude") : this.layers;
    return new GitIgnore([...layerOf(folder, ".gitignore"), ...outer]);
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.layers) {
      const { ignored, unignored } = patterns.test(pathFrom(folder, path) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
