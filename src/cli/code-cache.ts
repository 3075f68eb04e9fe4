// The files that hold V8's compiled code. Each ends with the key of the bundle and the Node that it is for.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";

/** Several versions of tsroff and Node may be in use side by side, each with a dozen bundles. */
const userFilesKept = 72;

/** What the build made is trusted as far as the bundle beside it is. */
export function readShippedCode(name: string, key: string): Buffer | undefined {
  return read(`${__dirname}/${name}.cache`, key);
}

export function writeShippedCode(name: string, key: string, code: Buffer): void {
  write(join(__dirname, `${name}.cache`), key, [code]);
}

/**
 * V8 trusts the code that it is given, and damaged code can crash it. A user's file holds the code
 * twice: comparing two copies is far quicker than any checksum that is at hand so early.
 */
export function readUserCode(key: string): Buffer | undefined {
  const folder = userFolder();
  const both = folder ? read(join(folder, `${key}.cache`), key) : undefined;
  const code = both?.subarray(0, both.length >> 1);
  return both && code?.equals(both.subarray(code.length)) ? code : undefined;
}

export function writeUserCode(key: string, make: () => Buffer): void {
  const folder = userFolder();
  if (!folder) return;
  const code = make();
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  write(join(folder, `${key}.cache`), key, [code, code]);
  const files = readdirSync(folder)
    .filter((name) => name.includes(".cache"))
    .map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of files.slice(userFilesKept)) rmSync(path, { force: true });
}

function userFolder(): string | undefined {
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
  return folder;
}

function read(path: string, key: string): Buffer | undefined {
  try {
    const file = readFileSync(path);
    const size = file.length - key.length;
    return size > 0 && file.toString("latin1", size) === key ? file.subarray(0, size) : undefined;
  } catch {
    return undefined;
  }
}

function write(path: string, key: string, parts: Buffer[]): void {
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, Buffer.concat([...parts, Buffer.from(key)]));
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
