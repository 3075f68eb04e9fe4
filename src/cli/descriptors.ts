// Blocking reads and writes. The formatter is synchronous, and waiting for a slow reader keeps memory flat.
import { readSync, statSync, writeSync } from "node:fs";
import { printable } from "../diagnostics/printable.ts";
import { isTerminal } from "./terminal.ts";

/** Output cannot be written, so the run ends. */
export class OutputError extends Error {
  /** The reader has left, as when `less` is quit. That is no failure. */
  readonly readerLeft: boolean;

  constructor(cause: unknown) {
    super(describe(cause));
    this.readerLeft = ["EPIPE", "ECONNRESET", "ENOTCONN", "EOF"].includes(errorCode(cause) ?? "");
  }
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The cause of a system error as a clause, without Node's code and path. */
export function describe(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z0-9]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

/** Another process may have made a shared descriptor non-blocking; then there is nothing to do but try again. */
function patiently(attempt: () => number): number {
  for (let pause = 0.1; ; pause = Math.min(2 * pause, 25)) {
    try {
      return attempt();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Returns the number of bytes read, 0 at the end. */
export function readSome(descriptor: number, buffer: Uint8Array): number {
  try {
    return patiently(() => readSync(descriptor, buffer, 0, buffer.length, null));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === "EOF") return 0;
    throw error;
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  let done = 0;
  while (done < bytes.length) done += patiently(() => writeSync(descriptor, bytes, done, bytes.length - done));
}

function writeStandard(descriptor: 1 | 2, data: Uint8Array | string): void {
  // A Windows console takes UTF-8 only through Node's stream.
  if (process.platform === "win32" && isTerminal(descriptor)) {
    (descriptor === 1 ? process.stdout : process.stderr).write(Buffer.from(data));
  } else {
    writeAll(descriptor, typeof data === "string" ? Buffer.from(data) : data);
  }
}

export function writeOutput(data: Uint8Array | string): void {
  try {
    writeStandard(1, data);
  } catch (error) {
    throw new OutputError(error);
  }
}

export function writeError(text: string): void {
  try {
    writeStandard(2, text);
  } catch {
    // There is nowhere left to say so, and the document can still be formatted.
  }
}

/** One of the command's own messages, as a line. */
export function complaint(message: string): string {
  return `tsroff: ${printable(message)}\n`;
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
