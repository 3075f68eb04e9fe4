// `--check`: each file is a document, and its findings go to standard output.
import { resolve } from "node:path";
import { version } from "../../package.json";
import { ignoring } from "../check/check.ts";
import { githubReport, jsonReport, type Report, type Reported, textReport } from "../check/reports.ts";
import { sarifReport } from "../check/sarif.ts";
import { StoredError } from "../check/stored-json.ts";
import { Tally } from "../check/tally.ts";
import { severities } from "../diagnostics/rules.ts";
import { OptionError } from "../library/values.ts";
import type { Command } from "./arguments.ts";
import { runBatch } from "./batch.ts";
import { BaselineFile } from "./check-baseline.ts";
import { pathWithin } from "./check-files.ts";
import type { Checking } from "./check-options.ts";
import { projectSettings } from "./check-settings.ts";
import { checkTask } from "./check-task.ts";
import { complaint, OutputError, writeError, writeOutput } from "./descriptors.ts";
import { Status } from "./status.ts";
import { allowsEscapes, forcesEscapes, isTerminal } from "./terminal.ts";
import { Walk } from "./walk.ts";

function reportFor({ format, excerpts }: Checking): Report {
  // GitHub knows a file by its path in the repository, whatever directory the step runs in.
  const workspace = process.env.GITHUB_WORKSPACE;
  const inWorkspace = (file: string): string => (!file.startsWith("<") && pathWithin(workspace || ".", file)) || file;
  if (format === "json") return jsonReport();
  if (format === "github") return githubReport(inWorkspace);
  if (format === "sarif") {
    const { createHash } = require("node:crypto") as typeof import("node:crypto");
    const hash = (text: string): string => createHash("sha256").update(text).digest("hex");
    return sarifReport({ version, windows: process.platform === "win32", pathOf: inWorkspace, hash });
  }
  return excerpts
    ? textReport(allowsEscapes(process.env), process.stdout.columns || 80)
    : textReport(forcesEscapes(process.env) ?? false, 0);
}

export async function checkFiles(command: Command): Promise<number> {
  try {
    return await checkProject(command);
  } catch (error) {
    throw error instanceof StoredError ? new OptionError(error.message) : error;
  }
}

async function checkProject(command: Command): Promise<number> {
  const { checking } = command;
  const { format = "text", failOn = "warning", fix, diff, updateBaseline = false } = checking;
  const settings = projectSettings();
  const baseline = checking.baseline === undefined ? undefined : new BaselineFile(checking.baseline, updateBaseline);
  const { documents, parts, barren, complete } = new Walk(command, settings);
  for (const folder of barren)
    writeError(complaint(`${folder}: no roff files were found here, outside what is ignored or excluded`));
  if (documents.length === 0 && barren.length > 0) return Status.trouble;
  command.files = documents;
  // Two threads must not mend a file that their documents share.
  if (fix || diff) command.jobs = 1;
  checking.parts = parts;
  checking.levels = ignoring(command.ignored, settings.rules);
  checking.excerpts = format === "text" && isTerminal(diff ? 2 : 1) && isTerminal(1);

  const report = reportFor(checking);
  const tally = new Tally(diff ? "diff" : fix ? "fix" : "check");
  const isNew = firstSightings();
  const status = await runBatch(command, checkTask, ({ readable, files, findings, fixes, patches }) => {
    let shown = findings;
    if (readable) {
      const own = isNew(findings).filter(({ file }) => !settings.excludes(file));
      shown = baseline?.fresh(own, files) ?? own;
      tally.add(shown, own.length - shown.length, fixes);
    } else tally.unreadable++;
    for (const patch of patches) write(patch);
    // Standard error already has the line for an unreadable file.
    if (!readable && format === "text") return;
    const lines = shown.map((finding) => (diff && finding.fix ? "" : report.add(finding))).join("");
    (diff ? writeError : write)(lines);
  });
  write(report.end());
  if (updateBaseline) baseline?.save();
  writeError(tally.summary(baseline?.stale ?? 0));
  const failed = severities.slice(0, severities.indexOf(failOn) + 1).some((severity) => tally.findings[severity] > 0);
  return Math.max(status, complete ? Status.done : Status.trouble, failed ? Status.failed : Status.done);
}

/** A filter that drops what an earlier document has found in a file that both read. */
function firstSightings(): (findings: Reported[]) => Reported[] {
  const seen = new Set<string>();
  return (findings) => {
    const keys = findings.map(({ file, line, column, message }) => `${line} ${column} ${resolve(file)}\n${message}`);
    const fresh = findings.filter((_, index) => !seen.has(keys[index]));
    for (const key of keys) seen.add(key);
    return fresh;
  };
}

/** The verdict does not depend on whether anyone reads to the end. */
function write(data: string | Uint8Array): void {
  try {
    writeOutput(data);
  } catch (error) {
    if (!(error instanceof OutputError && error.readerLeft)) throw error;
  }
}
