// The encodings that can be read, by the names that Emacs, iconv and the web give them.
import { multibyteDecoder } from "./decode-multibyte.ts";

/** Decodes the next bytes of a file; `last` says that no more follow. */
export type Decoder = (bytes: Uint8Array, last: boolean) => string;

/** Says that text may be garbled; `before` is the chunk's text up to that place. */
export type Doubt = (message: string, before: string) => void;

/** Names that TextDecoder does not know, without their punctuation. */
const aliases: Readonly<Record<string, string>> = {
  "utf-8":
    "utf8 utf8emacs utf8auto utf8sig utf8bom preferutf8 iso10646utf8 ascii usascii csascii undecided rawtext noconversion",
  "utf-16le": "utf16 utf16le ucs2",
  "utf-16be": "utf16be",
  "utf-32le": "utf32 utf32le",
  "utf-32be": "utf32be",
  "iso-8859-5": "cyrilliciso8bit",
  "iso-8859-7": "greekiso8bit",
  "iso-8859-8": "hebrewiso8bit",
  "iso-8859-13": "latin7",
  "iso-8859-14": "latin8",
  "iso-8859-15": "latin9 latin0",
  "iso-8859-16": "latin10 iso885916",
  "koi8-r": "koi8r cyrillickoi8 cp878",
  "koi8-u": "koi8u",
  "euc-jp": "eucjp ujis eucjapan eucjapan1990 japaneseeuc japaneseiso8bit jis8",
  shift_jis: "shiftjis cp932 japaneseshiftjis japanesecp932",
  "euc-kr": "euckr cp949 uhc ms949 koreancp949 euckorea koreaneuc koreaniso8bit",
  gbk: "cp936 euccn eucchina cngb cngb2312 chinesegbk chineseeuc chineseiso8bit",
  big5: "cp950 big5hkscs chinesebig5 chinesebig5hkscs",
  macintosh: "macroman",
};

const latin10 =
  "\u00a0ĄąŁ€„Š§š©Ș«Ź\u00adźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

/** The standard name of an encoding, or undefined when it cannot be read. */
export function findEncoding(name: string): string | undefined {
  const label = name
    .toLowerCase()
    .replace(/-(dos|unix|mac)$/, "")
    .replace(/-with-signature$/, "");
  const bare = label.replace(/[^a-z0-9]/g, "").replace(/^(mule|iso(?=latin))/, "");
  for (const [encoding, names] of Object.entries(aliases)) {
    if (names.split(" ").includes(bare)) return encoding;
  }
  for (const candidate of [label, bare]) {
    try {
      return new TextDecoder(candidate).encoding;
    } catch {
      // Not known in this spelling.
    }
  }
  return undefined;
}

export function isMultibyte(encoding: string): boolean {
  return /^(utf|euc|shift|gb|big5|iso-2022)/.test(encoding);
}

/** `encoding` is a standard name, other than UTF-8. */
export function decoderFor(encoding: string, doubt: Doubt): Decoder {
  const decoder = plainDecoder(encoding);
  return (bytes, last) => {
    const text = decoder(bytes, last);
    // Only in Unicode can the replacement character be the document's own; a cut character comes last.
    const bad = text.indexOf("\ufffd", encoding.startsWith("utf") ? (last ? text.length - 1 : text.length) : 0);
    if (bad >= 0) doubt(`some bytes are not valid ${encoding}; name the right encoding with -K`, text.slice(0, bad));
    return text;
  };
}

function plainDecoder(encoding: string): Decoder {
  if (encoding.startsWith("utf-32")) return utf32Decoder(encoding === "utf-32le");
  if (encoding === "iso-8859-16") {
    return (bytes) => byteString(bytes).replace(/[\xa0-\xff]/g, (byte) => latin10[byte.charCodeAt(0) - 0xa0]);
  }
  if (encoding === "euc-kr" || encoding === "big5") {
    const decode = multibyteDecoder(encoding);
    return (bytes, last) => decode(bytes, !last);
  }
  const decoder = new TextDecoder(encoding);
  // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1.
  const decode: Decoder = (bytes, last) => decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : "");
  // ICU's Shift JIS turns Ctrl-Z into another control code.
  return encoding === "shift_jis" ? (bytes, last) => decode(bytes, last).replaceAll("\x1c", "\x1a") : decode;
}

function utf32Decoder(littleEndian: boolean): Decoder {
  let held: Uint8Array = new Uint8Array(0);
  return (bytes, last) => {
    const all = joinBytes(held, bytes);
    const view = new DataView(all.buffer);
    const end = all.length - (all.length % 4);
    const characters: string[] = [];
    for (let at = 0; at < end; at += 4) {
      const code = view.getUint32(at, littleEndian);
      characters.push(code > 0x10ffff ? "\ufffd" : String.fromCodePoint(code));
    }
    held = all.subarray(end);
    return characters.join("") + (last && held.length > 0 ? "\ufffd" : "");
  };
}

/** One character for each byte, which is also Latin-1. */
export function byteString(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  }
  return text;
}

/** Always a copy, so the parts may be overwritten afterwards. */
export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}
