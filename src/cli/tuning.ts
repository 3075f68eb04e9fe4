// Fits V8's optimising compiler to the size of the job. Only Node 20 is tuned: the settings were measured there.

type Flags = readonly (readonly [tuned: string, usual: string])[];

function without(features: string): Flags {
  return features.split(" ").map((feature) => [`--no-${feature}`, `--${feature}`]);
}

/** A short page is over before optimised code is ready, and the process would wait for it in order to exit. */
const forShortWork = without("turbofan parallel-scavenge");

/**
 * Text comes in more than V8's usual four kinds of string. The compiler's threads compete with the formatter,
 * so the passes that cost more than they win are left out. Nothing that a document makes lives long.
 */
const forLongWork: Flags = [
  ["--max-valid-polymorphic-map-count=16", "--max-valid-polymorphic-map-count=4"],
  ["--max-inlined-bytecode-size-cumulative=100", "--max-inlined-bytecode-size-cumulative=920"],
  ...without("turbo-loop-peeling turbo-loop-variable turbo-escape turbo-store-elimination"),
  ...without("turbo-move-optimization turbo-splitting allocation-site-pretenuring parallel-scavenge"),
];

type SetFlags = (flags: string) => void;

/** node:v8 has the same function, but takes a tenth as long to load as a page takes to format. */
function flagSetter(): SetFlags | undefined {
  if (!process.versions.v8.startsWith("11.3.")) return undefined;
  const { noDeprecation } = process;
  const quiet = (value: unknown) => Reflect.set(process, "noDeprecation", value);
  try {
    quiet(true);
    return (process as unknown as { binding(name: string): { setFlagsFromString: SetFlags } }).binding("v8")
      .setFlagsFromString;
  } catch {
    return undefined;
  } finally {
    quiet(noDeprecation);
  }
}

export class Tuning {
  private current: Flags = [];
  private readonly setFlags = flagSetter();

  expectShortWork(): void {
    if (this.current !== forLongWork) this.use(forShortWork);
  }

  expectLongWork(): void {
    this.use(forLongWork);
  }

  /** Stored code fits only the flags under which it was made. */
  untuned<Result>(act: () => Result): Result {
    const { current } = this;
    this.use([]);
    try {
      return act();
    } finally {
      this.use(current);
    }
  }

  private use(flags: Flags): void {
    if (flags === this.current) return;
    const changes = [...this.current.map(([, usual]) => usual), ...flags.map(([tuned]) => tuned)];
    this.current = flags;
    if (changes.length > 0) this.setFlags?.(changes.join(" "));
  }
}
