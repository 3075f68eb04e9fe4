// Puts cited works in order and gives them their labels.
import { Authors } from "./authors.ts";
import { type Subject, withoutParts } from "./label.ts";
import { abbreviated, joined, sortableName } from "./names.ts";
import { authorsOf, type Record } from "./record.ts";
import { sortKey } from "./sort.ts";
import type { Style } from "./style.ts";

export interface Work {
  readonly record: Record;
  /** Counts the works of the whole document, in the order in which they are printed. */
  readonly number: number;
  readonly label: string;
  readonly shortLabel: string;
}

export function sizeOf({ fields }: Record): number {
  let size = 20;
  for (const values of fields.values()) for (const value of values) size += 8 + value.length;
  return size;
}

export class Labeller {
  private works = 0;
  /** How many works have had each tentative label. */
  private readonly serials = new Map<string, number>();

  constructor(
    private readonly style: Style,
    private readonly spend: (steps: number) => void,
  ) {}

  /** Serial numbers begin again. */
  restart(): void {
    this.serials.clear();
  }

  /** Labels works that are printed together. Returns them in the order given; `number` has their order in print. */
  label(records: readonly Record[]): Work[] {
    const { style, serials } = this;
    const drafts = records.map((each, index) => this.draft(each, index));
    drafts.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
    const byAuthors = style.sort[0]?.[0] === "A" && style.sort[0][1] === Infinity;
    const authors = byAuthors ? new Authors(drafts.map(({ record }) => record)) : undefined;
    const places = drafts.map(({ tentative }) => {
      const serial = (serials.get(tentative) ?? 0) + 1;
      serials.set(tentative, serial);
      return serial;
    });
    const works = new Array<Work>(records.length);
    for (const [place, { record, tentative, index }] of drafts.entries()) {
      const subject: Subject = {
        ...this.subject(record, () => authors?.shortest(record, style) ?? joined(authorsOf(record), style.joints)),
        serial: places[place],
        ambiguous: serials.get(tentative) !== 1,
      };
      const label = style.label(subject);
      const date = style.dateAsLabel && withoutParts(style.dateAsLabel(subject));
      this.spend(50 + label.length);
      works[index] = {
        record: date ? { ...record, fields: new Map([...record.fields, ["D", [date]]]) } : record,
        number: ++this.works,
        label,
        shortLabel: style.shortLabel?.(subject) ?? label,
      };
    }
    return works;
  }

  private draft(given: Record, index: number): { record: Record; index: number; tentative: string; key: string } {
    const { style } = this;
    this.spend((4 + style.sort.length) * sizeOf(given));
    const fields = [...given.fields].map(([name, values]): [string, readonly string[]] => [
      name,
      style.abbreviated.includes(name) ? values.map((value) => abbreviated(value, style.stops)) : values,
    ]);
    const record = { ...given, fields: new Map(fields) };
    const tentative = style.label(this.subject(record, () => authorsOf(record).map(sortableName).join(" ")));
    return { record, index, tentative, key: sortKey(record, tentative, style) };
  }

  private subject(record: Record, authors: () => string): Subject {
    const { spend, style } = this;
    return {
      record,
      stops: style.stops,
      spend,
      authors() {
        spend(4 * sizeOf(record));
        return authors();
      },
    };
  }
}
