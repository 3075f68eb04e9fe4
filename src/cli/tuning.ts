// Fits V8's optimising compilers to the size of the job.

export type Profile = "short" | "medium" | "long";

/** Characters of input. A short page is over before a change of flags has repaid the loading of node:v8. */
const mediumInput = 30_000;
const longInput = 3_000_000;

/** Text comes in more kinds of string than the four that V8 expects at one place. */
const manyKinds = "--max-valid-polymorphic-map-count=16";

const flags = {
  // Maglev, the quick compiler, does the work alone: Turbofan's code would come too late to repay its making.
  // Maglev's code must still count its calls, in case the job turns out to be long.
  medium: `${manyKinds} --no-turbofan --force-emit-interrupt-budget-checks`,
  long: `${manyKinds} --turbofan --force-emit-interrupt-budget-checks --invocation-count-for-turbofan=30000`,
};

/** V8's flags come and go, and it complains of any that it does not know. These are the flags of Node 24. */
const tunable = process.versions.v8.startsWith("13.6.");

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
