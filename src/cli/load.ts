// Loads the command's bundle with V8's compiled code for it, which saves most of the start-up time.
// The build leaves that code beside the bundle; another version of Node needs its own, kept for each user.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { Script } from "node:vm";

export interface Loaded {
  readonly command: typeof import("./main.ts");
  /** Whether compiled code was found and used. */
  readonly cached: boolean;
  /** Stores the code of every function that has run so far. A failure only costs the next run time. */
  save(where: "package" | "user"): void;
}

const bundle = join(__dirname, "command.cjs");
const packageCache = join(__dirname, "command.cache");
/** Several versions of tsroff and Node may be in use side by side. */
const userCachesKept = 6;

export function load(): Loaded {
  const source = readFileSync(bundle).toString("latin1");
  // The bundle's first line holds its hash; V8 itself compares only the length of the source.
  const key = `${source.slice(3, source.indexOf("\n"))}-${process.version}-${process.platform}-${process.arch}`;
  const compile = (path: string | undefined) => {
    const cachedData = path ? readCache(path, key) : undefined;
    const script = cachedData && new Script(source, { filename: bundle, cachedData });
    return script?.cachedDataRejected ? undefined : script;
  };
  const cached = compile(packageCache) ?? compile(userCache(key));
  const script = cached ?? new Script(source, { filename: bundle });
  return {
    command: script.runInThisContext()(require, __dirname),
    cached: cached !== undefined,
    save(where) {
      const path = where === "package" ? packageCache : userCache(key);
      try {
        if (path) writeCache(path, key, script);
        if (path && where === "user") prune(dirname(path));
      } catch {
        // A read-only home directory is no reason to fail.
      }
    },
  };
}

function userCache(key: string): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base =
    XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache"));
  if (!base || !isAbsolute(base)) return undefined;
  const folder = join(base, "tsroff");
  try {
    // The cache is code, so it must be this user's alone; under sudo, HOME may be someone else's.
    const stats = statSync(folder, { throwIfNoEntry: false });
    const owner = (stats ?? statSync(base, { throwIfNoEntry: false }) ?? statSync(dirname(base))).uid;
    if (process.getuid && (owner !== process.getuid() || (stats && stats.mode & 0o022))) return undefined;
  } catch {
    return undefined;
  }
  return join(folder, `${key}.cache`);
}

/**
 * V8 trusts the code that it is given, and damaged code can crash it. The file holds the code twice,
 * then the key: comparing two copies is far quicker than any checksum that is at hand so early.
 */
function readCache(path: string, key: string): Buffer | undefined {
  try {
    const file = readFileSync(path);
    const size = (file.length - key.length) / 2;
    if (!Number.isInteger(size) || size <= 0 || file.toString("latin1", 2 * size) !== key) return undefined;
    const code = file.subarray(0, size);
    return code.equals(file.subarray(size, 2 * size)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, key: string, script: Script): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const code = script.createCachedData();
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, Buffer.concat([code, code, Buffer.from(key)]));
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function prune(folder: string): void {
  const caches = readdirSync(folder)
    .filter((name) => name.includes(".cache"))
    .map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of caches.slice(userCachesKept)) rmSync(path, { force: true });
}
