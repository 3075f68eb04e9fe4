// `--fix` and `--diff`: mends files in memory, and checks them again until no fix is left.
import { accessSync, constants, readFileSync } from "node:fs";
import type { Check } from "../check/check.ts";
import { Draft } from "../check/draft.ts";
import type { Edit, Finding } from "../diagnostics/diagnostic.ts";
import { printable } from "../diagnostics/printable.ts";
import { bytesSource, type DecodedFile, decode } from "../input/decode.ts";
import { compressionOf, signatureLength } from "../input/decode-compression.ts";
import type { EncodingHints } from "../input/decode-detect.ts";
import { byteString } from "../input/decode-encodings.ts";
import type { Command } from "./arguments.ts";
import { pathFrom, pathWithin, replaceFile } from "./check-files.ts";
import { realPath } from "./confinement.ts";
import { complaint, describe, isFile } from "./descriptors.ts";
import { standardInputName } from "./standard-input.ts";
import { Status } from "./status.ts";
import { isTerminal } from "./terminal.ts";

/** A fix can bring another fault to light, as when a line's breaks move; no real page needs this many rounds. */
const mostRounds = 50;

export interface Mended {
  /** What is left to report. */
  check: Check;
  status: number;
  errors: string;
  /** The number of fixes in each file that changed. */
  fixes: number[];
  patches: Uint8Array[];
}

/** Checks the document, with each of its files passed through `substitute`. */
export type Rerun = (substitute: (file: DecodedFile) => DecodedFile) => Check;

/** One for the whole run, since documents may share a file. */
export class Mender {
  /** The real paths that may be rewritten. What a document includes is its own choice, and so is not enough. */
  private readonly owned: Set<string | undefined>;
  /** The files that have had their patch, or their reason for having none. */
  private readonly settled = new Set<string>();

  constructor(private readonly command: Command) {
    this.owned = new Set([...command.files, ...(command.checking.parts ?? [])].map(realPath));
  }

  mend(rerun: Rerun): Mended {
    const drafts = new Map<string, Draft>();
    const hints = new Map<string, EncodingHints>();
    const keyOf = (name: string): string => (name !== standardInputName && realPath(name)) || name;
    const substitute = (file: DecodedFile): DecodedFile => {
      const own = { encoding: this.command.encoding, inherited: file.tagged };
      hints.set(file.name, own);
      const draft = drafts.get(keyOf(file.name));
      return draft ? decode(file.name, bytesSource(draft.bytes), own) : file;
    };
    const first = rerun(substitute);
    const mended: Mended = { check: first, status: Status.done, errors: "", fixes: [], patches: [] };
    const names = new Map<Draft, string>();
    const refuse = (name: string, reason: string): void => {
      this.settled.add(keyOf(name));
      mended.errors += complaint(`${name}: not rewritten, since ${reason}`);
    };

    for (let round = 0; round < mostRounds; round++) {
      const { findings } = mended.check;
      const changed = new Set<string>();
      for (const [name, fixes] of fixesByFile(findings)) {
        const key = keyOf(name);
        if (this.settled.has(key) || changed.has(key)) continue;
        const draft = drafts.get(key) ?? this.open(name, hints.get(name) ?? {}, findings);
        if (typeof draft === "string") refuse(name, draft);
        else if (draft.apply(fixes)) {
          drafts.set(key, draft);
          names.set(draft, name);
          changed.add(key);
        } else {
          refuse(name, "its encoding would not survive the change");
          if (drafts.delete(key)) changed.add(key);
        }
      }
      if (changed.size === 0) break;
      mended.check = rerun(substitute);
    }

    for (const [key, draft] of drafts) {
      const name = names.get(draft) ?? key;
      try {
        if (this.command.checking.diff) {
          mended.patches.push(patchOf(draft, name));
          this.settled.add(key);
        } else save(draft, name);
        mended.fixes.push(draft.fixes);
      } catch (error) {
        refuse(name, `it cannot be replaced: ${describe(error)}`);
        mended.status = Status.trouble;
      }
    }
    // What is reported is always what the files now hold.
    if (this.command.checking.diff) mended.check = first;
    else if (mended.status !== Status.done) mended.check = rerun((file) => file);
    return mended;
  }

  /** The file's draft, or why it may have none. */
  private open(name: string, hints: EncodingHints, findings: readonly Finding[]): Draft | string {
    if (name === standardInputName || !isFile(name)) return "it is not a regular file";
    if (!this.owned.has(realPath(name))) return "it is only included; name it or its directory to have it fixed";
    if (findings.some(({ file, rule }) => file === name && rule === "unreadable-file"))
      return "its encoding is in doubt";
    const bytes = readFileSync(name);
    return compressionOf(byteString(bytes.subarray(0, signatureLength))) ? "it is compressed" : new Draft(bytes, hints);
  }
}

function fixesByFile(findings: readonly Finding[]): Map<string, Edit[][]> {
  const fixes = new Map<string, Edit[][]>();
  for (const { file, fix } of findings) {
    if (!fix) continue;
    if (!fixes.has(file)) fixes.set(file, []);
    fixes.get(file)?.push(fix.edits);
  }
  return fixes;
}

function patchOf(draft: Draft, name: string): Uint8Array {
  const path = pathWithin(".", realPath(name) ?? name) ?? pathFrom(".", name);
  return draft.diff(printable(path), isTerminal(1) ? printable : undefined);
}

function save(draft: Draft, name: string): void {
  accessSync(name, constants.W_OK);
  if (!readFileSync(name).equals(draft.originalBytes)) throw new Error("it has changed during the check");
  replaceFile(name, draft.bytes);
}
