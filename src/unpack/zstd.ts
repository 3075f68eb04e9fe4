// fzstd unpacks a frame. The bounds of frames, their sizes and their checksums (RFC 8878) are checked here.
import { Decompress } from "fzstd";
import { Failure, holdsAt, type Output } from "./output.ts";
import { xxHash64 } from "./xxhash.ts";

/** The most that zstd itself accepts unasked. */
const largestWindow = 2 ** 27;

interface Frame {
  readonly end: number;
  readonly window: number;
  readonly size: number | undefined;
  readonly checksum: number | undefined;
}

export function unpackZstd(packed: Uint8Array, output: Output): void {
  for (let at = 0; at < packed.length; ) {
    if (packed[at] >> 4 === 5 && holdsAt(packed, at + 1, "*M\x18")) at += 8 + integer(packed, at + 4, 4);
    else if (holdsAt(packed, at, "(\xb5/\xfd")) at = unpackFrame(packed, at, output);
    else return;
  }
}

/** Returns where the frame ends. */
function unpackFrame(packed: Uint8Array, start: number, output: Output): number {
  const { end, window, size, checksum } = measure(packed, start);
  if (window > largestWindow) throw new Failure("unsupported", "too large a window");
  const first = output.chunks.length;
  let length = 0;
  new Decompress((block, last) => {
    // fzstd moves its whole window after every block, however short.
    if (!last) output.charge(Math.max(Math.ceil(window / 256) - block.length, 0));
    output.add(block);
    length += block.length;
  }).push(packed.subarray(start, end), true);

  if (size !== undefined && size !== length) throw new Failure("damaged", "wrong length");
  if (checksum === undefined) return end;
  const whole = new Uint8Array(length);
  output.chunks.slice(first).reduce((at, block) => {
    whole.set(block, at);
    return at + block.length;
  }, 0);
  if (Number(xxHash64(whole) & 0xffffffffn) !== checksum) throw new Failure("damaged", "wrong checksum");
  return end;
}

function measure(packed: Uint8Array, start: number): Frame {
  let at = start + 4;
  function take(length: number): number {
    at += length;
    return integer(packed, at - length, length);
  }
  const flags = take(1);
  const single = (flags & 32) !== 0;
  const descriptor = single ? 0 : take(1);
  if (take([0, 1, 2, 4][flags & 3]) !== 0) throw new Failure("unsupported", "a dictionary of its own");
  const sizeLength = [single ? 1 : 0, 2, 4, 8][flags >> 6];
  const size = sizeLength === 0 ? undefined : take(sizeLength) + (sizeLength === 2 ? 256 : 0);
  const window = single ? (size as number) : 2 ** (7 + (descriptor >> 3)) * (8 + (descriptor & 7));
  for (let header = 0; (header & 1) === 0; ) {
    header = take(3);
    const repeatsOneByte = (header & 6) === 2;
    at += repeatsOneByte ? 1 : header >> 3;
  }
  const checksum = flags & 4 ? take(4) : undefined;
  if (at > packed.length) throw new Failure("truncated");
  return { end: at, window, size, checksum };
}

/** Little-endian. */
function integer(bytes: Uint8Array, at: number, length: number): number {
  if (at + length > bytes.length) throw new Failure("truncated");
  return bytes.subarray(at, at + length).reduceRight((value, byte) => value * 256 + byte, 0);
}
