// Fits V8's compilers and its heap to the size of the job.

export type Profile = "short" | "medium" | "long";

/** Characters of input. A short page is over before a change of flags has repaid the loading of node:v8. */
const mediumInput = 30_000;
const longInput = 25_000_000;

/** V8's flags come and go, and it complains of any that it does not know. These are known from Node 20 to Node 26. */
const v8Major = Number.parseInt(process.versions.v8, 10);
const tunable = v8Major <= 14;
/** Maglev, the quick compiler, is on from Node 24. */
const hasMaglev = v8Major >= 13;

/** Text comes in more kinds of string than the four that V8 expects at one place. */
const manyKinds = "--max-valid-polymorphic-map-count=16";

/** Turbofan's code would come too late to repay its making. Maglev's counts its calls, in case the job grows long. */
const maglevAlone = "--no-turbofan --force-emit-interrupt-budget-checks";

/** The compiler's threads compete with the formatter, so the passes that cost more than they win are left out. */
const leanTurbofan =
  "--turbofan --max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling --no-turbo-loop-variable " +
  "--no-turbo-escape --no-turbo-store-elimination --no-turbo-move-optimization --no-turbo-splitting";

/** From Node 24, the young generation would grow to 128 MB for a long table, and make it little faster. */
const common = v8Major >= 13 ? `${manyKinds} --semi-space-growth-factor=1` : manyKinds;

const flags = {
  medium: `${common} ${hasMaglev ? maglevAlone : leanTurbofan}`,
  long: `${common} ${leanTurbofan}`,
};

export function setFlags(flags: string): void {
  (require("node:v8") as typeof import("node:v8")).setFlagsFromString(flags);
}

export class Tuning {
  /** Stored code fits only the flags under which it was made, so each profile has its own. */
  profile: Profile = "short";
  private input = 0;

  /** Says that so many more characters are to be formatted. */
  expect(characters: number): void {
    this.input += characters;
    if (!tunable || this.input < mediumInput) return;
    const profile = this.input < longInput ? "medium" : "long";
    if (profile !== this.profile) setFlags(flags[profile]);
    this.profile = profile;
  }
}
