import { englishTrie } from "../generated/hyphenation.ts";
import { HypherPatterns } from "./hypher.ts";
import { addPattern, type PatternTable, pack, unpack, weigh } from "./pattern-trie.ts";

type Exceptions = Map<string, readonly number[]>;

/** Longer patterns are ignored, which keeps matching linear in the length of a word. */
const longestPattern = 128;

/** So many recent words keep their points, since the same few come to the end of line after line. */
const wordsKept = 8192;

let english: Patterns | undefined;

/** The patterns and exceptions of English, which are packed by the build, or of a file in TeX's form. */
export class Patterns {
  private readonly trie: string;
  private readonly exceptions: Exceptions;
  private readonly known = new Map<string, readonly number[]>();
  /** Reused from word to word. */
  private gaps = new Uint8Array(64);

  private constructor(trie: string, exceptions: Exceptions) {
    this.trie = trie;
    this.exceptions = exceptions;
  }

  static english(): Patterns {
    english ??= new Patterns(englishTrie, new Map());
    return english;
  }

  /**
   * Reads a file for `hpf`, or for `hpfa` when there is a `base` to add to. A file with neither `\patterns` nor
   * `\hyphenation` is a bare list of patterns.
   */
  static fromTeX(source: string, base?: Patterns | HypherPatterns): Patterns {
    const table: PatternTable = base instanceof Patterns ? unpack(base.trie) : (base?.table() ?? new Map());
    const exceptions: Exceptions = new Map(base instanceof Patterns ? base.exceptions : []);
    if (base instanceof HypherPatterns) for (const word of base.words()) addException(exceptions, word, "\u2027");
    const text = source
      .replace(/%.*/g, "")
      .split("\\endinput", 1)[0]
      .replace(/\^\^([0-9a-f]{2}|.)/g, (_, code: string) =>
        String.fromCharCode(code.length === 2 ? Number.parseInt(code, 16) : code.charCodeAt(0) ^ 64),
      );
    const groups = [...text.matchAll(/\\(patterns|hyphenation)\s*\{([^}]*)/g)];
    for (const [, kind, words] of groups.length > 0 ? groups : [["", "patterns", text]]) {
      for (const word of words.match(/\S+/g) ?? []) {
        if (kind === "hyphenation") addException(exceptions, word, "-");
        else if (word.length <= longestPattern) addPattern(table, word);
      }
    }
    return new Patterns(pack(table), exceptions);
  }

  /** The offsets in a lower-case word before which it may be broken, in rising order and with no margins. */
  points(word: string): readonly number[] {
    const exception = this.exceptions.size > 0 ? this.exceptions.get(word) : undefined;
    return exception ?? this.known.get(word) ?? this.match(word);
  }

  private match(word: string): readonly number[] {
    const size = word.length + 3;
    if (size > this.gaps.length) this.gaps = new Uint8Array(2 * size);
    const gaps = this.gaps.fill(0, 0, size);
    weigh(this.trie, `.${word}.`, gaps);
    const points: number[] = [];
    for (let offset = 1; offset < word.length; offset++) if (gaps[offset + 1] & 1) points.push(offset);
    if (this.known.size === wordsKept) this.known.clear();
    // A longer word may be a slice that keeps the whole of its file alive.
    if (word.length <= 12) this.known.set(word, points);
    return points;
  }
}

function addException(exceptions: Exceptions, marked: string, hyphen: string): void {
  const points: number[] = [];
  let word = "";
  for (const syllable of marked.toLowerCase().split(hyphen)) {
    if (word !== "" && syllable !== "") points.push(word.length);
    word += syllable;
  }
  exceptions.set(word, points);
}
