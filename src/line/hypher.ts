// Hyphenates with Hypher, for every language that comes as one of its packages.
import { hypherTable, type PatternTable } from "./pattern-trie.ts";

/** A language as the `hyphenation.*` packages export it. */
export interface HypherLanguage {
  readonly patterns: Readonly<Record<string, string>>;
  /** Words separated by commas, with U+2027 at each break. */
  readonly exceptions?: string;
  /** The fewest letters before and after a break. */
  readonly leftmin?: number;
  readonly rightmin?: number;
}

type Hypher = new (language: Required<HypherLanguage>) => { hyphenate(word: string): string[] };

const languages = new WeakMap<HypherLanguage, HypherPatterns>();

export class HypherPatterns {
  private engine: InstanceType<Hypher> | undefined = undefined;

  private constructor(private readonly language: HypherLanguage) {}

  static of(language: HypherLanguage): HypherPatterns {
    const patterns = languages.get(language) ?? new HypherPatterns(language);
    languages.set(language, patterns);
    return patterns;
  }

  /** The offsets in a lower-case word before which it may be broken, in rising order. */
  points(word: string): readonly number[] {
    this.engine ??= this.start();
    const points: number[] = [];
    for (const syllable of this.engine.hyphenate(word).slice(0, -1))
      points.push((points.at(-1) ?? 0) + syllable.length);
    return points;
  }

  /** For `hpfa` to add to. */
  table(): PatternTable {
    return hypherTable(this.language.patterns);
  }

  /** The exceptions. Hypher makes a regular expression of each, so only real words count. */
  words(): string[] {
    const listed = this.language.exceptions?.split(/,\s*/) ?? [];
    return listed.filter((word) => word.split("\u2027").every((syllable) => /^[\p{L}\p{M}]+$/u.test(syllable)));
  }

  private start(): InstanceType<Hypher> {
    const { patterns, leftmin = 1, rightmin = 1 } = this.language;
    const sound = Object.entries(patterns).filter(([size, joined]) => /^[1-9]\d?$/.test(size) && /./.test(joined));
    const Engine = require("hypher") as Hypher;
    return new Engine({ patterns: Object.fromEntries(sound), exceptions: this.words().join(), leftmin, rightmin });
  }
}
