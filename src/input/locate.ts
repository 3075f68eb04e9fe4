import type { Position } from "../diagnostics/diagnostic.ts";
import type { Culprit } from "../diagnostics/fault.ts";
import { Code, spell } from "./codes.ts";
import { Role, type Source } from "./source.ts";
import type { InputStack } from "./stack.ts";

/** Only so much of a huge line is looked at, on each side of the place being read. */
const reach = 2000;

/** The line that a source is reading, as typed, and how much of it has been read. */
export function lineOf(source: Source): { text: string; read: number } {
  const at = Math.max(source.offset - 1, 0);
  const before = source.text.slice(Math.max(at - reach, 0), at);
  const after = source.text.slice(at, at + reach);
  const head = spell(before.slice(before.lastIndexOf("\n") + 1));
  const end = after.indexOf("\n");
  return { text: head + spell(end < 0 ? after : after.slice(0, end)), read: head.length + 1 };
}

/** The innermost source that is made of lines. */
export function lineSource(input: InputStack): Source {
  let source = input.top;
  while (source.parent && (source.role === Role.Interpolation || source.role === Role.Event)) source = source.parent;
  return source;
}

/** The user's file and line that a source is reading, if it was written there. */
export function placeOf(source: Source): { file: string; line: number } | undefined {
  const at = Math.max(source.offset - 1, 0);
  if (source.file) return { file: source.file.name, line: source.file.lineAt(at) };
  const origin = source.origins?.findLast(({ offset }) => offset <= at);
  if (!origin) return undefined;
  let { line } = origin;
  for (let index = origin.offset; index < at; index++) {
    const code = source.text.charCodeAt(index);
    if (code === Code.Newline || code === Code.StoredNewline) line++;
  }
  return { file: origin.file, line };
}

/** The last place, up to the one being read, at which a line has the culprit; 0 when it has none. */
function columnOf(source: Source, culprit: Culprit): number {
  const { text, read } = lineOf(source);
  if (typeof culprit !== "string") return 1 + text.search(culprit);
  const before = text.lastIndexOf(culprit, read - 1);
  return 1 + (before >= 0 ? before : text.indexOf(culprit));
}

/**
 * The place that the author must edit. That is the innermost of the user's macros, strings and
 * files whose current line has the culprit text or, failing that, the line of the file being read.
 */
export function locate(input: InputStack, culprit: Culprit = ""): Position {
  let fallback: Source | undefined;
  for (let source: Source | undefined = input.top; source; source = source.parent) {
    if (source.file && !source.user && source.file.reader.author === "foreign") fallback = source;
    if (!source.user || !(source.file || source.origins)) continue;
    const column = culprit === "" ? 0 : columnOf(source, culprit);
    const place = column > 0 || source.file ? placeOf(source) : undefined;
    // A column means nothing in what a preprocessor wrote.
    if (place) return { ...place, column: source.file?.chunk.origins ? 1 : Math.max(column, 1) };
  }
  const last = fallback ?? input.lastFile;
  return { file: input.firstName, line: 1, ...(last && placeOf(last)), column: 1 };
}

/** The innermost of the user's lines being read that has the culprit, as typed. */
export function lineWith(input: InputStack, culprit: Culprit): string | undefined {
  for (let source: Source | undefined = input.top; source; source = source.parent) {
    if (!source.user || !(source.file || source.origins)) continue;
    if (columnOf(source, culprit) > 0) return lineOf(source).text;
    if (source.file) break;
  }
  return undefined;
}
