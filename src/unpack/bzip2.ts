import { Failure, holdsAt, type Output } from "./output.ts";

interface Bunzip {
  decode(
    input: { readByte(): number; read(buffer: Uint8Array, offset: number, length: number): number },
    output: { writeByte(byte: number): void },
  ): void;
}

const chunkSize = 1 << 16;
/** Each stream gets new tables. */
const streamCost = 4096;

/** Reads the streams one after another and, as bzip2 does, passes over anything else that follows. */
export function unpackBzip2(packed: Uint8Array, output: Output): void {
  const bunzip = require("seek-bzip") as Bunzip;
  let at = 0;
  let chunk = new Uint8Array(chunkSize);
  let length = 0;

  function readByte(): number {
    if (at >= packed.length) throw new Failure("truncated");
    return packed[at++];
  }
  function read(buffer: Uint8Array, offset: number, count: number): number {
    for (let index = 0; index < count; index++) buffer[offset + index] = readByte();
    return count;
  }
  function writeByte(byte: number): void {
    chunk[length++] = byte;
    if (length < chunkSize) return;
    output.add(chunk);
    chunk = new Uint8Array(chunkSize);
    length = 0;
  }

  for (bunzip.decode({ readByte, read }, { writeByte }); holdsAt(packed, at, "BZh"); ) {
    output.charge(streamCost);
    bunzip.decode({ readByte, read }, { writeByte });
  }
  output.add(chunk.subarray(0, length));
}
