// The default encoding: UTF-8, with Windows-1252 (and so Latin-1) for the bytes that are not UTF-8.
import { byteString, type Decoder, type Doubt, joinBytes } from "./decode-encodings.ts";

/** One well-formed UTF-8 sequence, or else one stray byte, in a string of bytes. */
export const highBytes =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

/** Bytes 0x80 to 0x9f. */
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function defaultDecoder(doubt: Doubt): Decoder {
  let held: Uint8Array = new Uint8Array(0);
  return (chunk, last) => {
    const bytes = held.length === 0 ? chunk : joinBytes(held, chunk);
    const end = last ? bytes.length : wholeCharacters(bytes);
    held = Uint8Array.from(bytes.subarray(end));
    const whole = bytes.subarray(0, end);
    return strictUtf8(whole) ?? repair(byteString(whole), doubt);
  };
}

/** The length of `bytes` without a UTF-8 sequence that is cut short at their end. */
export function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

let strictDecoder: InstanceType<typeof TextDecoder> | undefined;

/** The text, or undefined when the bytes are not UTF-8. A byte-order mark is kept. */
export function strictUtf8(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return "";
  try {
    if (typeof TextDecoder === "undefined") return fromByteString(byteString(bytes));
    strictDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Decodes UTF-8 with the language's own means, which every JavaScript context has. */
function fromByteString(bytes: string): string {
  return bytes.replace(/[\x80-\xff]+/g, (run) =>
    decodeURIComponent(run.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)),
  );
}

function fromWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9f]/g, (byte) => windows1252[byte.charCodeAt(0) - 0x80]);
}

/** Reads text that is mostly UTF-8 sequence by sequence, and any other as Windows-1252 throughout. */
function repair(bytes: string, doubt: Doubt): string {
  let balance = 0;
  for (const [sequence] of bytes.matchAll(highBytes)) {
    if (sequence.length === 1) balance--;
    // A letter and a closing quote, as in groß“ or CAFÉ», are UTF-8 by chance and prove nothing.
    else if (!/^[\xc7-\xcb\xd2-\xdf]/.test(sequence)) balance++;
  }
  if (balance >= 0) {
    return bytes.replace(highBytes, (found) => (found.length === 1 ? fromWindows1252(found) : fromByteString(found)));
  }
  const foreign = firstForeignWord(bytes);
  if (foreign >= 0) {
    const message = "the text is not UTF-8 and does not look like Latin-1; name its encoding with -K or a coding: tag";
    doubt(message, bytes.slice(0, foreign));
  }
  return fromWindows1252(bytes);
}

/** Western languages have an accent here and there; other scripts have whole words of high bytes. */
function firstForeignWord(bytes: string): number {
  let high = 0;
  let inWords = 0;
  let words = 0;
  let first = -1;
  for (const { 0: run, index } of bytes.matchAll(/[\x80-\xff]+/g)) {
    high += run.length;
    // A repeated character is a rule or padding, and an ascending run is an alphabet.
    if (run.length < 4 || run === [...run].sort().join("")) continue;
    inWords += run.length;
    if (words++ === 0) first = index;
  }
  return words >= 4 && inWords > 0.6 * high ? first : -1;
}
