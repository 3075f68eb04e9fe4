// Label expressions, such as `A.nD.y%a`. Each is compiled to a function of a work.
import { formatNumber } from "../language/number-format.ts";
import { aroundYear, lowerCase, smallCaps, someLetters, upperCase } from "./letters.ts";
import { abbreviated, lastName, reversed, type Stops } from "./names.ts";
import { type Record, valuesOf } from "./record.ts";

/** What an expression may ask about a work. */
export interface Subject {
  readonly record: Record;
  readonly stops: Stops;
  /** Its place among the works that have the same tentative label; undefined while that label is being made. */
  readonly serial?: number;
  /** Another work has the same tentative label. */
  readonly ambiguous?: boolean;
  /** The value of `@`. */
  authors(): string;
  spend(steps: number): void;
}

export type Label = (subject: Subject) => string;

/** These enclose what `<` and `>` do in a label's value. No input holds them. */
export const partsOpen = "\x0e";
export const partsClose = "\x0f";

export function withoutParts(label: string): string {
  return label.replaceAll(partsOpen, "").replaceAll(partsClose, "");
}

/** So that neither parsing nor evaluating can go deep. */
const longestExpression = 400;

const methods: ReadonlyMap<string, (text: string, subject: Subject) => string> = new Map([
  ["l", lowerCase],
  ["u", upperCase],
  ["c", smallCaps],
  ["r", reversed],
  ["a", (text, { stops }) => abbreviated(text, stops)],
  ["n", lastName],
  ["y", (text) => aroundYear(text)[1]],
  ["+y", (text) => aroundYear(text)[0]],
  ["-y", (text) => aroundYear(text)[2]],
] satisfies [string, (text: string, subject: Subject) => string][]);

/** The format is a letter, or the number of the first work. */
function serialIn(format: string, serial: number): string {
  if (/\d/.test(format)) return String(Number(format) + serial - 1).padStart(format.length, "0");
  return formatNumber(serial, format);
}

class Parser {
  private at = 0;
  failed = false;

  constructor(private readonly text: string) {}

  whole(): Label {
    const label = this.conditional();
    this.expect(/$/y);
    return label;
  }

  private conditional(): Label {
    const test = this.alternative();
    if (!this.take(/\?/y)) return test;
    const then = this.conditional();
    this.expect(/:/y);
    const otherwise = this.conditional();
    return (subject) => (test(subject) ? then(subject) : otherwise(subject));
  }

  private alternative(): Label {
    let label = this.sequence();
    for (let operator = this.take(/[|&]/y); operator; operator = this.take(/[|&]/y)) {
      const [left, right] = [label, this.sequence()];
      label =
        operator[0] === "|"
          ? (subject) => left(subject) || right(subject)
          : (subject) => left(subject) && right(subject);
    }
    return label;
  }

  private sequence(): Label {
    const parts: Label[] = [];
    while (this.take(/(?=[A-Za-z'@%(<])/y) && !this.failed) parts.push(this.substitution());
    return (subject) => parts.map((part) => part(subject)).join("");
  }

  private substitution(): Label {
    let label = this.modified();
    while (this.take(/~/y)) {
      const [left, right] = [label, this.modified()];
      label = (subject) => {
        const text = left(subject);
        return text.endsWith("-") ? text.slice(0, -1) + right(subject) : text;
      };
    }
    return label;
  }

  private modified(): Label {
    let label = this.primary();
    for (;;) {
      const found = this.take(/\*|([-+]\d{1,9})|\.([lucran]|[-+]?y)/y);
      if (!found) return label;
      const [, count, method] = found;
      const inner = label;
      const change = methods.get(method);
      label = (subject) => {
        const text = inner(subject);
        subject.spend(4 * text.length);
        if (change) return change(text, subject);
        return count ? someLetters(text, Number(count)) : subject.ambiguous ? text : "";
      };
    }
  }

  private primary(): Label {
    const found = this.expect(/([A-Za-z]) *(\d*)|'([^']*)'|%(\d{1,9}|[aAiI])|[@(<]/y);
    if (!found) return () => "";
    const [whole, field, nth, literal, format] = found;
    if (field) {
      return ({ record, spend }) => {
        const values = valuesOf(record, field);
        const text = values[Number(nth || 1) - 1] ?? "";
        spend(4 + values.length + text.length);
        return text;
      };
    }
    if (literal !== undefined) return () => literal;
    if (format) return ({ serial }) => (serial === undefined ? "" : serialIn(format, serial));
    if (whole === "@") return (subject) => subject.authors();
    const inner = this.conditional();
    this.expect(whole === "(" ? /\)/y : />/y);
    return whole === "(" ? inner : (subject) => partsOpen + withoutParts(inner(subject)) + partsClose;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    while (this.text[this.at] === " " || this.text[this.at] === "\t") this.at++;
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private expect(pattern: RegExp): RegExpExecArray | null {
    const found = this.take(pattern);
    this.failed ||= !found;
    return found;
  }
}

/** Undefined when the text is no label expression. */
export function parseLabel(text: string): Label | undefined {
  if (text.length > longestExpression) return undefined;
  const parser = new Parser(text);
  const label = parser.whole();
  return parser.failed ? undefined : label;
}

export const numericLabel: Label = ({ serial }) => String(serial ?? "");
