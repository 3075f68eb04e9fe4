// A file that is being mended in memory. Every byte outside a fix stays as it was.
import type { Edit } from "../diagnostics/diagnostic.ts";
import { bytesSource, decode } from "../input/decode.ts";
import { chooseDecoder, type EncodingHints } from "../input/decode-detect.ts";
import { byteString } from "../input/decode-encodings.ts";
import { wholeText } from "../input/file.ts";
import { ByteLines, bytesOf } from "./byte-lines.ts";
import { unifiedDiff, type Version } from "./diff.ts";

interface State {
  readonly bytes: Uint8Array;
  /** Each line as it is stored, with its end. */
  readonly stored: readonly string[];
  /** Each line as the formatter reads it. */
  readonly texts: readonly string[];
  /** For a line that no fix has touched, its row in the original. */
  readonly origins: readonly (number | undefined)[];
}

export class Draft {
  /** How many have been made. */
  fixes = 0;
  private readonly lines: ByteLines;
  private readonly original: State;
  private current: State;

  constructor(
    bytes: Uint8Array,
    private readonly hints: EncodingHints,
  ) {
    this.lines = new ByteLines(chooseDecoder(bytes.subarray(0, 256 * 1024), hints, () => {}).encoding);
    const stored = this.lines.split(byteString(bytes));
    this.original = this.current = { bytes, stored, texts: this.textsOf(bytes), origins: [...stored.keys()] };
  }

  get bytes(): Uint8Array {
    return this.current.bytes;
  }

  get originalBytes(): Uint8Array {
    return this.original.bytes;
  }

  /** Makes the fixes that do not meet an earlier one. False, and nothing changes, unless the result reads as it should. */
  apply(fixes: readonly (readonly Edit[])[]): boolean {
    const { rows, count } = apart(fixes);
    const { lines, current } = this;
    const newline = lines.endOf(current.stored[0] ?? "") || lines.encode("\n");
    const stored: string[] = [];
    const origins: (number | undefined)[] = [];
    let expected = "";
    /** A byte-order mark whose line is removed. */
    let carried = "";
    for (const [row, line] of current.stored.entries()) {
      const edits = rows.get(row) ?? [];
      const text = current.texts[row];
      let mended: string | undefined = line;
      if (edits.length > 0) {
        const offsets = lines.offsets(line, text ?? "");
        mended = spliced(
          line,
          edits,
          (at) => offsets[at],
          (each) =>
            each
              .split("\n")
              .map((part) => lines.encode(part))
              .join(newline),
        );
        if (mended === undefined) return false;
      }
      if (text !== undefined) expected += spliced(`${text}\n`, edits, (at) => at, String);
      const parts: string[] = edits.length > 0 ? lines.split(carried + mended) : [carried + line];
      carried = row + 1 < current.stored.length && lines.endOf(parts.at(-1) ?? "") === "" ? (parts.pop() ?? "") : "";
      for (const [index, part] of parts.entries()) {
        stored.push(part);
        origins.push(part === line && index === parts.length - 1 ? current.origins[row] : undefined);
      }
    }
    const bytes = bytesOf(stored.join(""));
    const texts = this.textsOf(bytes);
    if (texts.map((text) => `${text}\n`).join("") !== expected) return false;
    this.current = { bytes, stored, texts, origins };
    this.fixes += count;
    return true;
  }

  /** A patch in the file's own bytes; as text when `shown` says how, or when patch(1) could not tell its lines. */
  diff(name: string, shown?: (text: string) => string): Uint8Array {
    const encoded = (text: string): string => byteString(new TextEncoder().encode(text));
    const asText = shown || this.lines.width > 1 || this.original.stored.some((line) => line.endsWith("\r"));
    const version = ({ stored, texts }: State): Version =>
      asText ? texts.map((text) => encoded(`${shown?.(text) ?? text}\n`)) : stored;
    return bytesOf(unifiedDiff(encoded(name), version(this.original), version(this.current), this.current.origins));
  }

  private textsOf(bytes: Uint8Array): string[] {
    return wholeText(decode("", bytesSource(bytes), this.hints))
      .split("\n")
      .slice(0, -1);
  }
}

/** The edits for each row, from the fixes that share no column with an earlier one. */
function apart(fixes: readonly (readonly Edit[])[]): { rows: Map<number, Edit[]>; count: number } {
  const rows = new Map<number, Edit[]>();
  const end = (edit: Edit): number => (edit.endLine > edit.line ? Number.POSITIVE_INFINITY : edit.endColumn);
  const meets = (edit: Edit): boolean =>
    rows.get(edit.line - 1)?.some((other) => edit.column <= end(other) && other.column <= end(edit)) ?? false;
  let count = 0;
  for (const edits of fixes) {
    if (edits.some(meets)) continue;
    count++;
    for (const edit of edits) {
      const row = rows.get(edit.line - 1) ?? [];
      rows.set(edit.line - 1, row);
      row.push(edit);
    }
  }
  for (const row of rows.values()) row.sort((a, b) => a.column - b.column);
  return { rows, count };
}

/** A line with its edits made. `place` turns an offset in its text into one in `line`. */
function spliced(
  line: string,
  edits: readonly Edit[],
  place: (offset: number) => number | undefined,
  encode: (text: string) => string,
): string | undefined {
  let result = "";
  let done = 0;
  for (const edit of edits) {
    const start = place(edit.column - 1);
    const end = edit.endLine > edit.line ? line.length : place(edit.endColumn - 1);
    if (start === undefined || end === undefined) return undefined;
    result += line.slice(done, start) + encode(edit.text);
    done = end;
  }
  return result + line.slice(done);
}
