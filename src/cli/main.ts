// The command: what the bundle dist/command.cjs exports.
import { version } from "../../package.json";
import { type Command, parseArguments } from "./arguments.ts";
import { writeError, writeOutput } from "./descriptors.ts";
import { formatFiles, requirePackages } from "./format.ts";
import { help } from "./help.ts";
import { runMany } from "./many.ts";
import { read } from "./reading.ts";
import { explain, Status } from "./status.ts";
import { isTerminal, pipeSettings, terminalSettings } from "./terminal.ts";
import type { Tuning } from "./tuning.ts";
import { expandWildcards } from "./wildcards.ts";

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
  if (process.platform === "win32" && command.files.some((name) => /[*?]/.test(name))) {
    command.files = expandWildcards(command.files);
  }
  if (command.mode !== "format") {
    tuning?.expectLongWork();
    return runMany(command);
  }
  const { env } = process;
  const { settings } = command;
  const onTerminal = isTerminal(1);
  const { style, ...rest } = onTerminal
    ? terminalSettings(process.stdout.columns, env, command.style)
    : pipeSettings(env, command.style, settings.read ?? false);
  command.style = style;
  Object.assign(settings, rest);
  const streams = { output: writeOutput, error: writeError };
  if (!settings.read) return formatFiles(command.files, command, streams, tuning);
  return read(command, onTerminal, streams, (each, to) => formatFiles(each.files, each, to, tuning));
}
