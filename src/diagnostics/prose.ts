// Reads a typed line for what its author meant: a request, or running text.
import { type Cure, literal } from "./fault.ts";

/** A line without its comment. */
export function uncommented(line: string): string {
  if (!/\\["#]/.test(line)) return line;
  return line.replace(/\\(?:["#].*|.)/g, (sequence) => (/^\\["#]/.test(sequence) ? "" : sequence));
}

/** Whether text has a word in it, not just numbers, units and escapes. */
export function hasWords(text: string): boolean {
  return /\p{L}{2}/u.test(uncommented(text).replace(/\\+[fn*]?(?:\(..|\[[^\]\\]*\]|.)/g, " "));
}

/** Finds the call of a name on a line: it may follow a condition. */
export function callOf(name: string): RegExp {
  return new RegExp(`[.'][ \\t]*${literal(name)}`);
}

export const protectText = "put \\& at the start of the line";

/** The cure that `protectText` describes. */
export function asText(line: string): Cure {
  return { from: line.slice(0, 20), to: `\\&${line.slice(0, 20)}` };
}

/** What follows a request's name, if the line starts with it. */
export function argumentsOf(request: string, line: string): string | undefined {
  if (line[0] !== "." && line[0] !== "'") return undefined;
  let start = 1;
  while (line[start] === " " || line[start] === "\t") start++;
  return line.startsWith(request, start) ? uncommented(line.slice(start + request.length)).trim() : undefined;
}

/** Whether arguments start with a word, as no number does. */
export function startsWithWord(text: string): boolean {
  return /^(?:\\f[BI])?["(]?(?:\p{L}{2}|[aI] \p{L})/u.test(text);
}
