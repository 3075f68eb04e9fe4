// Node's own decoders lack most of cp949 and all of HKSCS, and give other characters without a word.
// The tables are large, so this is a bundle of its own.

/** Decodes as the Encoding Standard says. With `stream`, a character may go on in the next bytes. */
export function multibyteDecoder(encoding: "euc-kr" | "big5"): (bytes: Uint8Array, stream: boolean) => string {
  const library = require("@exodus/bytes/multi-byte.js") as typeof import("@exodus/bytes/multi-byte.js");
  return library.createMultibyteDecoder(encoding, true);
}
