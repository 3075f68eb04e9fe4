// The parts of a first pass, which finds the labels of an mm document as mmroff does for groff.
import { privateName } from "../input/codes.ts";
import type { InputFile } from "../input/file.ts";
import { Macro } from "../input/macro.ts";
import type { Formatter } from "../language/formatter.ts";
import type { Host } from "../language/host.ts";

/** `.SETR` adds to this macro the lines that set its label, and `.INITR` runs it. */
const labels = privateName("mm:labels");

export function wantsLabels(head: string): boolean {
  return /^[.'][ \t]*INITR\b/m.test(head);
}

/** A host that reads the same files, but prints nothing, runs nothing and leaves standard input alone. */
export function silenced(host: Host): Host {
  return {
    write() {},
    message() {},
    report() {},
    include: host.include.bind(host),
    macros: host.macros.bind(host),
    bibliographies: host.bibliographies?.bind(host),
    insertion() {
      return undefined;
    },
  };
}

export function fileOf({ name, text }: { readonly name: string; readonly text: string }): InputFile {
  const pieces = text === "" ? [] : [text];
  return { name, read: pieces.pop.bind(pieces) };
}

export function copyLabels(from: Pick<Formatter, "names">, to: Pick<Formatter, "names">): void {
  const found = from.names.macro(labels);
  if (found) to.names.store(labels, new Macro(found.text, found.nodes, true));
}
