// Finds what refer acts on among the lines of a document.
import { parseRecord, type Record } from "./record.ts";

export interface Citation {
  /** The index of its first line. */
  readonly at: number;
  readonly keys: string;
  readonly own: Record;
  readonly opening: string;
  readonly closing: string;
  /** Any of `#`, `[` and `]`. */
  readonly flags: string;
}

/** The lines from `at` up to `end`, and what they are. */
export type Item = { readonly at: number; readonly end: number } & (
  | { readonly kind: "citation"; readonly citation: Citation; readonly closed: boolean }
  | { readonly kind: "list" }
  | { readonly kind: "commands"; readonly text: string; readonly closed: boolean }
  | { readonly kind: "stray-end" }
  | { readonly kind: "include"; readonly file: string }
  /** Text with the Tenth Edition's `|reference(keys)` in it. */
  | { readonly kind: "inline"; readonly parts: readonly (string | Citation | Directive)[] }
);

/** `|reference_NAME(argument)`. */
export interface Directive {
  readonly directive: string;
  readonly argument: string;
}

/** What the document has left to refer, by defining no macro of that name itself. */
export interface Syntax {
  readonly citations: boolean;
  readonly commands: boolean;
  readonly compatible: boolean;
}

export function syntaxOf(text: string): Syntax {
  return {
    citations: !/^\.de1? *\[(?!\S)/m.test(text),
    // A definition that only skips to `.R2` is there for the sake of AT&T's refer.
    commands: !/^\.de1? *R1(?!\S).*\n(?!\.\s*ig)/m.test(text),
    compatible: /^compatible$/m.test(text),
  };
}

/** A `|reference(` may run over this many lines. */
const longestInline = 30;

function citationOf(at: number, body: readonly string[], opening = "", closing = ""): Citation {
  const firstField = body.findIndex((line) => line.startsWith("%"));
  const typed = body.slice(0, firstField < 0 ? body.length : firstField).filter((line) => !line.startsWith('.\\"'));
  const [, flags, keys] = /^([#[\]\s]*)(.*)/s.exec(typed.join(" ")) as RegExpExecArray;
  return { at, keys: keys.trim().replace(/\s+/g, " "), own: parseRecord(body), opening, closing, flags };
}

/** A citation with no end stops at the next blank line or macro that cannot be part of it. */
function bracketed(lines: readonly string[], at: number): Item {
  let end = at + 1;
  while (end < lines.length && !/^\.(?:[[\]]|(?:[LPIQX]P|[SN]H|[lpi]p|[su]h|P|HU?)\b)/.test(lines[end])) end++;
  const closed = lines[end]?.startsWith(".]") ?? false;
  if (!closed) for (end = at + 1; end < lines.length && /^[^.']/.test(lines[end]); ) end++;
  const citation = citationOf(at, lines.slice(at + 1, end), lines[at].slice(2), closed ? lines[end++].slice(2) : "");
  return citation.keys === "$LIST$" && closed
    ? { kind: "list", at, end }
    : { kind: "citation", at, end, citation, closed };
}

/** A block with no end stops at the next line that is no command. */
function commands(lines: readonly string[], at: number, compatible: boolean): Item {
  let end = at + 1;
  while (end < lines.length - 1 && !/^[.'](?!\\")/.test(lines[end])) end++;
  const text = lines.slice(at + 1, end).map((line) => (/^[.']/.test(line) ? "" : line));
  const closed = (compatible ? /^\.R2/ : /^\.R2(?!\S)/).test(lines[end] ?? "");
  return { kind: "commands", at, end: closed ? end + 1 : end, text: text.join("\n"), closed };
}

function inline(lines: readonly string[], at: number): Item {
  const isOpen = (text: string): boolean => text.lastIndexOf("|reference") > text.lastIndexOf(")") && /\(/.test(text);
  const call = /\|reference(?:_([a-z]+))?(?:\(((?:[^()]|\([^()]{0,200}\)){0,2000})\))?/g;
  let end = at + 1;
  let text = lines[at];
  while (end < Math.min(lines.length, at + longestInline) && isOpen(text) && !/^[.']/.test(lines[end])) {
    text += `\n${lines[end++]}`;
  }
  if (isOpen(text) || !text.includes("|reference(")) {
    if (!/\|reference_[a-z]+\([^)]*\n[^)]*\)/.test(text)) [text, end] = [lines[at], at + 1];
  }
  const parts: (string | Citation | Directive)[] = [];
  let from = 0;
  for (const { 0: whole, 1: directive, 2: argument, index } of text.matchAll(call)) {
    if (directive === undefined && argument === undefined) continue;
    parts.push(text.slice(from, index));
    parts.push(directive ? { directive, argument: argument ?? "" } : citationOf(at, argument.split("\n")));
    from = index + whole.length;
  }
  return { kind: "inline", at, end, parts: [...parts, text.slice(from)] };
}

export function* scan(lines: readonly string[], syntax: Syntax): Generator<Item> {
  for (let at = 0; at < lines.length; ) {
    const line = lines[at];
    const file = /^[.'][ \t]*so[ \t]+([^\s\\]+)/.exec(line)?.[1];
    let item: Item | undefined;
    if (file) item = { kind: "include", at, end: at + 1, file };
    else if (/^\.ig(?!\S)\s*$/.test(line)) while (at < lines.length - 1 && !lines[at].startsWith("..")) at++;
    else if (/^\|reference_placement\s*$/.test(line)) item = { kind: "list", at, end: at + 1 };
    else if (syntax.citations && line.startsWith(".[")) item = bracketed(lines, at);
    else if (syntax.citations && /^\.\](?![-<>[])/.test(line)) item = { kind: "stray-end", at, end: at + 1 };
    else if (syntax.commands && (syntax.compatible ? /^\.R1/ : /^\.R1(?!\S)/).test(line)) {
      item = commands(lines, at, syntax.compatible);
    } else if (/\|reference[(_]/.test(line) && !/^[.']\\"/.test(line)) item = inline(lines, at);
    if (item) yield item;
    at = item?.end ?? at + 1;
  }
}
