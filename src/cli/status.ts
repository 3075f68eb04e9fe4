// Exit statuses, and what is said when tsroff itself is at fault.
import { OptionError } from "../library/values.ts";
import { complaint, describe, OutputError, writeError } from "./descriptors.ts";

/** Where several apply, the highest is returned. */
export const Status = {
  done: 0,
  /** The check failed, or the document could not be formatted whole. */
  failed: 1,
  /** Wrong usage, or a file that cannot be read or written. */
  trouble: 2,
} as const;

/** One line for the user; NODE_DEBUG=tsroff adds the stack. */
export function internalError(error: unknown, file?: string): string {
  const line = complaint(`${file ? `${file}: ` : ""}internal error (${describe(error)}); please report it`);
  return process.env.NODE_DEBUG?.includes("tsroff") && error instanceof Error ? `${line}${error.stack}\n` : line;
}

/** Says why the run has ended early, and returns its status. */
export function explain(error: unknown): number {
  if (error instanceof OutputError) {
    if (error.readerLeft) return Status.done;
    writeError(complaint(`cannot write the output: ${error.message}`));
    return Status.trouble;
  }
  writeError(error instanceof OptionError ? complaint(error.message) : internalError(error));
  return error instanceof OptionError ? Status.trouble : Status.failed;
}
