// Writes findings for people, for programs and for GitHub. A document's text stays text in each.
import type { Finding } from "../diagnostics/diagnostic.ts";
import { diagnosticLine, printable, printableJson } from "../diagnostics/printable.ts";
import type { Severity } from "../diagnostics/rules.ts";
import { codePointWidth } from "../terminal/width.ts";
import type { Identity } from "./identity.ts";

export interface Reported extends Finding, Identity {
  /** The line of the document, when it is to be shown. */
  source?: string;
}

/** One format. What `add` and `end` return is written at once. */
export interface Report {
  add(finding: Reported): string;
  end(): string;
}

const colours: Readonly<Record<Severity, number>> = { error: 31, warning: 33, style: 36 };

function columnsOf(text: string): number {
  return [...text].reduce((sum, character) => sum + codePointWidth(character.codePointAt(0) as number), 0);
}

/** The part of a line around a column that fits in `room` columns, and the width of what comes before the column. */
function around(source: string, column: number, room: number): [string, number] {
  const shown = (text: string): string[] => [...printable(text.replaceAll("\t", " "))];
  const before = shown(source.slice(Math.max(column - 1 - room, 0), column - 1));
  const after = shown(source.slice(column - 1, column + room));
  const width = (characters: string[]): number => columnsOf(characters.join(""));
  const keptAfter = Math.min(width(after), room >> 1);
  if (width(before) + keptAfter > room) {
    while (before.length > 0 && width(before) + keptAfter > room - 3) before.shift();
    before.unshift("...");
  }
  if (width(before) + width(after) > room) {
    while (after.length > 0 && width(before) + width(after) > room - 3) after.pop();
    after.push("...");
  }
  return [before.join("") + after.join(""), width(before)];
}

/** A line for each finding; under it the source line and a caret, if the finding has one. */
export function textReport(coloured: boolean, columns: number): Report {
  return {
    add(finding) {
      const { severity, source, line, column } = finding;
      const paint = (text: string): string => (coloured ? `\x1b[1;${colours[severity]}m${text}\x1b[0m` : text);
      const head = diagnosticLine(finding, paint(severity));
      if (source === undefined) return head;
      const number = String(line).padStart(5);
      const [text, caret] = around(source, column, Math.min(Math.max(columns - number.length - 4, 20), 200));
      return `${head}${number} | ${text}\n${" ".repeat(number.length)} | ${" ".repeat(caret)}${paint("^")}\n`;
    },
    end: () => "",
  };
}

/** An array of what `check` returns, with a line for each finding. */
export function jsonReport(): Report {
  let count = 0;
  return {
    add: ({ file, line, column, endLine, endColumn, severity, rule, message, fix }) =>
      `${count++ === 0 ? "[" : ","}\n  ${printableJson({ file, line, column, severity, rule, message, endLine, endColumn, fix })}`,
    end: () => (count === 0 ? "[]\n" : "\n]\n"),
  };
}

/** Workflow commands, which GitHub shows as annotations. Its log hides their properties, so the message has the place too. */
export function githubReport(pathOf: (file: string) => string): Report {
  const data = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  return {
    add({ file, line, column, endLine, endColumn, severity, rule, message }) {
      const path = pathOf(file);
      const place = `file=${property(path)},line=${line},col=${column},title=${rule},endLine=${endLine},endColumn=${endColumn}`;
      return `::${severity === "style" ? "notice" : severity} ${place}::${data(`${path}:${line}: ${message} [${rule}]`)}\n`;
    },
    end: () => "",
  };
}
