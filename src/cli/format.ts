// Formats one document from files.
import { accessSync, constants } from "node:fs";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { diagnosticLine } from "../diagnostics/printable.ts";
import { isBuiltInPackage, packageFiles } from "../document/format.ts";
import type { Settings } from "../document/settings.ts";
import { InputError } from "../input/error.ts";
import type { InputFile } from "../input/file.ts";
import type { Host } from "../language/host.ts";
import { type Neighbours, typeset } from "../library/typeset.ts";
import { OptionError } from "../library/values.ts";
import type { Command } from "./arguments.ts";
import { complaint, describe, writeError } from "./descriptors.ts";
import { DocumentFiles } from "./files.ts";
import { findLanguage } from "./languages.ts";
import { standardInputName } from "./standard-input.ts";
import { Status } from "./status.ts";
import type { Tuning } from "./tuning.ts";
import { UnsafeSystem } from "./unsafe.ts";

/** Where a document's output and messages go. */
export interface Streams {
  output(bytes: Uint8Array): void;
  error(text: string): void;
  /** Takes every diagnostic, in place of `error`. */
  report?(diagnostic: Diagnostic): void;
  /** Told why a named file cannot be opened, beside the line that `error` gets. */
  unreadable?(reason: string): void;
}

const scans = process.env.TSROFF_SCAN !== "0";

export function settingsOf(command: Command): Settings {
  return {
    ...command.settings,
    style: command.style ?? "overstrike",
    findLanguage,
    scans,
  };
}

export function displayName(name: string): string {
  return name === "-" ? standardInputName : name;
}

/** Throws an OptionError unless every package that `-m` names can be read. */
export function requirePackages(command: Command): void {
  for (const name of command.settings.macros.filter((each) => !isBuiltInPackage(each))) {
    const files = new DocumentFiles(command, () => {});
    const outcomes = packageFiles(name).map((file) => files.macros(file));
    files.close();
    const failures = outcomes.filter((outcome) => "problem" in outcome);
    if (failures.length < outcomes.length) continue;
    const { reason } = failures.find(({ problem }) => problem !== "missing") ?? failures[0];
    throw new OptionError(`unknown macro package -m${name} (${packageFiles(name).join(" or ")}): ${reason}`);
  }
}

/** A bibliography is read only at the first citation, so a wrong name is caught here. Returns the exit status. */
export function dropMissingBibliographies(command: Command): number {
  const named = command.bibliographies;
  command.bibliographies = named.filter((name) => {
    try {
      accessSync(name, constants.R_OK);
      return true;
    } catch (error) {
      writeError(complaint(`--bibliography ${name}: ${describe(error)}`));
      return false;
    }
  });
  return command.bibliographies.length < named.length ? Status.trouble : Status.done;
}

/** Formats the named files as one document, leaving out those that cannot be read. Returns the exit status. */
export function formatFiles(
  names: readonly string[],
  command: Command,
  streams: Streams,
  tuning?: Tuning,
  site?: Neighbours,
): number {
  return withDocument(names, command, streams, (inputs, host) =>
    typeset(tuning ? inputs.map((file) => measured(file, tuning)) : inputs, settingsOf(command), host, site),
  );
}

/** The length of a pipe or a packed file is known only as it is read. */
function measured(file: InputFile, tuning: Tuning): InputFile {
  return {
    name: file.name,
    read() {
      const piece = file.read();
      tuning.expect(piece?.length ?? 0, "document");
      return piece;
    },
  };
}

/** Opens the files for `use`, which says whether it formatted them whole. Returns the exit status. */
export function withDocument(
  names: readonly string[],
  command: Command,
  streams: Streams,
  use: (inputs: InputFile[], host: Host) => boolean,
): number {
  let status: number = Status.done;
  function fail(level: number, message?: string): void {
    status = Math.max(status, level);
    if (message) streams.error(complaint(message));
  }
  function report(diagnostic: Diagnostic, harmless = false): void {
    if (streams.report) streams.report(diagnostic);
    else if ((harmless ? command.asked : command.shown).has(diagnostic.rule)) streams.error(diagnosticLine(diagnostic));
  }

  const files = new DocumentFiles(command, (diagnostic) => {
    fail(Status.failed);
    report(diagnostic);
  });
  const unsafe = command.unsafe ? new UnsafeSystem(streams.output) : undefined;
  try {
    const inputs: InputFile[] = [];
    for (const name of names) {
      try {
        inputs.push(files.open(name, inputs.length === 0));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        fail(Status.trouble, `${displayName(name)}: ${error.message}`);
        streams.unreadable?.(error.message);
      }
    }
    if (inputs.length === 0) return status;

    const whole = use(inputs, {
      write: unsafe ? (bytes) => unsafe.write(bytes) : streams.output,
      message: streams.error,
      report,
      include: (name, from) => files.include(name, from),
      macros: (name) => files.macros(name),
      bibliographies: (usual) => files.bibliographies(usual, (message) => fail(Status.trouble, message)),
      insertion(prompt) {
        // In a batch, what one document took would be missing from the next.
        if (command.mode !== "format") return undefined;
        try {
          return files.standardInput.insertion(prompt);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          fail(Status.trouble, `${standardInputName}: ${error.message}`);
          return undefined;
        }
      },
      unsafe,
    });
    if (!whole) fail(Status.failed);
    const problem = unsafe?.finish();
    if (problem) fail(Status.failed, problem);
    return status;
  } finally {
    files.close();
  }
}
