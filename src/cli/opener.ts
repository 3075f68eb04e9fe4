// Opens files as decoded text, unpacking those that are compressed.
import { closeSync, openSync } from "node:fs";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { defaultLimits, LimitError } from "../diagnostics/limits.ts";
import {
  type ByteSource,
  bytesSource,
  type DecodedFile,
  type DecodeOptions,
  decode,
  pieceSize,
} from "../input/decode.ts";
import { type Compression, compressionOf, signatureLength } from "../input/decode-compression.ts";
import { byteString } from "../input/decode-encodings.ts";
import { InputError } from "../input/error.ts";
import { unpack } from "../unpack/unpack.ts";
import { describe, errorCode, readSome } from "./descriptors.ts";
import { unpackGzip } from "./gzip.ts";

export type OpenOptions = Omit<DecodeOptions, "report">;

/** Scratch space for every read: the decoder is done with the bytes before the next. */
const buffer = Buffer.allocUnsafeSlow(pieceSize);

/** A document may have a thousand included files open, so each holds less of its text. */
const includedPiece = 32 * 1024;

/** Opens the files of one document. Its methods throw an InputError for a file that cannot be read. */
export class Opener {
  private readonly descriptors = new Set<number>();
  private unpacked = 0;

  constructor(
    private readonly report: (diagnostic: Diagnostic) => void,
    private readonly unpackedLimit = defaultLimits.unpacked,
  ) {}

  open(path: string, name: string, options: OpenOptions, included: boolean): DecodedFile {
    let descriptor: number;
    try {
      descriptor = openSync(path, "r");
    } catch (error) {
      throw inputError(error);
    }
    this.descriptors.add(descriptor);
    try {
      return this.read(name, this.source(descriptor, included ? includedPiece : pieceSize), options);
    } catch (error) {
      this.release(descriptor);
      throw error;
    }
  }

  openStandardInput(name: string, options: OpenOptions): DecodedFile {
    return this.read(name, this.source(0, pieceSize), options);
  }

  /** Closes the files that were not read to their end. */
  close(): void {
    for (const descriptor of this.descriptors) this.release(descriptor);
  }

  private release(descriptor: number): void {
    if (this.descriptors.delete(descriptor)) closeSync(descriptor);
  }

  private source(descriptor: number, size: number): ByteSource {
    const space = buffer.subarray(0, size);
    let ended = false;
    return () => {
      try {
        const count = ended ? 0 : readSome(descriptor, space);
        if (count > 0) return space.subarray(0, count);
      } catch (error) {
        throw inputError(error);
      }
      ended = true;
      this.release(descriptor);
      return undefined;
    };
  }

  private read(name: string, source: ByteSource, options: OpenOptions): DecodedFile {
    let first = source();
    // A pipe may give a signature in parts. Someone who types is not waited for.
    while (first && first.length < signatureLength && !options.interactive) {
      const start = Buffer.from(first);
      const more = source();
      first = more ? Buffer.concat([start, more]) : start;
      if (!more) break;
    }
    const compression = first && compressionOf(byteString(first.subarray(0, signatureLength)));
    const whole: ByteSource = () => {
      const bytes = first ?? source();
      first = undefined;
      return bytes;
    };
    try {
      const bytes = compression ? bytesSource(this.unpack(compression, whole)) : whole;
      return decode(name, bytes, { ...options, report: this.report });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      // The formatter reports a limit, with its place, when it comes to read the file.
      return {
        name,
        read() {
          throw error;
        },
      };
    }
  }

  /** The limit covers all of a document's files, or one that includes itself would multiply it. */
  private unpack(compression: Compression, source: ByteSource): Uint8Array {
    const chunks: Buffer[] = [];
    for (let bytes = source(); bytes; bytes = source()) chunks.push(Buffer.from(bytes));
    const packed = Buffer.concat(chunks);
    // Text shrinks to a fifth or so; a bomb to a thousandth.
    const limit = Math.floor(this.unpackedLimit * Math.min(Math.max(1, packed.length / 2_000_000), 6));
    const left = limit - this.unpacked;
    const {
      chunks: parts,
      spent,
      failure,
    } = compression === "gzip" ? unpackGzip(packed, left) : unpack(compression, packed, left);
    this.unpacked += spent;
    if (!failure) return parts.length === 1 ? parts[0] : Buffer.concat(parts);
    const { kind, message } = failure;
    if (kind === "too large")
      throw new LimitError("unpacked", `${compression} data unpacks to more than ${limit} bytes`);
    if (kind === "truncated") throw new InputError(`is a truncated ${compression} file`);
    if (kind === "damaged") throw new InputError(`is a damaged ${compression} file (${message})`);
    throw new InputError(`is packed by ${compression} with ${message}; unpack it with ${compression} -dc`);
  }
}

function inputError(error: unknown): InputError {
  return new InputError(errorCode(error) === "EISDIR" ? "is a directory, not a file" : describe(error));
}
