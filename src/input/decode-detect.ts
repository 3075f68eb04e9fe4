// Tells from the start of a file whether it is text, and in which encoding.
import { compressionOf } from "./decode-compression.ts";
import { byteString, type Decoder, type Doubt, decoderFor, findEncoding, isMultibyte } from "./decode-encodings.ts";
import { defaultDecoder, strictUtf8, wholeCharacters } from "./decode-utf8.ts";
import { InputError } from "./error.ts";

/** Both are standard names, as `findEncoding` gives them. */
export interface EncodingHints {
  /** `-K`: only a byte-order mark outranks it. */
  readonly encoding?: string;
  /** Stands in for a coding tag when the file has none. */
  readonly inherited?: string;
}

const byteOrderMarks = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

const signatures = [
  ["\x1f\x9d", "is packed with compress; unpack it with zcat"],
  ["\x1f\x1e", "is packed with pack; unpack it with zcat"],
  ["]\0\0", "is compressed with lzma; unpack it with xzcat"],
  ["LZIP\x01", "is compressed with lzip; unpack it with lzip -dc"],
  ['\x04"M\x18', "is compressed with lz4; unpack it with lz4cat"],
  ["PK\x03\x04", "is a binary file (a zip archive or an office document), not roff text"],
  ["%PDF-", "is a binary file (PDF), not roff text"],
  ["\x89PNG", "is a binary file (a PNG image), not roff text"],
  ["\x7fELF", "is a binary file (a program), not roff text"],
] as const;

/** Throws an InputError when the file is not text. */
export function chooseDecoder(
  head: Uint8Array,
  hints: EncodingHints,
  doubt: Doubt,
): { decoder: Decoder; encoding: string; tagged?: string } {
  const start = byteString(head.subarray(0, 1024));
  const compression = compressionOf(start);
  if (compression) throw new InputError(`is compressed with ${compression}; unpack it first`);
  for (const [signature, cause] of signatures) {
    if (start.startsWith(signature)) throw new InputError(cause);
  }
  const marked = byteOrderMarks.find(([mark]) => start.startsWith(mark))?.[1];
  const known = marked ?? unmarkedUtf16(start) ?? hints.encoding;
  if (!/^utf-(16|32)/.test(known ?? "") && isBinary(start)) throw new InputError("is a binary file, not roff text");
  const tagged = known === undefined ? taggedEncoding(start, head, hints.inherited, doubt) : undefined;
  const encoding = known ?? tagged ?? "utf-8";
  return { decoder: encoding === "utf-8" ? defaultDecoder(doubt) : decoderFor(encoding, doubt), encoding, tagged };
}

/** Roff is full of ASCII, which in UTF-16 has a zero for its high byte. */
function unmarkedUtf16(start: string): string | undefined {
  if (!start.includes("\0")) return undefined;
  const units = start.length >> 1;
  for (const [low, encoding] of [
    [0, "utf-16le"],
    [1, "utf-16be"],
  ] as const) {
    let ascii = 0;
    let controls = 0;
    for (let at = 0; at < 2 * units; at += 2) {
      if (start[at + 1 - low] !== "\0") continue;
      if (/[\t\n\r -~]/.test(start[at + low])) ascii++;
      else if (start[at + low] < " ") controls++;
    }
    if (ascii >= 2 && ascii * 5 >= units && controls * 10 <= ascii) return encoding;
  }
  return undefined;
}

/** Old documents use a few control codes as delimiters, and a stray one does not make a file binary. */
function isBinary(start: string): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is counted
  const controls = start.match(/[\0\x04-\x06\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls >= 3 && controls * 25 > start.length && /[\0\xf8-\xff]/.test(start);
}

/** The encoding that an Emacs tag in the first two lines names, unless the file has since become UTF-8. */
function taggedEncoding(
  start: string,
  head: Uint8Array,
  inherited: string | undefined,
  doubt: Doubt,
): string | undefined {
  const tag = /^(?:.*(?:\r\n?|\n))??.*?-\*-(?:.*?[ \t;])??coding:[ \t]*([\w./-]*\w)/i.exec(start);
  const encoding = tag ? findEncoding(tag[1]) : inherited;
  // A tag that could be read as ASCII is not in UTF-16, whatever it says.
  if (encoding?.startsWith("utf") || (!tag && !encoding)) return undefined;

  const utf8 = strictUtf8(head.subarray(0, wholeCharacters(head)));
  if (encoding === undefined) {
    const message = `names the unknown encoding "${tag?.[1]}" in its coding: tag; mend the tag or use -K`;
    if (utf8 === undefined) throw new InputError(message);
    doubt(`the file ${message}`, tag?.[0] ?? "");
    return undefined;
  }
  // A few East Asian characters can be well-formed UTF-8 by chance.
  const evidence = utf8?.match(/[\x80-\uffff]/g)?.length ?? 0;
  return evidence >= (isMultibyte(encoding) ? 8 : 1) ? undefined : encoding;
}
