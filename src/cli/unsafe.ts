// What a document may do only under -U.
import type { SpawnSyncOptions, SpawnSyncReturns } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { bytesSource, decode } from "../input/decode.ts";
import type { InputFile } from "../input/file.ts";
import type { UnsafeHost } from "../language/host.ts";
import { describe, errorCode, writeAll, writeOutput } from "./descriptors.ts";

export class UnsafeSystem implements UnsafeHost {
  private readonly pipeline: string[] = [];
  private readonly piped: Buffer[] = [];
  private readonly descriptors = new Set<number>();

  constructor(private readonly output: (bytes: Uint8Array) => void) {}

  run(command: string): number {
    return shell(command, { stdio: "inherit" }).status ?? 1;
  }

  capture(command: string): InputFile {
    return decode(command, bytesSource(shell(command, { stdio: ["inherit", "pipe", "inherit"] }).stdout));
  }

  pipe(command: string): void {
    this.pipeline.push(command);
  }

  create(path: string, append: boolean): { write(text: string): void; close(): void } {
    const descriptor = plainly(() => openSync(path, append ? "a" : "w"));
    this.descriptors.add(descriptor);
    return {
      write: (text) => plainly(() => writeAll(descriptor, Buffer.from(text))),
      close: () => this.release(descriptor),
    };
  }

  variable(name: string): string | undefined {
    return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  }

  /** Takes the formatted output, and holds it for the commands of `pi` if there are any. */
  write(bytes: Uint8Array): void {
    if (this.pipeline.length === 0) this.output(bytes);
    else this.piped.push(Buffer.from(bytes));
  }

  /** Closes what the document left open and runs its pipeline. Returns what went wrong, if anything. */
  finish(): string | undefined {
    for (const descriptor of this.descriptors) this.release(descriptor);
    if (this.pipeline.length === 0) return undefined;
    const command = this.pipeline.join(" | ");
    // A pager at the end of the pipeline needs the real standard output.
    const destination = this.output === writeOutput ? "inherit" : "pipe";
    const { status, stdout } = shell(command, {
      input: Buffer.concat(this.piped),
      stdio: ["pipe", destination, "inherit"],
    });
    if (stdout) this.output(stdout);
    return status === 0 ? undefined : `the command of .pi failed: ${command}`;
  }

  private release(descriptor: number): void {
    if (this.descriptors.delete(descriptor)) closeSync(descriptor);
  }
}

function shell(command: string, options: SpawnSyncOptions): SpawnSyncReturns<Buffer> {
  const { spawnSync } = require("node:child_process") as typeof import("node:child_process");
  const result = spawnSync(command, { ...options, shell: true, maxBuffer: 2 ** 30, encoding: "buffer" });
  // A command need not read all that it is given.
  if (result.error && errorCode(result.error) !== "EPIPE") throw result.error;
  return result;
}

/** The formatter shows an error's message beside the file's name, so it need only give the cause. */
function plainly<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new Error(describe(error));
  }
}
