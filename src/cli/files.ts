// Finds the files of one document: those on the command line, and those that it asks for.
import { type Stats, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { DecodedFile } from "../input/decode.ts";
import { packedEndings } from "../input/decode-compression.ts";
import { InputError } from "../input/error.ts";
import type { InputFile } from "../input/file.ts";
import type { Unopened } from "../language/host.ts";
import type { Command } from "./arguments.ts";
import { Confinement, homeFolders, manualRoot, realPath, sectionFolder } from "./confinement.ts";
import { describe, errorCode } from "./descriptors.ts";
import { Opener, type OpenOptions } from "./opener.ts";
import { StandardInput } from "./standard-input.ts";

export class DocumentFiles {
  readonly standardInput: StandardInput;
  private readonly opener: Opener;
  private readonly pages: string[] = [];
  /** The files that were really opened, with their tagged encodings. `.lf` lets a document claim any other name. */
  private readonly opened = new Map<string, string | undefined>();
  private confinement: Confinement | undefined;

  /** `report` is told of files that may be decoded wrongly. */
  constructor(
    private readonly command: Command,
    report: (diagnostic: Diagnostic) => void,
  ) {
    this.opener = new Opener(report, command.settings.limits?.unpacked);
    this.standardInput = new StandardInput(this.opener, command);
  }

  /** Opens a file from the command line. Throws an InputError when it cannot be read. */
  open(name: string, first: boolean): InputFile {
    if (name === "-") return this.standardInput.document(first);
    const { encoding, fallbackEncoding } = this.command;
    const file = this.opener.open(name, name, { encoding, inherited: fallbackEncoding }, false);
    this.pages.push(name);
    return this.remember(file);
  }

  include(name: string, from: string): InputFile | Unopened {
    const askers = this.opened.has(from) ? [from, ...this.pages] : this.pages;
    const homes = askers.flatMap(homeFolders);
    // A page that is only ".so man8/other.8" means its own tree, wherever tsroff is run.
    const trees = sectionFolder.test(name.split("/")[0]) ? askers.flatMap((page) => manualRoot(page) ?? []) : [];
    const folders = [...this.command.includeFolders, ...trees, ".", ...homes];
    const { encoding, fallbackEncoding } = this.command;
    const options = { encoding, inherited: this.opened.get(from) ?? fallbackEncoding };
    const file = this.search(name, folders, ["", ...packedEndings], options);
    if (file) return file;
    const shown = new Set([...this.command.includeFolders, ...trees, ".", ...askers.map(dirname)]);
    return {
      problem: "missing",
      reason: isAbsolute(name) ? "no such file" : `no such file in ${[...shown].join(" or ")}`,
    };
  }

  /** As in groff, the working directory is searched for macros only under -U. */
  macros(name: string): InputFile | Unopened {
    const folders = this.command.unsafe ? [...this.command.macroFolders, "."] : this.command.macroFolders;
    const reason =
      folders.length > 0
        ? `no such file in ${folders.join(" or ")}`
        : "it is not built in, and no -M option says where to look";
    return this.search(name, folders, [""], {}) ?? { problem: "missing", reason };
  }

  /** The user names these, so they may lie anywhere. `unreadable` is told of each that cannot be opened. */
  bibliographies(usual: boolean, unreadable: (message: string) => void): InputFile[] {
    const { bibliographies, usualBibliography } = this.command;
    return [usual ? (usualBibliography ?? []) : bibliographies].flat().flatMap((name) => {
      try {
        return this.opener.open(name, name, {}, true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        unreadable(`${usual ? "REFER" : "--bibliography"} ${name}: ${error.message}`);
        return [];
      }
    });
  }

  close(): void {
    this.opener.close();
  }

  /** The first candidate that opens; failing that, why the first that exists does not. */
  private search(
    name: string,
    folders: string[],
    endings: string[],
    options: OpenOptions,
  ): InputFile | Unopened | undefined {
    let failure: Unopened | undefined;
    for (const path of new Set(isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name)))) {
      for (const ending of endings) {
        const outcome = this.tryPath(path + ending, options);
        if (outcome && "read" in outcome) return outcome;
        failure ??= outcome;
      }
    }
    return failure;
  }

  private tryPath(path: string, options: OpenOptions): InputFile | Unopened | undefined {
    // Reading nothing gives nothing away, and pages do ask for it.
    if (path === "/dev/null") return { name: path, read: () => undefined };
    // On Windows, merely looking at \\host\share would reach out to that host.
    if (!this.command.unsafe && process.platform === "win32" && /^[\\/]{2}/.test(path) && !this.isAllowed(path)) {
      return { problem: "refused", reason: "it is on another machine; -U allows that" };
    }
    let stats: Stats | undefined;
    try {
      stats = statSync(path, { throwIfNoEntry: false });
    } catch (error) {
      if (errorCode(error) === "EACCES" || errorCode(error) === "ELOOP")
        return { problem: "unreadable", reason: describe(error) };
    }
    if (!stats) return undefined;

    const real = realPath(path);
    if (!this.command.unsafe) {
      if (real === undefined || !this.isAllowed(real)) {
        const reason = "it lies outside the working directory and the document's own; -I DIR or -U allows it";
        return { problem: "refused", reason };
      }
      if (!stats.isFile() && !stats.isDirectory()) {
        return { problem: "refused", reason: "it is a pipe or a device, not a regular file; -U allows it" };
      }
    }
    try {
      return this.remember(this.opener.open(real ?? path, path, options, true));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { problem: "unreadable", reason: error.message.replace(/^(is|names) /, "it $1 ") };
    }
  }

  private isAllowed(path: string): boolean {
    const { includeFolders, macroFolders } = this.command;
    this.confinement ??= new Confinement([".", ...includeFolders, ...macroFolders, ...this.pages.flatMap(homeFolders)]);
    return this.confinement.allows(path);
  }

  private remember(file: DecodedFile): InputFile {
    this.opened.set(file.name, file.tagged);
    return file;
  }
}
