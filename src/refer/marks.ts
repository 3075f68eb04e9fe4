// What citations leave in the text: their labels, merged where they stand together.
import { inlineCall } from "../input/codes.ts";
import { partsClose, partsOpen, withoutParts } from "./label.ts";
import type { Citation } from "./scan.ts";
import type { Style } from "./style.ts";
import type { Work } from "./works.ts";

/** A citation, and its work once that has been found and labelled. */
export interface Mark {
  readonly citation: Citation;
  work?: Work;
}

export function workId({ number }: Work): string {
  return `${number}`;
}

/** The author's own opening stands for both brackets. Mere punctuation after the label stands for none. */
function bracketsOf({ opening, closing, flags }: Citation): [boolean, boolean] {
  const own = opening.trim() !== "" || /^[\])]/.test(closing);
  return [!own || flags.includes("["), !own || flags.includes("]")];
}

function merges({ citation: left }: Mark, { citation: right }: Mark): boolean {
  return left.closing.trim() === "" && right.opening.trim() === "" && bracketsOf(left)[1] && bracketsOf(right)[0];
}

function labelOf({ citation, work }: Mark): string {
  if (!work) return citation.keys || "?";
  return citation.flags.includes("#") ? work.shortLabel : work.label;
}

/** What `<` and `>` enclose in a label, and what follows. */
function partsOf(label: string): [string, string] | undefined {
  const [open, close] = [label.indexOf(partsOpen), label.indexOf(partsClose)];
  return open < 0 || close < 0 ? undefined : [label.slice(open + 1, close), withoutParts(label.slice(close))];
}

/** How many marks from `start` on cite one work after another. */
function rangeLength(marks: readonly Mark[], start: number): number {
  const first = marks[start].work?.number ?? Number.NaN;
  let length = 1;
  while (marks[start + length]?.work?.number === first + length) length++;
  return length;
}

function labels(run: readonly Mark[], style: Style, linked: boolean): string {
  const seen = new Set<Work>();
  const marks = run.filter(({ work }) => !work || (!seen.has(work) && seen.add(work)));
  if (style.sortAdjacent) marks.sort((a, b) => (a.work?.number ?? 0) - (b.work?.number ?? 0));
  const shown = (mark: Mark, text = withoutParts(labelOf(mark))): string =>
    linked && mark.work
      ? inlineCall("role", "citation", workId(mark.work)) + text + inlineCall("end", "citation")
      : text;
  let text = "";
  for (let index = 0; index < marks.length; index++) {
    const parts = partsOf(labelOf(marks[index]));
    if (index > 0 && parts && parts[0] === partsOf(labelOf(marks[index - 1]))?.[0]) {
      text += style.secondParts + shown(marks[index], parts[1]);
      continue;
    }
    text += (index > 0 ? style.brackets[2] : "") + shown(marks[index]);
    const length = style.range === undefined ? 1 : rangeLength(marks, index);
    if (length > 2) {
      index += length - 1;
      text += style.range + shown(marks[index]);
    }
  }
  return text;
}

/** The text for citations that follow one another. With `linked`, each label has its role. */
export function markText(marks: readonly Mark[], style: Style, linked: boolean): string {
  let text = "";
  for (let start = 0, end = 1; start < marks.length; start = end++) {
    while (end < marks.length && merges(marks[end - 1], marks[end])) end++;
    const [first, last] = [marks[start].citation, marks[end - 1].citation];
    text += first.opening + (bracketsOf(first)[0] ? style.brackets[0] : "");
    text += labels(marks.slice(start, end), style, linked);
    text += (bracketsOf(last)[1] ? style.brackets[1] : "") + last.closing;
  }
  return text.trimEnd();
}

/** Whether a label can be added to the end of this line. */
export function takesLabel(line: string): boolean {
  return /^[^.']/.test(line) && line.trim() !== "" && !/\\["#]|\\$|T\{$/.test(line);
}

/** A line with the text of marks after it. Keys that stand for a work are words, so a space sets them off. */
export function withLabel(line: string, text: string, resolved: boolean, style: Style): string {
  const label = resolved || /^\s/.test(text) || /(?:[\s([]|\\c)$/.test(line) ? text : ` ${text}`;
  const body = line.replace(/\\c$/, "");
  const stop = style.movePunctuation && /(?<!\\\*?)[.,;:?!]$/.test(body) ? -1 : body.length;
  return body.slice(0, stop) + label + body.slice(stop);
}
