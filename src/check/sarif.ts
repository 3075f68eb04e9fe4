// Writes findings as a SARIF 2.1.0 log.
import type { Edit } from "../diagnostics/diagnostic.ts";
import { printableJson } from "../diagnostics/printable.ts";
import { type Rule, rules, type Severity } from "../diagnostics/rules.ts";
import { catalogue } from "../rules/catalogue.ts";
import { helpOf } from "../rules/help.ts";
import type { Report } from "./reports.ts";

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

function regionOf({ line, column, endLine, endColumn }: Omit<Edit, "text">): object {
  return { startLine: Math.max(line, 1), startColumn: column, endLine: Math.max(endLine, 1), endColumn };
}

function described(id: Rule): object {
  const { cause, cure, optional } = catalogue[id];
  // A link in the manual is relative to it, and leads nowhere from a log.
  const unlinked = (text: string): string => text.replace(/\[([^\]]+)\]\([\w-]+\.md[^)]*\)/g, "$1");
  const markdown = unlinked(helpOf(catalogue[id]));
  return {
    id,
    shortDescription: plain(cause),
    fullDescription: plain(unlinked(`${cause} ${cure}`)),
    help: { ...plain(markdown.replace(/^```.*\n/gm, "")), markdown: plain(markdown).text },
    defaultConfiguration: { level: levels[rules[id]], ...(optional && { enabled: false }) },
  };
}

export interface SarifSetup {
  readonly version: string;
  readonly windows: boolean;
  /** A file's path in the repository. */
  pathOf(file: string): string;
  /** A digest in hexadecimal. */
  hash(text: string): string;
}

export function sarifReport({ version, windows, pathOf, hash }: SarifSetup): Report {
  const ids = Object.keys(rules) as Rule[];
  const results: object[] = [];
  const occurrences = new Map<string, number>();
  return {
    add(finding) {
      const { file, severity, rule, message, text, fix } = finding;
      const artifactLocation = { uri: uriOf(pathOf(file), windows) };
      const digest = hash(`${artifactLocation.uri}\n${rule}\n${text}`).slice(0, 16);
      occurrences.set(digest, (occurrences.get(digest) ?? 0) + 1);
      const replacements = fix?.edits.map((edit) => ({
        deletedRegion: regionOf(edit),
        insertedContent: { text: edit.text },
      }));
      results.push({
        ruleId: rule,
        ruleIndex: ids.indexOf(rule as Rule),
        level: levels[severity],
        message: plain(message),
        locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
        // The one key that GitHub reads.
        partialFingerprints: { primaryLocationLineHash: `${digest}:${occurrences.get(digest)}` },
        fixes: replacements && [{ artifactChanges: [{ artifactLocation, replacements }] }],
      });
      return "";
    },
    end() {
      const run = {
        tool: { driver: { name: "tsroff", version, rules: ids.map(described) } },
        columnKind: "utf16CodeUnits",
        results,
      };
      const $schema = "https://json.schemastore.org/sarif-2.1.0.json";
      return `${printableJson({ $schema, version: "2.1.0", runs: [run] }, 2)}\n`;
    },
  };
}
