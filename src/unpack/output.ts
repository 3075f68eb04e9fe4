// What the unpackers share: where their bytes go, and how they fail.

/** Ends the unpacking. The message of a damaged file says what is wrong with it. */
export class Failure extends Error {
  constructor(
    readonly kind: "truncated" | "damaged" | "unsupported" | "too large",
    detail = "",
  ) {
    super(detail);
  }
}

/** Collects unpacked bytes, up to a limit. */
export class Output {
  readonly chunks: Uint8Array[] = [];
  spent = 0;

  constructor(private readonly limit: number) {}

  /** Keeps the bytes themselves. */
  add(bytes: Uint8Array): void {
    this.charge(bytes.length);
    this.chunks.push(bytes);
  }

  /** Work that yields no bytes counts too, or a file of empty streams would be free. */
  charge(amount: number): void {
    this.spent += amount;
    if (this.spent > this.limit) throw new Failure("too large");
  }
}

export function holdsAt(bytes: Uint8Array, at: number, signature: string): boolean {
  return [...signature].every((byte, index) => bytes[at + index] === byte.charCodeAt(0));
}
