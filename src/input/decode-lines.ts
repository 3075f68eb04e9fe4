// Makes decoded text regular: whole lines that end in "\n", with accents composed.
import { InputError } from "./error.ts";

/** Well below the longest string that JavaScript allows. */
const longestLine = 128 * 1024 * 1024;

/** DOS editors end a file with Ctrl-Z. */
const controlZ = "\x1a";

/** Cuts text that arrives in arbitrary chunks into pieces of whole lines. */
export class LineCutter {
  private held = "";
  private afterReturn = false;

  /** Returns the lines that `chunk` completes, which may be none. */
  cut(chunk: string, last: boolean): string {
    let text = this.afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    if (chunk !== "") this.afterReturn = chunk.endsWith("\r");
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    if (last) return endFile(tidy(this.held + text));

    // A line that ends in Ctrl-Z waits, since it may be the last.
    let end = text.lastIndexOf("\n") + 1;
    const before = end === 1 && this.held.length < 256 ? this.held.at(-1) : text[end - 2];
    if (before === controlZ) end = end > 1 ? text.lastIndexOf("\n", end - 2) + 1 : 0;
    if (end === 0) {
      this.held += text;
      if (this.held.length > longestLine) throw new InputError("has a line of more than 128 million characters");
      return "";
    }
    const piece = this.held + text.slice(0, end);
    this.held = text.slice(end);
    return tidy(piece);
  }
}

function endFile(text: string): string {
  let end = text.endsWith(`${controlZ}\n`) ? text.length - 1 : text.length;
  while (text[end - 1] === controlZ) end--;
  return end === 0 || text[end - 1] === "\n" ? text.slice(0, end) : `${text.slice(0, end)}\n`;
}

function tidy(lines: string): string {
  if (!/[\u0300-\uffff]/.test(lines)) return lines;
  // Files that were joined with cat have a byte-order mark at the start of each.
  return compose(lines.replace(/^\ufeff+/gm, ""));
}

/**
 * Joins letters to their combining marks, and Hangul letters into syllables. Plain NFC would also
 * replace characters that stand alone (U+1F71, U+0958), and join a mark to the name of an escape.
 */
function compose(text: string): string {
  // Unicode classes are slow to compile, so the common scripts that have no marks are ruled out first.
  if (
    !/[^ -\u02ff\t\n\u0370-\u0482\u2000-\u20cf\u2100-\u2bff\u3000-\u3029\u3030-\u3098\u309b-\u9fff\uac00-\ud7a3\uff00-\uffff]/.test(
      text,
    )
  )
    return text;
  return text.replace(/\P{M}[\p{M}\u1160-\u11ff]{1,30}/gu, (cluster, at: number) => {
    const composed = cluster.normalize("NFC");
    const inEscape = /\\(f?\(.|f)?$/.test(text.slice(Math.max(0, at - 4), at));
    return composed.length < cluster.length && !inEscape ? composed : cluster;
  });
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
