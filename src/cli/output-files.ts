// Writes files below an output directory, each whole or not at all.
import { closeSync, lstatSync, mkdirSync, openSync, realpathSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { isInside } from "./confinement.ts";
import { errorCode, OutputError, writeAll } from "./descriptors.ts";

/** Output up to this size stays in memory until it is whole, so an interrupted run seldom leaves a temporary file. */
const heldBytes = 4 * 1024 * 1024;

/** A thread writes one file at a time, so one temporary name serves it. */
const temporaryName = `.tsroff-${Math.random().toString(36).slice(2)}`;

/** Makes the directories below the output directory, following no link that leads out of it. */
export class Folders {
  private readonly root: string;
  private readonly made = new Set(["."]);

  constructor(root: string) {
    this.root = realpathSync.native(root);
  }

  /** The full path for a file, whose directory then exists. */
  place(path: string): string {
    this.make(dirname(path));
    return join(this.root, path);
  }

  private make(folder: string): void {
    if (this.made.has(folder)) return;
    const path = this.place(folder);
    try {
      mkdirSync(path);
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
      if (lstatSync(path).isSymbolicLink() && !isInside(realpathSync.native(path), this.root)) {
        throw new Error(`${folder} is a link that leads out of the output directory`);
      }
    }
    this.made.add(folder);
  }
}

/** Written under a temporary name and then renamed, which replaces a link instead of following it. */
export class AtomicFile {
  private held: Buffer[] = [];
  private size = 0;
  private descriptor: number | undefined;
  private temporary: string | undefined;

  constructor(private readonly place: () => string) {}

  write(bytes: Uint8Array): void {
    this.held.push(Buffer.from(bytes));
    this.size += bytes.length;
    if (this.size > heldBytes) this.flush();
  }

  commit(): void {
    const temporary = this.flush();
    try {
      this.close();
      renameSync(temporary, this.place());
      this.temporary = undefined;
    } catch (error) {
      throw new OutputError(error);
    }
  }

  /** Removes what was written, unless it was committed. */
  discard(): void {
    this.close();
    if (this.temporary) rmSync(this.temporary, { force: true });
  }

  private flush(): string {
    try {
      const temporary = this.temporary ?? join(dirname(this.place()), temporaryName);
      this.descriptor ??= openSync(temporary, "wx");
      this.temporary = temporary;
      writeAll(this.descriptor, this.held.length === 1 ? this.held[0] : Buffer.concat(this.held));
      this.held = [];
      this.size = 0;
      return temporary;
    } catch (error) {
      throw new OutputError(error);
    }
  }

  private close(): void {
    const descriptor = this.descriptor;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
