// Numeric expressions of our packages, scanned once and then worked out without reading their text.
import { unitOf } from "./expression.ts";
import type { View } from "./formatter.ts";
import { type Slot, slotOf } from "./slot.ts";

type Parts = View<"expression" | "input" | "registers">;

/** A number, register, macro argument or parenthesis, and the operator before it. */
interface Term {
  readonly operator: string;
  /** The sign as typed: 1, -1, or 0 for none. */
  readonly sign: number;
  readonly digits: number;
  readonly divisor: number;
  readonly register: Slot | undefined;
  /** From 1; 0 for none. */
  readonly argument: number;
  readonly group: Formula | undefined;
  /** The unit after a number, or the default unit of a parenthesis. */
  readonly unit: string;
}

export type Formula = readonly Term[];

const termPattern =
  /([-+]?)(?:(\()(?:([icPmnpuv]);)?|(?:(\d{1,9}(?:\.\d{1,5})?|\.\d{1,5})|\\n(?:\[(\cZ?[!-Z^-~]+)\]|\(([!-Z^-~]{2}))|\\\$([1-9]))([icPmnpuv]?))/y;
const operatorPattern = /[<>][=?]|==|[-+*/%<>=&:]/y;

/** Reads formulas from a line. It declines whatever only reading the text could decide. */
export class FormulaScanner {
  /** The macro arguments that the formulas take for integers. */
  readonly arguments: number[] = [];

  constructor(
    private readonly text: string,
    public at: number,
  ) {}

  formula(): Formula | undefined {
    const terms: Term[] = [];
    for (let operator: string | undefined = "+"; operator; operator = this.match(operatorPattern)?.[0]) {
      const term = this.term(operator);
      if (!term) return undefined;
      terms.push(term);
    }
    return terms;
  }

  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private term(operator: string): Term | undefined {
    const found = this.match(termPattern);
    if (!found) return undefined;
    const number = found[4] ?? "0";
    const register = found[5] ?? found[6];
    const argument = Number(found[7] ?? 0);
    const group = found[2] ? this.formula() : undefined;
    if (found[2] && (!group || this.text[this.at++] !== ")")) return undefined;
    if (argument > 0) this.arguments.push(argument);
    const point = number.indexOf(".");
    return {
      operator,
      sign: found[1] === "" ? 0 : found[1] === "+" ? 1 : -1,
      digits: Number.parseInt(number.replace(".", ""), 10),
      divisor: point < 0 ? 1 : (10 ** (number.length - point - 1)) | 0,
      register: register ? slotOf(register) : undefined,
      argument,
      group,
      unit: found[3] ?? found[8] ?? "",
    };
  }
}

/** An argument of the current macro, if it is a plain integer. */
export function integerArgument({ input }: Parts, number: number): number | undefined {
  const { call } = input.top;
  const text = call && number <= call.count ? call.args[call.shifted + number - 1] : "";
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9 || index > 8) return undefined;
    value = value * 10 + digit;
  }
  return text === "" ? undefined : value;
}

/** With `turned`, the first term changes its sign, as it does when its minus is taken for a decrement. */
export function evaluate(roff: Parts, formula: Formula, unit: string, turned: boolean): number | undefined {
  let value = termValue(roff, formula[0], unit);
  if (turned && value !== undefined) value = 0 - value;
  for (let index = 1; index < formula.length && value !== undefined; index++) {
    const term = formula[index];
    const right = termValue(roff, term, unit);
    value = right === undefined ? undefined : roff.expression.apply(value, term.operator, right);
  }
  return value;
}

/** The sign with which the formula's text would start: 1, -1, or 0 for none. */
export function leadingSign({ registers }: Parts, formula: Formula): number {
  const { sign, register } = formula[0];
  return sign === 0 && register && registers.valueAt(register) < 0 ? -1 : sign;
}

function termValue(roff: Parts, term: Term, unit: string): number | undefined {
  let value: number | undefined;
  if (term.group !== undefined) value = evaluate(roff, term.group, term.unit || unit, false);
  else {
    let { digits } = term;
    if (term.register !== undefined) digits = roff.registers.valueAt(term.register);
    else if (term.argument > 0) digits = integerArgument(roff, term.argument) ?? 0;
    const actual = term.unit === "" || term.unit === unit ? unit : unitOf(term.unit, unit);
    value = actual === "u" && term.divisor === 1 ? digits : roff.expression.scaled(digits, term.divisor, actual);
  }
  return term.sign < 0 && value !== undefined ? 0 - value : value;
}
