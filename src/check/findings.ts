// Gives a diagnostic its extent and its fix, from the typed line that it is about.
import type { Diagnostic, Edit, Finding } from "../diagnostics/diagnostic.ts";
import type { Culprit, Cure, Fault } from "../diagnostics/fault.ts";
import { printable } from "../diagnostics/printable.ts";
import { type Rule, rules } from "../diagnostics/rules.ts";
import type { Change, Slip } from "../rules/definition.ts";
import type { TypedLine } from "../rules/typed-file.ts";
import type { TypedText } from "./typed-text.ts";

/** So many cures in a document are looked for on all the lines of their file. */
const mostSearches = 100;

/** A document that lacks more was written for macros that are not here, and its names are no slips. */
const mostLackingMacros = 1;

export class Completer {
  private searches = 0;

  private readonly foreign: boolean;

  /** `faults` are all those of the document. */
  constructor(
    private readonly typed: TypedText,
    faults: readonly Fault[],
  ) {
    const lacking = faults.filter(({ rule, once }) => rule === "undefined-macro" && once).length;
    this.foreign = lacking > mostLackingMacros || faults.some(({ rule }) => rule === "missing-file");
  }

  finding(diagnostic: Diagnostic, fault: Fault | undefined): Finding {
    const { file, line: endLine, column } = diagnostic;
    const line = this.typed.lineAt(file, endLine);
    const endColumn = Math.max(endOf(line?.text ?? "", column - 1, fault?.culprit) + 1, column);
    const sure = !(this.foreign && fault?.meant);
    const cure = line && sure && fault?.cure && this.typed.isAlone(line) && this.changes(line, column - 1, fault.cure);
    return { ...diagnostic, endLine, endColumn, ...(line && cure && fixOf(line, cure)) };
  }

  private changes(line: TypedLine, start: number, { from, to, each }: Cure): Change[] | undefined {
    const spellings = [from].flat();
    const typed = spellings.find((spelling) => line.text.startsWith(spelling, start));
    if (typed === undefined) return undefined;
    if (!each) return [narrowed({ line, start, end: start + typed.length, text: to })];
    const lines = each === "file" && this.searches++ < mostSearches ? line.owner.lines.filter(isOwn) : [line];
    return lines.flatMap((other) => {
      const changes: Change[] = [];
      for (let at = other.text.indexOf(typed); at >= 0; at = other.text.indexOf(typed, at + typed.length)) {
        changes.push({ line: other, start: at, end: at + typed.length, text: to });
      }
      return changes.map(narrowed);
    });
  }
}

export function findingOf(rule: Rule, { line, start, end, message, fix }: Slip): Finding {
  const place = { file: line.file, line: line.line, column: start + 1 };
  const finding = { ...place, severity: rules[rule], rule, message: printable(message) };
  return { ...finding, endLine: line.line, endColumn: end + 1, ...(fix && fixOf(line, fix)) };
}

/** Where the culprit ends or, if it is not there, the line. */
function endOf(text: string, start: number, culprit: Culprit = ""): number {
  const rest = text.slice(start, start + 1000);
  const match = typeof culprit === "string" ? culprit : culprit.exec(rest)?.[0];
  if (!match || !rest.startsWith(match)) return text.length;
  return start + match.length + (match.includes("[") && rest[match.length] === "]" ? 1 : 0);
}

/** A line that `.lf` gives to another file is generated, and would be written again. */
function isOwn(line: TypedLine): boolean {
  return line.file === line.owner.name;
}

function fixOf(line: TypedLine, changes: readonly Change[]): Pick<Finding, "fix"> {
  return isOwn(line) && changes.every((each) => isOwn(each.line)) ? { fix: { edits: changes.map(editOf) } } : {};
}

/** Leaves out the text that a change would put back. */
function narrowed({ line, start, end, text }: Change): Change {
  const old = line.text.slice(start, end);
  const shorter = Math.min(old.length, text.length);
  let tail = 0;
  while (tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  let head = 0;
  while (head < shorter - tail && old[head] === text[head]) head++;
  return { line, start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

function editOf({ line, start, end, text }: Change): Edit {
  const number = line.row + 1;
  const [endLine, endColumn] = end > line.text.length ? [number + 1, 1] : [number, end + 1];
  return { line: number, column: start + 1, endLine, endColumn, text };
}
