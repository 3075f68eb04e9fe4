// `--check`: each file is a document, and its findings go to standard output.
import { version } from "../../package.json";
import { Check, ignoring } from "../check/check.ts";
import { type Finding, githubReport, jsonReport, type Report, Tally, textReport } from "../check/reports.ts";
import { sarifReport } from "../check/sarif.ts";
import { severities } from "../diagnostics/rules.ts";
import { fileError } from "../library/sources.ts";
import type { Command } from "./arguments.ts";
import { runBatch, type Task } from "./batch.ts";
import { OutputError, writeError, writeOutput } from "./descriptors.ts";
import { displayName, settingsOf, withDocument } from "./format.ts";
import { Status } from "./status.ts";
import { allowsEscapes, forcesEscapes, isTerminal } from "./terminal.ts";

interface Checked {
  readable: boolean;
  findings: Finding[];
}

function reportFor({ format, excerpts }: Command): Report {
  if (format === "json") return jsonReport();
  if (format === "github") return githubReport();
  if (format === "sarif") return sarifReport(version, process.platform === "win32");
  return excerpts
    ? textReport(allowsEscapes(process.env), process.stdout.columns || 80)
    : textReport(forcesEscapes(process.env) ?? false, 0);
}

export async function checkFiles(command: Command): Promise<number> {
  const asText = (command.format ?? "text") === "text";
  command.excerpts = asText && isTerminal(1);
  const report = reportFor(command);
  const tally = new Tally();
  const status = await runBatch(command, checkTask, ({ readable, findings }) => {
    if (readable) {
      tally.files++;
      for (const { severity } of findings) tally.findings[severity]++;
    } else tally.unreadable++;
    // Standard error already has the line for an unreadable file.
    if (readable || !asText) write(findings.map((finding) => report.add(finding)).join(""));
  });
  write(report.end());
  writeError(tally.summary);
  return status;
}

/** The verdict does not depend on whether anyone reads to the end. */
function write(text: string): void {
  try {
    writeOutput(text);
  } catch (error) {
    if (!(error instanceof OutputError && error.readerLeft)) throw error;
  }
}

export const checkTask: Task<Checked> = (command) => {
  const failing = severities.slice(0, severities.indexOf(command.failOn ?? "warning") + 1);
  return (name) => {
    const check = new Check(ignoring(command.ignored));
    let errors = "";
    let problem: string | undefined;
    const status = withDocument(
      [name],
      command,
      {
        output() {},
        error(text) {
          errors += text;
        },
        report: check.report,
        unreadable(reason) {
          problem = reason;
        },
      },
      ([file], host) => {
        check.run(file, settingsOf(command), host);
        return true;
      },
    );
    if (problem !== undefined) {
      const finding = fileError(displayName(name), "unreadable-file", `the file cannot be checked: ${problem}`);
      return { status, errors, value: { readable: false, findings: [finding] } };
    }
    const findings: Finding[] = check.findings;
    if (command.excerpts) for (const finding of findings) finding.source = check.typed.at(finding.file, finding.line);
    const failed = findings.some(({ severity }) => failing.includes(severity));
    return { status: failed ? Status.failed : Status.done, errors, value: { readable: true, findings } };
  };
};
