// `--outline`: each file is a manual page, and its structure goes to standard output.
import { printableJson } from "../diagnostics/printable.ts";
import { readOutline } from "../library/outline.ts";
import type { Command } from "./arguments.ts";
import { type Outcome, runBatch, type Task } from "./batch.ts";
import { complaint, writeOutput } from "./descriptors.ts";
import { displayName, settingsOf, withDocument } from "./format.ts";

export function outlineFiles(command: Command): Promise<number> {
  return runBatch(command, outlineTask, writeOutput);
}

/** One page is laid out for reading; several take a line each. */
export const outlineTask: Task<string> = (command) => (name) => {
  const outcome: Outcome<string> = { status: 0, errors: "" };
  const error = (text: string): void => {
    outcome.errors += text;
  };
  outcome.status = withDocument([name], command, { output() {}, error }, ([file], host) => {
    const { outline, whole } = readOutline(file, settingsOf(command), host);
    outcome.value = `${printableJson(outline, command.files.length > 1 ? 0 : 2)}\n`;
    if (outline.name === null && outline.sections.length === 0) {
      error(complaint(`${displayName(name)}: not a man or mdoc page, so its outline is empty`));
    }
    return whole;
  });
  return outcome;
};
