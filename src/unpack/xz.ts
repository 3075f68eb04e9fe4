// Drives the WebAssembly of xz-decompress (XZ Embedded). The package's own interface is asynchronous,
// and the formatter cannot wait in the middle of a `.so`.
import { xzProgram } from "../generated/xz.ts";
import { Failure, type Output } from "./output.ts";

interface Decoder {
  readonly memory: { readonly buffer: ArrayBuffer };
  create_context(): number;
  supply_input(context: number, length: number): void;
  get_next_output(context: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Decoder };
};

/** The 32-bit fields of a context. */
enum Field {
  BufferSize,
  Input,
  InputUsed,
  InputLength,
  Output,
  OutputLength,
  Count,
}

/** XZ Embedded's results. Any other means damage. */
enum Result {
  More,
  StreamEnd,
  UnknownCheck,
  NoMemory,
  OverMemoryLimit,
  UnknownOptions = 6,
  NoProgress = 8,
}

let program: object | undefined;

/** The decoder goes on from one stream to the next until it is given no more input. */
export function unpackXz(packed: Uint8Array, output: Output): void {
  program ??= new WebAssembly.Module(Uint8Array.from(atob(xzProgram), (byte) => byte.charCodeAt(0)));
  const decoder = new WebAssembly.Instance(program).exports;
  const context = decoder.create_context();
  // A view is lost whenever the memory grows.
  const fields = (): Uint32Array => new Uint32Array(decoder.memory.buffer, context, Field.Count);
  const bytes = (field: Field, length: number) => new Uint8Array(decoder.memory.buffer, fields()[field], length);
  for (let at = 0; ; ) {
    if (fields()[Field.InputUsed] === fields()[Field.InputLength]) {
      const piece = packed.subarray(at, at + fields()[Field.BufferSize]);
      bytes(Field.Input, piece.length).set(piece);
      decoder.supply_input(context, piece.length);
      at += piece.length;
    }
    const result: Result = decoder.get_next_output(context);
    output.add(bytes(Field.Output, fields()[Field.OutputLength]).slice());
    fields()[Field.OutputLength] = 0;
    if (result === Result.StreamEnd) return;
    if (result !== Result.More && result !== Result.UnknownCheck) throw failure(result);
  }
}

function failure(result: Result): Failure {
  if (result === Result.NoProgress) return new Failure("truncated");
  if (result === Result.UnknownOptions) return new Failure("unsupported", "an unusual filter or check");
  if (result === Result.NoMemory || result === Result.OverMemoryLimit) {
    return new Failure("unsupported", "too large a dictionary");
  }
  return new Failure("damaged", "corrupt data");
}
