// Unpacks gzip with Node's zlib.
import type { Unpacked } from "../unpack/unpack.ts";
import { describe, errorCode } from "./descriptors.ts";

/** The flags in a member's header (RFC 1952). */
enum Has {
  HeaderSum = 2,
  Extra = 4,
  Name = 8,
  Comment = 16,
}

const headerLength = 10;
const trailerLength = 8;

function zlib(): typeof import("node:zlib") {
  return require("node:zlib");
}

export function unpackGzip(packed: Buffer, limit: number): Unpacked {
  const maxOutputLength = Math.min(Math.max(1, limit), 2 ** 31 - 1);
  try {
    let bytes: Buffer;
    try {
      bytes = zlib().gunzipSync(packed, { maxOutputLength });
    } catch (error) {
      if (errorCode(error) === "ERR_BUFFER_TOO_LARGE") throw error;
      // gzip passes over what follows the last member; zlib takes it for another.
      bytes = zlib().gunzipSync(packed.subarray(0, endOfMembers(packed, maxOutputLength)), { maxOutputLength });
    }
    return { chunks: [bytes], spent: bytes.length };
  } catch (error) {
    const code = errorCode(error);
    const kind = code === "ERR_BUFFER_TOO_LARGE" ? "too large" : code === "Z_BUF_ERROR" ? "truncated" : "damaged";
    return { chunks: [], spent: 0, failure: { kind, message: describe(error) } };
  }
}

function endOfMembers(packed: Buffer, limit: number): number {
  let at = 0;
  let left = limit;
  while (packed[at] === 0x1f && packed[at + 1] === 0x8b) {
    const flags = packed[at + 3];
    at += headerLength;
    if (flags & Has.Extra) at += 2 + (packed[at] | (packed[at + 1] << 8));
    for (const text of [Has.Name, Has.Comment]) if (flags & text) at = packed.indexOf(0, at) + 1 || packed.length;
    if (flags & Has.HeaderSum) at += 2;
    const options = { info: true, maxOutputLength: Math.max(1, left) };
    const { buffer, engine } = zlib().inflateRawSync(packed.subarray(at), options) as unknown as {
      buffer: Buffer;
      engine: { bytesWritten: number };
    };
    left -= buffer.length;
    at += engine.bytesWritten + trailerLength;
  }
  return at;
}
