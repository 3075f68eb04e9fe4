// The options that go with `--check`.
import { type RuleLevels, type Severity, severities } from "../diagnostics/rules.ts";
import { OptionError, oneOf } from "../library/values.ts";

const formats = ["text", "json", "github", "sarif"] as const;

export interface Checking {
  format?: (typeof formats)[number];
  failOn?: Severity;
  fix?: boolean;
  diff?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  /** The first of these options that was given. */
  given?: string;

  // The rest is settled when the check starts.
  levels?: RuleLevels;
  /** The files in the named directories that are checked where they are included. */
  parts?: string[];
  /** Findings come with their source lines. */
  excerpts?: boolean;
}

function option(takes: string | undefined, read: (value: string, spelling: string) => Checking) {
  return {
    takes,
    apply({ checking }: { checking: Checking }, value: string, spelling: string): void {
      Object.assign(checking, read(value, spelling));
      checking.given ??= spelling;
    },
  };
}

export const checkOptions = {
  format: option("text, json, github or sarif", (value, name) => ({ format: oneOf(name, value, formats) })),
  "fail-on": option("error, warning or style", (value, name) => ({ failOn: oneOf(name, value, severities) })),
  fix: option(undefined, () => ({ fix: true })),
  diff: option(undefined, () => ({ diff: true })),
  baseline: option("a file", (baseline) => ({ baseline })),
  "update-baseline": option(undefined, () => ({ updateBaseline: true })),
};

/** Throws an OptionError for options that do not go together. */
export function requireSense({ given, format, diff, baseline, updateBaseline }: Checking, checks: boolean): void {
  if (given && !checks) throw new OptionError(`${given} goes with --check`);
  if (updateBaseline && !baseline)
    throw new OptionError("--update-baseline needs --baseline FILE, to say where it goes");
  if (diff && updateBaseline)
    throw new OptionError("--diff writes no file, so it cannot be used with --update-baseline");
  if (diff && format && format !== "text")
    throw new OptionError(`--diff and --format ${format} both need standard output`);
}
