// The compressions that Node does not have. They are a bundle of their own.
import { unpackBzip2 } from "./bzip2.ts";
import { Failure, Output } from "./output.ts";
import { unpackXz } from "./xz.ts";
import { unpackZstd } from "./zstd.ts";

const unpackers = { bzip2: unpackBzip2, xz: unpackXz, zstd: unpackZstd };

export interface Unpacked {
  readonly chunks: readonly Uint8Array[];
  /** What counts against the limit, also when the file has failed. */
  readonly spent: number;
  readonly failure?: Pick<Failure, "kind" | "message">;
}

export function unpack(format: keyof typeof unpackers, packed: Uint8Array, limit: number): Unpacked {
  const output = new Output(limit);
  try {
    unpackers[format](packed, output);
    return output;
  } catch (error) {
    const failure = error instanceof Failure ? error : new Failure("damaged", (error as Error).message.toLowerCase());
    return { chunks: [], spent: output.spent, failure };
  }
}
