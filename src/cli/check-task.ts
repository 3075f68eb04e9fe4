// Checks one file, and mends it if that is asked for.
import { Check } from "../check/check.ts";
import { identityOf } from "../check/identity.ts";
import type { Reported } from "../check/reports.ts";
import { fileError } from "../library/sources.ts";
import type { Task } from "./batch.ts";
import { Mender, type Rerun } from "./check-fix.ts";
import { displayName, settingsOf, withDocument } from "./format.ts";
import { Status } from "./status.ts";

export interface Checked {
  readable: boolean;
  /** The document's own file, those that it includes, and those that `.lf` names. */
  files: string[];
  findings: Reported[];
  /** The number of fixes in each file that changed. */
  fixes: number[];
  patches: Uint8Array[];
}

export const checkTask: Task<Checked> = (command) => {
  const { levels = {}, fix, diff, excerpts } = command.checking;
  const mender = fix || diff ? new Mender(command) : undefined;
  return (name) => {
    let errors = "";
    let problem: string | undefined;
    const run: Rerun = (substitute) => {
      const check = new Check(levels);
      errors = "";
      const streams = {
        output() {},
        error(text: string) {
          errors += text;
        },
        report: check.report,
        unreadable(reason: string) {
          problem = reason;
        },
      };
      withDocument([name], command, streams, ([file], host) => {
        check.run(substitute(file), settingsOf(command), {
          ...host,
          include(wanted, from) {
            const included = host.include(wanted, from);
            return "read" in included ? substitute(included) : included;
          },
        });
        return true;
      });
      return check;
    };
    const mended = mender?.mend(run);
    const { findings, typed } = mended?.check ?? run((file) => file);
    const { status = Status.done, fixes = [], patches = [] } = mended ?? {};
    errors += mended?.errors ?? "";
    if (problem !== undefined) {
      const fault = fileError(displayName(name), "unreadable-file", `the file cannot be checked: ${problem}`);
      const finding = { ...fault, endLine: 1, endColumn: 1, text: "", after: "" };
      return {
        status: Status.trouble,
        errors,
        value: { readable: false, files: [], findings: [finding], fixes, patches },
      };
    }
    const reported = findings.map((finding) => ({
      ...finding,
      ...identityOf(finding, typed),
      source: excerpts ? typed.at(finding.file, finding.line) : undefined,
    }));
    return { status, errors, value: { readable: true, files: typed.names, findings: reported, fixes, patches } };
  };
};
