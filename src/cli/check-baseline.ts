// `--baseline` and `--update-baseline`.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Baseline, baselineText, parseBaseline, unmatched } from "../check/baseline.ts";
import type { Reported } from "../check/reports.ts";
import { StoredError } from "../check/stored-json.ts";
import { pathFrom, pathWithin, readJson, replaceFile } from "./check-files.ts";
import { describe } from "./descriptors.ts";
import { standardInputName } from "./standard-input.ts";

/** Its methods throw a StoredError. */
export class BaselineFile {
  /** The entries that have passed no finding yet. */
  private readonly waiting: Baseline = new Map();
  /** The findings of each file that has been checked. */
  private readonly met: Baseline = new Map();

  constructor(
    private readonly path: string,
    private readonly updating: boolean,
  ) {
    if (!existsSync(path)) {
      if (!updating) throw new StoredError(`${path}: there is no such baseline; write it with --update-baseline`);
      return;
    }
    const json = readJson(path);
    // A file that is something else is never overwritten.
    if (json.value !== undefined || !updating) this.waiting = parseBaseline(json);
  }

  /** The findings that are not recorded. `files` are those that the document has read. */
  fresh(findings: readonly Reported[], files: readonly string[]): Reported[] {
    const fresh = new Set<Reported>();
    const byFile = new Map<string, Reported[]>(
      [...files, ...findings.map(({ file }) => file)].map((file) => [file, []]),
    );
    for (const finding of findings) byFile.get(finding.file)?.push(finding);
    for (const [file, own] of byFile) {
      const key = this.keyOf(file);
      this.met.set(key, [...(this.met.get(key) ?? []), ...own]);
      if (this.updating) continue;
      const [rest, left] = unmatched(own, this.waiting.get(key) ?? []);
      this.waiting.set(key, left);
      for (const finding of rest) fresh.add(finding);
    }
    return findings.filter((finding) => fresh.has(finding));
  }

  /** How many entries of the checked files match nothing any more. */
  get stale(): number {
    return this.updating ? 0 : [...this.met.keys()].reduce((sum, key) => sum + (this.waiting.get(key)?.length ?? 0), 0);
  }

  /** A file that was not checked keeps its entries while it exists. */
  save(): void {
    const kept = [...this.waiting].filter(([key]) => existsSync(join(dirname(this.path), key)));
    try {
      replaceFile(this.path, Buffer.from(baselineText(new Map([...kept, ...this.met]))));
    } catch (error) {
      throw new StoredError(`cannot write ${this.path}: ${describe(error)}`);
    }
  }

  private keyOf(file: string): string {
    const folder = dirname(this.path);
    return file === standardInputName ? file : (pathWithin(folder, file) ?? pathFrom(folder, file)).normalize("NFC");
  }
}
