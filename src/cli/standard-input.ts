// Standard input, which may hold a document, the insertions that `rd` asks for, or one after the other.
import { printable } from "../diagnostics/printable.ts";
import type { InputFile } from "../input/file.ts";
import type { Command } from "./arguments.ts";
import { writeError } from "./descriptors.ts";
import type { Opener } from "./opener.ts";
import { isTerminal } from "./terminal.ts";

export const standardInputName = "<standard input>";

export class StandardInput {
  private file: InputFile | undefined;
  /** Lines that were read but are not yet used. */
  private unused = "";
  private holdsDocument = false;

  constructor(
    private readonly opener: Opener,
    private readonly command: Command,
  ) {}

  /** After other files it is left alone until its turn, since they may take insertions from it. */
  document(first: boolean): InputFile {
    if (first) this.opened(false);
    return {
      name: standardInputName,
      read: () => {
        this.holdsDocument = true;
        const piece = this.unused || this.opened(false).read();
        this.unused = "";
        return piece;
      },
    };
  }

  /** The lines up to a blank one, or undefined at the end. */
  insertion(prompt: string): string | undefined {
    if (this.holdsDocument) return undefined;
    if (!isTerminal(0)) return this.paragraph();
    if (!this.command.quiet) {
      writeError(`${printable(prompt)}:`);
      return this.paragraph();
    }
    setEcho(false);
    try {
      return this.paragraph();
    } finally {
      setEcho(true);
    }
  }

  private paragraph(): string | undefined {
    let text = "";
    for (;;) {
      this.unused ||= this.opened(true).read() ?? "";
      if (this.unused === "") return text || undefined;
      const line = this.unused.slice(0, this.unused.indexOf("\n") + 1);
      this.unused = this.unused.slice(line.length);
      if (line === "\n") return text;
      text += line;
    }
  }

  private opened(interactive: boolean): InputFile {
    const { encoding, fallbackEncoding: inherited } = this.command;
    this.file ??= this.opener.openStandardInput(standardInputName, { encoding, inherited, interactive });
    return this.file;
  }
}

/** Node can turn echo off only together with line editing. Where there is no stty, it stays on. */
function setEcho(on: boolean): void {
  const { spawnSync } = require("node:child_process") as typeof import("node:child_process");
  spawnSync("stty", [on ? "echo" : "-echo"], { stdio: ["inherit", "ignore", "ignore"] });
}
