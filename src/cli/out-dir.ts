// `--out-dir`: each file becomes a file of its own, whole or not at all.
import { closeSync, lstatSync, mkdirSync, openSync, realpathSync, renameSync, rmSync } from "node:fs";
import { dirname, join, normalize, parse, resolve, sep } from "node:path";
import { OptionError } from "../library/values.ts";
import type { Command } from "./arguments.ts";
import { type Outcome, runBatch, type Task } from "./batch.ts";
import { isInside } from "./confinement.ts";
import { complaint, describe, errorCode, OutputError, writeAll, writeError } from "./descriptors.ts";
import { formatFiles } from "./format.ts";
import { Status } from "./status.ts";

/** Output up to this size stays in memory until it is whole, so an interrupted run seldom leaves a temporary file. */
const heldBytes = 4 * 1024 * 1024;

/** The path as given, relative to the output directory. As in tar, a leading / or ../ is dropped. */
function outputPath(name: string): string {
  const path = normalize(name);
  const parts = path.slice(parse(path).root.length).split(sep);
  return `${parts.filter((part) => part !== "..").join(sep)}.txt`;
}

export async function formatToFolder(command: Command): Promise<number> {
  try {
    mkdirSync(command.outDir, { recursive: true });
  } catch (error) {
    throw new OptionError(
      `--out-dir ${command.outDir}: ${errorCode(error) === "EEXIST" ? "not a directory" : describe(error)}`,
    );
  }
  let status: number = Status.done;
  const sources = new Map<string, string>();
  for (const name of command.files) {
    const path = outputPath(name);
    const earlier = sources.get(path);
    if (earlier === undefined) sources.set(path, name);
    else if (resolve(earlier) !== resolve(name)) {
      writeError(
        complaint(`${name}: not formatted, since ${earlier} is also written to ${join(command.outDir, path)}`),
      );
      status = Status.trouble;
    }
  }
  return Math.max(status, await runBatch({ ...command, files: [...sources.values()] }, outDirTask, () => {}));
}

export const outDirTask: Task<undefined> = (command) => {
  const folders = new Folders(command.outDir);
  return (name): Outcome<undefined> => {
    const path = outputPath(name);
    const file = new AtomicFile(() => folders.place(path));
    const shown = join(command.outDir, path);
    let errors = "";
    const error = (text: string) => {
      errors += text;
    };
    try {
      const status = formatFiles([name], command, { output: (bytes) => file.write(bytes), error });
      if (status === Status.failed) error(complaint(`${name}: not formatted whole, so ${shown} is not written`));
      if (status === Status.done && !command.settings.discard) file.commit();
      return { status, errors };
    } catch (failure) {
      if (!(failure instanceof OutputError)) throw failure;
      return { status: Status.trouble, errors: errors + complaint(`cannot write ${shown}: ${failure.message}`) };
    } finally {
      file.discard();
    }
  };
};

/** Makes the directories below the output directory, following no link that leads out of it. */
class Folders {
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
class AtomicFile {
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
      const temporary = this.temporary ?? join(dirname(this.place()), `.tsroff-${Math.random().toString(36).slice(2)}`);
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
