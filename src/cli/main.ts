// The command: what the bundle dist/command.cjs exports.
import { version } from "../../package.json";
import { type Command, parseArguments } from "./arguments.ts";
import { writeError, writeOutput } from "./descriptors.ts";
import { dropMissingBibliographies, formatFiles, requirePackages } from "./format.ts";
import { help } from "./help.ts";
import { runMany } from "./many.ts";
import { read } from "./reading.ts";
import { explain, Status } from "./status.ts";
import { isTerminal, pipeSettings, terminalSettings } from "./terminal.ts";
import type { Tuning } from "./tuning.ts";
import { expandWildcards } from "./wildcards.ts";
import { workload } from "./workload.ts";

/** Returns the exit status. */
export async function main(args: string[], tuning?: Tuning): Promise<number> {
  try {
    const command = parseArguments(args, process.env);
    if (command.mode === "help" || command.mode === "version") {
      writeOutput(command.mode === "help" ? help : `tsroff ${version}\n`);
      return Status.done;
    }
    const status = dropMissingBibliographies(command);
    return Math.max(status, await run(command, tuning));
  } catch (error) {
    return explain(error);
  }
}

function run(command: Command, tuning: Tuning | undefined): number | Promise<number> {
  requirePackages(command);
  if (process.platform === "win32" && command.files.some((name) => /[*?]/.test(name))) {
    command.files = expandWildcards(command.files);
  }
  if (command.mode !== "format") {
    tuning?.expect(workload(command.files), "batch");
    return runMany({ ...command, profile: tuning?.profile });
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
