// Turns a file, however it was saved, into the text that the formatter reads.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { chooseDecoder, type EncodingHints } from "./decode-detect.ts";
import { joinBytes } from "./decode-encodings.ts";
import { countLines, LineCutter } from "./decode-lines.ts";
import type { InputFile } from "./file.ts";

/** Gives the next bytes of a file, or undefined at its end. They may be overwritten by the next call. */
export type ByteSource = () => Uint8Array | undefined;

export interface DecodeOptions extends EncodingHints {
  /** The source is someone typing, so it is never asked for more than is needed. */
  readonly interactive?: boolean;
  /** Told, once, that some of the text may be garbled. */
  readonly report?: (diagnostic: Diagnostic) => void;
}

export interface DecodedFile extends InputFile {
  /** The encoding that a coding tag chose, which the files that this one includes inherit. */
  readonly tagged?: string;
}

/** The most bytes that are decoded at a time. */
export const pieceSize = 256 * 1024;

/** The encoding and the macro package are told from the start of a file, however slowly a pipe gives it. */
const headSize = 32 * 1024;

/** Reads the start of the file at once, and throws an InputError if it is not text. */
export function decode(name: string, source: ByteSource, options: DecodeOptions = {}): DecodedFile {
  let head: Uint8Array = new Uint8Array(0);
  let ended = false;
  while (!ended && head.length < (options.interactive ? 1 : headSize)) {
    const bytes = source();
    if (bytes === undefined) ended = true;
    else head = head.length === 0 && bytes.length >= headSize ? bytes : joinBytes(head, bytes);
  }

  let doubt: { message: string; before: string } | undefined;
  let reported = false;
  let line = 1;
  /** Most files are one piece, whose lines need never be counted. */
  let uncounted = "";
  const { decoder, tagged } = chooseDecoder(head, options, (message, before) => {
    doubt ??= { message, before };
  });
  const cutter = new LineCutter();

  function take(bytes: Uint8Array | undefined, last: boolean): string {
    const text = decoder(bytes ?? new Uint8Array(0), last);
    if (text !== "") {
      line += countLines(uncounted);
      uncounted = "";
    }
    if (doubt && !reported) {
      reported = true;
      const at = { file: name, line: line + countLines(doubt.before.replace(/\r\n?/g, "\n")), column: 1 };
      options.report?.({ ...at, severity: "error", rule: "unreadable-file", message: doubt.message });
    }
    const piece = cutter.cut(text, last);
    uncounted += piece;
    return piece;
  }

  let ready = take(head, ended);
  return {
    name,
    tagged,
    read() {
      let piece = ready;
      ready = "";
      while (piece === "" && !ended) {
        const bytes = source();
        ended = bytes === undefined;
        piece = take(bytes, ended);
      }
      return piece || undefined;
    },
  };
}

/** Gives bytes that are already in memory a piece at a time. */
export function bytesSource(bytes: Uint8Array): ByteSource {
  let at = 0;
  return () => {
    if (at >= bytes.length) return undefined;
    at += pieceSize;
    return bytes.subarray(at - pieceSize, at);
  };
}

/** A file whose text is already decoded; its line ends and accents are still made regular. */
export function textFile(name: string, text: string): InputFile {
  const cutter = new LineCutter();
  let at = 0;
  return {
    name,
    read() {
      let piece = "";
      while (piece === "" && at < text.length) {
        at += pieceSize;
        piece = cutter.cut(text.slice(at - pieceSize, at), at >= text.length);
      }
      return piece || undefined;
    },
  };
}
