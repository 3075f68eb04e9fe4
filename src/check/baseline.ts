// The findings that a project has accepted for now. docs/checking.md describes the stored form.
import { printableJson } from "../diagnostics/printable.ts";
import type { Identity } from "./identity.ts";
import { isObject, type StoredJson } from "./stored-json.ts";

const version = 1;

export interface Entry extends Identity {
  readonly rule: string;
}

/** Each file's entries, by its path from the baseline's directory. */
export type Baseline = Map<string, Entry[]>;

export function parseBaseline(json: StoredJson): Baseline {
  const { value } = json;
  if (isObject(value) && typeof value.version === "number" && value.version > version) {
    throw json.error(["version"], `this baseline has version ${value.version}, which needs a later tsroff`);
  }
  if (!isObject(value) || value.version !== version || !isObject(value.files)) {
    throw json.error([], `this is not a baseline, which has "version": ${version} and "files"`);
  }
  const baseline: Baseline = new Map();
  for (const [file, entries] of Object.entries(value.files)) {
    if (!Array.isArray(entries)) throw json.error(["files", file], "a file's findings must be an array");
    const parsed = entries.map((entry, index) => {
      const { rule, text, after }: Record<string, unknown> = isObject(entry) ? entry : {};
      if (typeof rule === "string" && typeof text === "string" && typeof after === "string")
        return { rule, text, after };
      throw json.error(["files", file, index], 'a finding must have the strings "rule", "text" and "after"');
    });
    baseline.set(file.normalize("NFC"), parsed);
  }
  return baseline;
}

/** A line for each finding, in an order that does not depend on where the findings stand. */
export function baselineText(baseline: Baseline): string {
  const line = ({ rule, text, after }: Entry): string =>
    `      { "rule": ${printableJson(rule)}, "text": ${printableJson(text)}, "after": ${printableJson(after)} }`;
  const files = [...baseline.keys()].sort().flatMap((file) => {
    const lines = (baseline.get(file) ?? []).map(line).sort();
    return lines.length > 0 ? `\n    ${printableJson(file)}: [\n${lines.join(",\n")}\n    ]` : [];
  });
  return `{\n  "version": ${version},\n  "files": {${files.join(",")}${files.length > 0 ? "\n  " : ""}}\n}\n`;
}

/** Each entry passes one finding: first one that has its neighbour too, then any with its text. Returns the rest of both. */
export function unmatched<Found extends Entry>(
  findings: readonly Found[],
  entries: readonly Entry[],
): [Found[], Entry[]] {
  let [fresh, left] = [[...findings], [...entries]];
  for (const exact of [true, false]) {
    const key = ({ rule, text, after }: Entry): string => `${rule}\n${text}\n${exact ? after : ""}`;
    const waiting = new Map<string, Entry[]>(left.map((entry) => [key(entry), []]));
    for (const entry of left) waiting.get(key(entry))?.push(entry);
    fresh = fresh.filter((finding) => !waiting.get(key(finding))?.pop());
    left = [...waiting.values()].flat();
  }
  return [fresh, left];
}
