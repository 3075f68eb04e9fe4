// The command: what the bundle dist/command.cjs exports.
import { version } from "../../package.json";
import { OptionError } from "../library/values.ts";
import { type Command, parseArguments } from "./arguments.ts";
import { type Assignment, serve } from "./batch.ts";
import { checkFiles, checkTask } from "./check.ts";
import { complaint, OutputError, writeError, writeOutput } from "./descriptors.ts";
import { formatFiles, requirePackages } from "./format.ts";
import { help } from "./help.ts";
import { formatToFolder, outDirTask } from "./out-dir.ts";
import { outlineFiles, outlineTask } from "./outline.ts";
import { internalError, Status } from "./status.ts";
import { isTerminal, terminalSettings } from "./terminal.ts";

/** `typical` says that a document was read, so that the code compiled by now is worth keeping. */
export async function main(args: string[]): Promise<{ status: number; typical: boolean }> {
  try {
    const command = parseArguments(args, process.env);
    if (command.mode === "help" || command.mode === "version") {
      writeOutput(command.mode === "help" ? help : `tsroff ${version}\n`);
      return { status: Status.done, typical: false };
    }
    const status = await run(command);
    return { status, typical: status === Status.done };
  } catch (error) {
    return { status: explain(error), typical: false };
  }
}

/** Runs in a worker thread of a batch. */
export function work(assignment: Assignment): void {
  const { mode } = assignment.command;
  serve<unknown>(assignment, mode === "check" ? checkTask : mode === "outline" ? outlineTask : outDirTask);
}

function run(command: Command): number | Promise<number> {
  requirePackages(command);
  if (command.mode === "out-dir") return formatToFolder(command);
  if (command.mode === "check") return checkFiles(command);
  if (command.mode === "outline") return outlineFiles(command);
  if (isTerminal(1)) {
    const { style, ...rest } = terminalSettings(process.stdout.columns, process.env, command.style);
    command.style = style;
    Object.assign(command.settings, rest);
  }
  return formatFiles(command.files, command, { output: writeOutput, error: writeError });
}

function explain(error: unknown): number {
  if (error instanceof OutputError) {
    if (error.readerLeft) return Status.done;
    writeError(complaint(`cannot write the output: ${error.message}`));
    return Status.trouble;
  }
  writeError(error instanceof OptionError ? complaint(error.message) : internalError(error));
  return error instanceof OptionError ? Status.trouble : Status.failed;
}
