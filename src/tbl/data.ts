import { findUnfinishedEscape } from "./escapes.ts";
import { type Format, readFormat } from "./format.ts";
import type { Options } from "./options.ts";
import { calls, type Source, type SourceLine } from "./source.ts";

/** What stands between two tab characters: text, or the lines of a text block. */
export interface Item extends SourceLine {
  readonly column: number;
  readonly block?: readonly SourceLine[];
}

/** A line of the data that is not a row. */
export interface Interlude extends SourceLine {
  readonly kind: "rule" | "request";
}

export type DataLine =
  | Interlude
  | { readonly kind: "row"; readonly line: number; readonly items: readonly Item[] }
  | { readonly kind: "format"; readonly line: number; readonly format: Format };

/** Whether the last character is a backslash that no other escapes. */
function continues(text: string): boolean {
  let start = text.length;
  while (text[start - 1] === "\\") start--;
  return (text.length - start) % 2 === 1;
}

function withoutComment(text: string): string {
  for (let index = text.indexOf("\\"); index >= 0; index = text.indexOf("\\", index + 2)) {
    if (text[index + 1] === '"' || text[index + 1] === "#") return text.slice(0, index);
  }
  return text;
}

function trimSpaces(text: string): string {
  let start = 0;
  let end = text.length;
  while (text[start] === " ") start++;
  while (end > start && text[end - 1] === " ") end--;
  return text.slice(start, end);
}

/** `first`, joined with the lines that continue it. */
function joinContinued(source: Source, first: string): string {
  let joined = "";
  let text = first;
  while (continues(text)) {
    joined += text.slice(0, -1);
    text = source.next() ?? "";
  }
  return joined + text;
}

/** Reads a text block. `rest` is what follows its `T}`, from the tab character on. */
function readBlock(source: Source, options: Options, opened: number): { block: SourceLine[]; rest: string } {
  const block: SourceLine[] = [];
  let nearMiss: number | undefined;
  let reopened = false;
  let rest: string | undefined;
  for (let text = source.next(); text !== undefined; text = source.next()) {
    const line = source.line - 1;
    if (text.startsWith("T}")) {
      const tail = options.nospaces ? text.slice(2).replace(/^ +/, "") : text.slice(2);
      if (tail === "" || tail.startsWith(options.tab)) {
        rest = tail;
        break;
      }
      nearMiss ??= line;
    }
    reopened ||= text === "T{" || text.endsWith(`${options.tab}T{`);
    block.push({ text, line });
  }
  if (nearMiss !== undefined) {
    const message = "this T} does not end the text block; only the tab character or the end of the line may follow it";
    source.report("bad-table", message, nearMiss, 3);
  } else if (rest === undefined || reopened) {
    source.report("bad-table", "the text block does not end; add a line that starts with T}", opened);
  }
  return { block: block.slice(), rest: rest ?? "" };
}

/** The entry, with an unfinished escape and all that follows it made literal. */
function finished(text: string, source: Source, line: number, column: number): string {
  const at = text.includes("\\") ? findUnfinishedEscape(text) : -1;
  if (at < 0) return text;
  const message = "the table cell ends in the middle of this escape; finish it, or write \\e for a backslash";
  source.report("bad-escape", message, line, column + at);
  return text.slice(0, at) + text.slice(at).replaceAll("\\", "\\e");
}

export function readRow(source: Source, options: Options): Item[] {
  const items: Item[] = [];
  let line = source.line;
  let text = source.next() ?? "";
  let column = 1;
  for (;;) {
    for (const part of withoutComment(joinContinued(source, text)).split(options.tab)) {
      const entry = finished(part, source, line, column);
      items.push({ text: options.nospaces ? trimSpaces(entry) : entry, line, column });
      column += part.length + 1;
    }
    const last = items.at(-1);
    if (last?.text !== "T{") return items;
    const { block, rest } = readBlock(source, options, line);
    items[items.length - 1] = { ...last, text: "", block };
    if (rest === "") return items;
    line = source.line - 1;
    text = rest.slice(options.tab.length);
    column = "T}".length + 2;
  }
}

/** Reports a row that starts with `T}`, at the `T{` that was meant to open its block if there is one. */
function reportStrayEnd(opening: Item | undefined, line: number, source: Source): void {
  const message = opening
    ? "this T{ does not start a text block; it must be the whole cell, and end its line"
    : "this T} ends no text block; remove it, or start the block with T{";
  source.report("bad-table", message, opening?.line ?? line, opening?.column);
}

/** Reads everything that follows the options, a line at a time. The first is a format. */
export function* readData(source: Source, options: Options): Generator<DataLine> {
  yield { kind: "format", line: source.line, format: readFormat(source) };
  let opening: Item | undefined;
  for (let text = source.peek(); text !== undefined; text = source.peek()) {
    const line = source.line;
    if (calls(text, "T&")) {
      source.skip(1);
      yield { kind: "format", line, format: readFormat(source) };
    } else if (text === "_" || text === "=") {
      source.skip(1);
      yield { kind: "rule", line, text };
    } else if (/^\.(?!\d)/.test(text)) {
      if (calls(text, "TS")) source.report("bad-table", "a table cannot start inside another; remove this .TS", line);
      source.skip(1);
      yield { kind: "request", line, text: joinContinued(source, text) };
    } else {
      const items = readRow(source, options);
      if (items[0].text === "T}") {
        reportStrayEnd(opening, line, source);
        opening = undefined;
      }
      opening = items.find((item) => item.text.includes("T{")) ?? opening;
      yield { kind: "row", line, items };
    }
  }
}
