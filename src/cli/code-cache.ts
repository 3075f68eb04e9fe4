// The files that hold V8's compiled code, in the user's cache directory. Any failure here only costs time.
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join } from "node:path";

/** Room for a few versions of tsroff and Node side by side. Beyond it, the oldest files go. */
const bytesKept = 40_000_000;

export class CodeCache {
  private constructor(private readonly folder: string) {}

  /** Undefined when the user has no cache directory that is theirs alone. */
  static find(): CodeCache | undefined {
    try {
      const base = cacheHome();
      if (!isAbsolute(base)) return undefined;
      const folder = join(base, "tsroff");
      const stats = statSync(folder, { throwIfNoEntry: false });
      // Under sudo, HOME may be someone else's.
      const safe = stats
        ? isPrivate(stats)
        : isOwn(statSync(base, { throwIfNoEntry: false }) ?? statSync(dirname(base)));
      return safe ? new CodeCache(folder) : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * V8 trusts the code that it is given, and damaged code can crash it. So a file holds the code twice, and then
   * its key: comparing two copies is quicker than loading a module that has a checksum.
   */
  read(key: string): Buffer | undefined {
    try {
      const file = readPrivate(this.path(key));
      const size = ((file?.length ?? 0) - key.length) / 2;
      if (!file || size <= 0 || file.toString("latin1", 2 * size) !== key) return undefined;
      return file.compare(file, size, 2 * size, 0, size) === 0 ? file.subarray(0, size) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Calls `make` only if the directory can be written. The file appears whole, so other runs may be reading. */
  write(key: string, make: () => Buffer): void {
    const temporary = this.path(`${key}.${Math.random().toString(36).slice(2)}`);
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      const descriptor = openSync(temporary, "wx", 0o600);
      try {
        const code = make();
        writeFileSync(descriptor, Buffer.concat([code, code, Buffer.from(key)]));
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, this.path(key));
      this.prune();
    } catch {
      remove(temporary);
    }
  }

  private path(key: string): string {
    return `${this.folder}/${key}.cache`;
  }

  private prune(): void {
    const files = readdirSync(this.folder)
      .filter((name) => name.endsWith(".cache"))
      .map((name) => ({ path: join(this.folder, name), stats: statSync(join(this.folder, name)) }))
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
    let bytes = 0;
    for (const { path, stats } of files) {
      bytes += stats.size;
      if (bytes > bytesKept) remove(path);
    }
  }
}

function cacheHome(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const named = XDG_CACHE_HOME || LOCALAPPDATA;
  if (named) return named;
  const home = HOME ?? (require("node:os") as typeof import("node:os")).homedir();
  return join(home, process.platform === "darwin" ? "Library/Caches" : ".cache");
}

/** Windows has no owners of this kind; there the directory is in the user's profile. */
function isOwn({ uid }: Stats): boolean {
  return !process.geteuid || uid === process.geteuid();
}

/** The cache is code, so no other user may be able to change it. */
function isPrivate(stats: Stats): boolean {
  return !process.geteuid || (isOwn(stats) && (stats.mode & 0o022) === 0);
}

/** The open file is checked, since the directory may have been exchanged for another. */
function readPrivate(path: string): Buffer | undefined {
  const descriptor = openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    if (!isPrivate(stats)) return undefined;
    const file = Buffer.allocUnsafeSlow(stats.size);
    return readSync(descriptor, file, 0, file.length, 0) === file.length ? file : undefined;
  } finally {
    closeSync(descriptor);
  }
}

function remove(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The directory is read-only.
  }
}
