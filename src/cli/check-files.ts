// Reads and replaces the files that a check keeps or mends.
import { closeSync, fchmodSync, fchownSync, fsyncSync, openSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { StoredError, StoredJson } from "../check/stored-json.ts";
import { LimitError } from "../diagnostics/limits.ts";
import { InputError } from "../input/error.ts";
import { wholeText } from "../input/file.ts";
import { isInside, realPath } from "./confinement.ts";
import { writeAll } from "./descriptors.ts";
import { Opener } from "./opener.ts";

/** The way from a directory to a file, with the slashes that git and the stored formats use. */
export function pathFrom(folder: string, file: string): string {
  const way = relative(folder, file);
  return process.platform === "win32" ? way.replaceAll("\\", "/") : way;
}

/** The same, for a file inside the directory only. Either may be named through a link. */
export function pathWithin(folder: string, file: string): string | undefined {
  if (isInside(resolve(file), resolve(folder))) return pathFrom(folder, file);
  const [root, parent] = [realPath(folder), realPath(dirname(file))];
  return root && parent && isInside(parent, root)
    ? pathFrom(root, join(parent, relative(dirname(file), file)))
    : undefined;
}

/** A directory and those above it, the nearest first. */
export function ancestors(folder: string): string[] {
  const path = resolve(folder);
  return dirname(path) === path ? [path] : [path, ...ancestors(dirname(path))];
}

/** Decoded as a document is. Throws a StoredError. */
export function readText(path: string): string {
  const opener = new Opener(() => {});
  try {
    return wholeText(opener.open(path, path, {}, false));
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
    throw new StoredError(`${path}: ${error.message.replace("not roff text", "not text")}`);
  } finally {
    opener.close();
  }
}

export function readJson(path: string): StoredJson {
  try {
    return new StoredJson(path, readText(path));
  } catch (error) {
    throw error instanceof RangeError ? new StoredError(`${path}: this JSON nests too deeply`) : error;
  }
}

/** Whole or not at all. A link stays a link, and the file keeps its mode and, where that is allowed, its owner. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const target = realPath(path) ?? path;
  const old = statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it is not a regular file");
  const temporary = join(dirname(target), `.tsroff-${Math.random().toString(36).slice(2)}`);
  const descriptor = openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      writeAll(descriptor, bytes);
      if (old) {
        keepOwner(descriptor, old.uid, old.gid);
        fchmodSync(descriptor, old.mode & 0o7777);
      }
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function keepOwner(descriptor: number, user: number, group: number): void {
  try {
    fchownSync(descriptor, user, group);
  } catch {
    // Only root may give a file away.
  }
}
