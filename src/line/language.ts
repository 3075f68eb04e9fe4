import { HypherPatterns } from "./hypher.ts";
import { Patterns } from "./patterns.ts";

/** The bits of the hyphenation mode. */
export enum Hyphenate {
  NotLastLine = 2,
  NotLastTwo = 4,
  NotFirstTwo = 8,
  LastOne = 16,
  FirstOne = 32,
}

/** One language's hyphenation: its patterns, and the exceptions of `hw`. */
export class Language {
  private readonly exceptions = new Map<string, readonly number[]>();
  /** Whether the letters of every script count. Otherwise, as in groff, only a to z and those of `hcode` do. */
  readonly everyLetter: boolean;

  /** Without patterns, only exceptions are hyphenated. */
  constructor(
    readonly name: string,
    private patterns: Patterns | HypherPatterns | "english" | undefined,
  ) {
    this.everyLetter = patterns instanceof HypherPatterns;
  }

  addException(word: string, points: readonly number[]): void {
    this.exceptions.set(word, points);
  }

  /** Reads patterns in TeX's form, in place of the present ones or beside them. */
  readPatterns(source: string, append: boolean): void {
    this.patterns = Patterns.fromTeX(source, append ? this.loaded() : undefined);
  }

  /** The offsets at which a word may be broken. An exception covers its plural in s, and has no margins. */
  points(word: string, mode: number): readonly number[] {
    if (this.exceptions.size > 0) {
      const listed = this.exceptions.get(word) ?? (word.endsWith("s") && this.exceptions.get(word.slice(0, -1)));
      if (listed) return listed;
    }
    const first = mode & Hyphenate.NotFirstTwo ? 3 : mode & Hyphenate.FirstOne ? 1 : 2;
    const last = word.length - (mode & Hyphenate.NotLastTwo ? 3 : mode & Hyphenate.LastOne ? 1 : 2);
    const patterns = first <= last ? this.loaded() : undefined;
    return patterns ? patterns.points(word).filter((point) => point >= first && point <= last) : [];
  }

  private loaded(): Patterns | HypherPatterns | undefined {
    if (this.patterns === "english") this.patterns = Patterns.english();
    return this.patterns;
  }
}
