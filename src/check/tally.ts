// The line that ends a check.
import type { Finding } from "../diagnostics/diagnostic.ts";
import type { Severity } from "../diagnostics/rules.ts";

function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export class Tally {
  unreadable = 0;
  readonly findings: Record<Severity, number> = { error: 0, warning: 0, style: 0 };
  private files = 0;
  private recorded = 0;
  private fixable = 0;
  private fixes = 0;
  private fixedFiles = 0;

  constructor(private readonly mode: "check" | "fix" | "diff") {}

  /** One document: what is reported, how many findings the baseline holds, and the fixes in each file that changed. */
  add(findings: readonly Finding[], recorded: number, fixes: readonly number[]): void {
    this.files++;
    this.recorded += recorded;
    this.fixedFiles += fixes.length;
    for (const count of fixes) this.fixes += count;
    for (const { severity, fix } of findings) {
      this.findings[severity]++;
      if (fix) this.fixable++;
    }
  }

  /** `stale` entries of the baseline have matched nothing. */
  summary(stale: number): string {
    const { mode, fixable, recorded, unreadable } = this;
    const { error, warning, style } = this.findings;
    const total = error + warning + style;
    const kinds = total > 0 ? ` (${counted(error, "error")}, ${counted(warning, "warning")}, ${style} style)` : "";
    const fixes = `${counted(this.fixes, "fix", "fixes")} ${mode === "fix" ? "made" : "to make"}`;
    const clauses = [
      `${counted(this.files, "file")} checked, ${counted(total, "finding")}${kinds}`,
      mode === "check" && fixable > 0 && `--fix mends ${fixable}`,
      mode !== "check" && (this.fixes > 0 ? `${fixes} in ${counted(this.fixedFiles, "file")}` : fixes),
      recorded > 0 && `${recorded} in the baseline`,
      stale > 0 && `--update-baseline drops ${stale} that ${stale === 1 ? "is" : "are"} gone`,
      unreadable > 0 && `${counted(unreadable, "file")} could not be read`,
    ];
    return `${clauses.filter(Boolean).join("; ")}\n`;
  }
}
