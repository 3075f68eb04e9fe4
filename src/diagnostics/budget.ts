import { defaultLimits, LimitError, type Limits } from "./limits.ts";

/** What each character of input adds to the limits that grow. */
const workPerCharacter = 30;
const memoryPerCharacter = 8;
const outputPerCharacter = 50;

/** A document that is still getting on through its input may do this much for each character, but cannot save it up. */
const workWhileAdvancing = 400;

/** Counts what a document uses against its limits. Nothing here reads a clock. */
export class Budget {
  readonly limits: Limits;
  private workLeft: number;
  private memoryLeft: number;
  private outputLeft: number;
  private nesting = 0;
  /** How many characters of input have been formatted. */
  progress: (() => number) | undefined = undefined;
  private rewarded = 0;

  constructor(limits?: Partial<Limits>) {
    this.limits = { ...defaultLimits, ...limits };
    this.workLeft = this.limits.work;
    this.memoryLeft = this.limits.memory;
    this.outputLeft = this.limits.output;
  }

  /** Raises the growing limits for input that has not been read before. */
  earn(characters: number): void {
    this.workLeft += characters * workPerCharacter;
    this.memoryLeft += characters * memoryPerCharacter;
    this.outputLeft += characters * outputPerCharacter;
  }

  /** A step is about the work of reading one character. */
  spend(steps: number): void {
    this.workLeft -= steps;
    if (this.workLeft < 0) this.renewWork();
  }

  /** Accounts for stored material; a negative size gives it back. */
  hold(size: number): void {
    this.memoryLeft -= size;
    if (size > 0) this.fit(0);
  }

  /** Checks that there is room for something short-lived. */
  fit(size: number): void {
    if (size > this.memoryLeft) throw new LimitError("memory", "the document holds too much text in memory");
  }

  write(bytes: number): void {
    this.outputLeft -= bytes;
    if (this.outputLeft < 0) throw new LimitError("output", "the document makes too much output");
  }

  /** Checks a motion or length, in columns or lines. */
  reach(cells: number): void {
    const { distance } = this.limits;
    if (cells > distance || cells < -distance) {
      throw new LimitError("distance", `a motion or length is more than ${distance} columns or lines`);
    }
  }

  enter(): void {
    const { nesting } = this.limits;
    if (++this.nesting > nesting) {
      throw new LimitError("nesting", `expressions, escapes or conditions nest more than ${nesting} deep`);
    }
  }

  leave(): void {
    this.nesting--;
  }

  /** After a limit is passed, allows just enough to print what has been formatted. */
  reprieve(): void {
    this.nesting = 0;
    this.workLeft = Math.max(this.workLeft, 2_000_000);
    this.memoryLeft = Math.max(this.memoryLeft, 100_000);
    this.outputLeft = Math.max(this.outputLeft, 100_000);
  }

  private renewWork(): void {
    const progress = Math.max(this.progress?.() ?? 0, this.rewarded);
    this.workLeft += Math.min((progress - this.rewarded) * workWhileAdvancing, Math.floor(this.limits.work / 2));
    this.rewarded = progress;
    if (this.workLeft < 0) throw new LimitError("work", "the document does too much work, as an endless loop would");
  }
}
