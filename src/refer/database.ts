// The bibliographies of a document, searched by keyword through an index.
import { parseRecord, type Record, splitRecords } from "./record.ts";

export interface Search {
  /** The fields that are not searched. */
  readonly ignored: string;
  /** A key of this length or more matches any word that it begins. */
  readonly truncate: number;
}

interface Entry {
  readonly record: Record;
  readonly words: readonly string[];
}

function wordsOf(text: string): string[] {
  const folded = text.normalize("NFC").toLowerCase();
  return folded.match(/[\p{L}\p{N}]+/gu) ?? [];
}

export class Database {
  /** By their text, so that a work counts once however many bibliographies have it. */
  private readonly records = new Map<string, Record>();
  private unindexed: Record[] = [];
  /** From the start of a word to the entries that have such a word. */
  private readonly index = new Map<string, Entry[]>();
  private readonly answers = new Map<string, readonly Record[]>();
  private search: Search | undefined = undefined;

  constructor(private readonly spend: (steps: number) => void) {}

  get isEmpty(): boolean {
    return this.records.size === 0;
  }

  /** Adds a bibliography, and returns its records. */
  add(text: string): Record[] {
    this.answers.clear();
    return splitRecords(text).map((source) => {
      let record = this.records.get(source);
      if (!record) {
        record = parseRecord(source.split("\n"));
        this.records.set(source, record);
        this.unindexed.push(record);
      }
      return record;
    });
  }

  /** The records that have all the keys, or the first two of them. */
  find(keys: string, search: Search): readonly Record[] {
    this.prepare(search);
    let answer = this.answers.get(keys);
    if (!answer) {
      answer = this.match(wordsOf(keys), search.truncate);
      this.answers.set(keys, answer);
    }
    return answer;
  }

  private match(keys: readonly string[], truncate: number): Record[] {
    let rarest: readonly Entry[] | undefined;
    for (const key of keys) {
      const entries = this.index.get(key.slice(0, truncate)) ?? [];
      if (!rarest || entries.length < rarest.length) rarest = entries;
    }
    const found: Record[] = [];
    for (const { record, words } of rarest ?? []) {
      const has = (key: string): boolean => {
        this.spend(1 + (words.length >> 3));
        return key.length < truncate ? words.includes(key) : words.some((word) => word.startsWith(key));
      };
      if (keys.every(has) && found.push(record) === 2) break;
    }
    return found;
  }

  private prepare(search: Search): void {
    if (search.ignored !== this.search?.ignored || search.truncate !== this.search.truncate) {
      this.search = search;
      this.index.clear();
      this.answers.clear();
      this.unindexed = [...this.records.values()];
    }
    for (const record of this.unindexed) this.enter(record, search);
    this.unindexed = [];
  }

  private enter(record: Record, search: Search): void {
    const searched = [...record.fields].filter(([name]) => !search.ignored.includes(name));
    const text = searched.flatMap(([, values]) => values).join(" ");
    this.spend(20 + 2 * text.length);
    const entry = { record, words: [...new Set(wordsOf(text))] };
    for (const word of entry.words) {
      const start = word.slice(0, search.truncate);
      const entries = this.index.get(start);
      if (!entries) this.index.set(start, [entry]);
      else if (entries.at(-1) !== entry) entries.push(entry);
    }
  }
}
