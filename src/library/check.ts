import { Check, ignoring } from "../check/check.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { type CheckOptions, type Source, settingsFrom } from "./options.ts";
import { Sources } from "./sources.ts";

/** Finds the faults of a roff document, sorted by place. Throws a TypeError for wrong options, and for nothing else. */
export function check(source: Source, options: CheckOptions = {}): Finding[] {
  const settings = settingsFrom(options);
  const checker = new Check(ignoring(options.ignore ?? [], options.rules));
  const sources = new Sources(options, checker.report);
  const { include, macros, bibliographies } = sources;
  sources.with(source, settings.macros, (file) =>
    checker.run(file, settings, { include, macros, bibliographies, message() {}, insertion: () => undefined }),
  );
  return checker.findings;
}
