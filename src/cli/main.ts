// The command: what the bundle dist/command.cjs exports.
import { version } from "../../package.json";
import { type Command, parseArguments } from "./arguments.ts";
import { writeError, writeOutput } from "./descriptors.ts";
import { formatFiles, requirePackages } from "./format.ts";
import { help } from "./help.ts";
import { runMany } from "./many.ts";
import { explain, Status } from "./status.ts";
import { isTerminal, terminalSettings } from "./terminal.ts";
import type { Tuning } from "./tuning.ts";

/** `typical` says that a document was read, so that the code compiled by now is worth keeping. */
export async function main(args: string[], tuning?: Tuning): Promise<{ status: number; typical: boolean }> {
  try {
    const command = parseArguments(args, process.env);
    if (command.mode === "help" || command.mode === "version") {
      writeOutput(command.mode === "help" ? help : `tsroff ${version}\n`);
      return { status: Status.done, typical: false };
    }
    const status = await run(command, tuning);
    return { status, typical: status === Status.done };
  } catch (error) {
    return { status: explain(error), typical: false };
  }
}

function run(command: Command, tuning: Tuning | undefined): number | Promise<number> {
  requirePackages(command);
  if (command.mode !== "format") {
    tuning?.expectLongWork();
    return runMany(command);
  }
  if (isTerminal(1)) {
    const { style, ...rest } = terminalSettings(process.stdout.columns, process.env, command.style);
    command.style = style;
    Object.assign(command.settings, rest);
  }
  return formatFiles(command.files, command, { output: writeOutput, error: writeError }, tuning);
}
