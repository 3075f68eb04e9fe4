// A file's lines as they are stored, and where each character of their text lies. Bytes are held one to a character.
import { decoderFor } from "../input/decode-encodings.ts";
import { defaultDecoder, highBytes } from "../input/decode-utf8.ts";

const ignore = (): void => {};
const sequences = new RegExp(`${highBytes.source}|[^]`, "g");

export function bytesOf(stored: string): Uint8Array {
  const bytes = new Uint8Array(stored.length);
  for (let at = 0; at < stored.length; at++) bytes[at] = stored.charCodeAt(at);
  return bytes;
}

export class ByteLines {
  /** The bytes in a code unit. */
  readonly width: number;
  private readonly lf: string;
  private readonly cr: string;

  constructor(private readonly encoding: string) {
    this.width = encoding.startsWith("utf-32") ? 4 : encoding.startsWith("utf-16") ? 2 : 1;
    this.lf = this.encode("\n");
    this.cr = this.encode("\r");
  }

  /** Right for ASCII, which is what fixes are made of. */
  encode(text: string): string {
    if (this.width === 1) return text;
    const zeros = "\0".repeat(this.width - 1);
    return text.replace(/./gs, (character) => (this.encoding.endsWith("le") ? character + zeros : zeros + character));
  }

  /** Each line keeps its end. */
  split(stored: string): string[] {
    const { width, lf, cr } = this;
    const lines: string[] = [];
    let start = 0;
    for (let at = 0; at < stored.length; at += width) {
      if (stored.startsWith(lf, at) || (stored.startsWith(cr, at) && !stored.startsWith(lf, at + width))) {
        lines.push(stored.slice(start, at + width));
        start = at + width;
      }
    }
    return start < stored.length ? [...lines, stored.slice(start)] : lines;
  }

  /** Empty for a last line that has none. */
  endOf(line: string): string {
    return [this.cr + this.lf, this.lf, this.cr].find((end) => line.endsWith(end)) ?? "";
  }

  /**
   * For each offset in `text`, the offset in the stored line. The text lacks the byte-order mark, and has its accents
   * composed. There is no entry where the two cannot be matched.
   */
  offsets(line: string, text: string): (number | undefined)[] {
    const ending = this.endOf(line).length;
    if (line.length - ending === text.length) return Array.from({ length: text.length + 1 }, (_, at) => at);
    const { decoded, starts } = this.decode(line.slice(0, line.length - ending));
    let from = /^\ufeff*/.exec(decoded)?.[0].length ?? 0;
    let to = 0;
    const offsets = [starts[from]];
    for (const [cluster] of decoded.slice(from).matchAll(/.[\p{M}\u1160-\u11ff]{0,30}/gsu)) {
      const form = [cluster, cluster.normalize("NFC")].find((each) => text.startsWith(each, to));
      if (form === undefined) break;
      from += cluster.length;
      to += form.length;
      offsets[to] = starts[from];
    }
    return offsets;
  }

  /** The text of a line, and the byte at which each of its characters starts. */
  private decode(line: string): { decoded: string; starts: (number | undefined)[] } {
    const isDefault = this.encoding === "utf-8";
    const decoder = isDefault ? defaultDecoder(ignore) : decoderFor(this.encoding, ignore);
    const starts = [0];
    let decoded = "";
    let read = 0;
    for (const piece of isDefault ? (line.match(sequences) ?? []) : line) {
      const characters = piece < "\x80" && isDefault ? piece : decoder(bytesOf(piece), isDefault);
      read += piece.length;
      decoded += characters;
      // A decoder of UTF-16 drops the byte-order mark itself.
      if (characters !== "" || (read === 2 && /^(?:\xff\xfe|\xfe\xff)/.test(line) && this.width === 2))
        starts[decoded.length] = read;
    }
    return { decoded, starts };
  }
}
