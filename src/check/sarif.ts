// Writes findings as a SARIF 2.1.0 log.
import { printableJson } from "../diagnostics/printable.ts";
import { type Rule, rules, type Severity } from "../diagnostics/rules.ts";
import { catalogue } from "../rules/catalogue.ts";
import type { Finding, Report } from "./reports.ts";

const levels: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", style: "note" };

/** In a message, braces make placeholders and `[text](target)` makes a link. */
function plain(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/\]\(/g, "] (") };
}

/** A relative path stays relative, so that it names a file of the repository. */
function uriOf(file: string, windows: boolean): string {
  const path = (windows ? file.replaceAll("\\", "/") : file).replace(/\p{Surrogate}/gu, "\ufffd");
  const drive = (windows && /^[A-Za-z]:(?=\/)/.exec(path)?.[0]) || "";
  const encoded = path.slice(drive.length).split("/").map(encodeURIComponent).join("/");
  return encoded.startsWith("/") ? `file://${drive && `/${drive}`}${encoded}` : encoded.replace(/^(?:\.\/+)+/, "");
}

export function sarifReport(version: string, windows: boolean): Report {
  const ids = Object.keys(rules) as Rule[];
  const results: object[] = [];
  return {
    add({ file, line, column, severity, rule, message }: Finding) {
      const region = { startLine: Math.max(line, 1), startColumn: column };
      results.push({
        ruleId: rule,
        ruleIndex: ids.indexOf(rule as Rule),
        level: levels[severity],
        message: plain(message),
        locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file, windows) }, region } }],
      });
      return "";
    },
    end() {
      const described = ids.map((id) => ({
        id,
        shortDescription: plain(catalogue[id].cause),
        defaultConfiguration: { level: levels[rules[id]] },
      }));
      const run = {
        tool: { driver: { name: "tsroff", version, rules: described } },
        columnKind: "utf16CodeUnits",
        results,
      };
      const $schema = "https://json.schemastore.org/sarif-2.1.0.json";
      return `${printableJson({ $schema, version: "2.1.0", runs: [run] }, 2)}\n`;
    },
  };
}
