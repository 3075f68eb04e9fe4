// Fits V8's compilers and its heap to the size of the job.

type Job = "document" | "batch";

export type Profile = "short" | `${"medium" | "long"}-${Job}`;

/** Characters of input. On Node 24 a short page is over before new flags have repaid the loading of node:v8. */
const mediumInput = 30_000;
const longInput = 25_000_000;

/** V8's flags come and go, and it complains of any that it does not know. These are known from Node 20 to Node 26. */
const v8Major = Number.parseInt(process.versions.v8, 10);
const tunable = v8Major <= 14;
const fromNode24 = v8Major >= 13;
const isNode20 = process.versions.node.startsWith("20.");

/** Text comes in more kinds of string than the four that V8 expects at one place. */
const manyKinds = "--max-valid-polymorphic-map-count=16";

/** Turbofan's code would come too late to repay its making. Maglev's counts its calls, in case the job grows long. */
const maglevAlone = "--no-turbofan --force-emit-interrupt-budget-checks";

/** The compiler's threads compete with the formatter, so they are given less to do. */
const leanTurbofan = "--turbofan --max-inlined-bytecode-size-cumulative=350 --no-turbo-loop-peeling";

/** Before Node 24 Turbofan does all the compiling, so the passes that cost more than they win are left out. */
const leanestTurbofan = [
  "--max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling --no-turbo-loop-variable --no-turbo-escape",
  "--no-turbo-store-elimination --no-turbo-move-optimization --no-turbo-splitting",
  "--no-allocation-site-pretenuring --no-parallel-scavenge",
].join(" ");

/** Node 20 would set Turbofan to work on a short page, which is over before the code arrives. */
const lateTurbofan = "--interrupt-budget=1000000";
const usualTurbofan = "--interrupt-budget=67584";

/** The young generation would grow to 128 MB for a long table. A batch is faster with the room. */
const smallHeap = "--semi-space-growth-factor=1";

export function setFlags(...flags: string[]): void {
  (require("node:v8") as typeof import("node:v8")).setFlagsFromString(flags.join(" "));
}

export class Tuning {
  /** Stored code fits only the flags under which it was made, so each profile has its own. */
  profile: Profile = "short";
  private input = 0;

  constructor() {
    if (isNode20) setFlags(lateTurbofan);
  }

  /** Says that so many more characters are to be formatted. */
  expect(characters: number, job: Job): void {
    this.input += characters;
    if (!tunable || this.input < mediumInput) return;
    const long = this.input >= longInput;
    const profile: Profile = `${long ? "long" : "medium"}-${job}`;
    if (profile === this.profile) return;
    this.profile = profile;
    const compiler = !fromNode24 ? leanestTurbofan : long ? leanTurbofan : maglevAlone;
    setFlags(manyKinds, compiler);
    if (isNode20) setFlags(usualTurbofan);
    if (fromNode24 && job === "document") setFlags(smallHeap);
  }
}
