// Numeric expressions of our packages, scanned once and then worked out without reading their text.
import { type Operator, operatorOf, unitOf } from "./expression.ts";
import type { View } from "./formatter.ts";
import type { Register } from "./registers.ts";
import { type Slot, slotOf } from "./slot.ts";

type Parts = View<"expression" | "input" | "registers">;

/** A register's name, which may end in the value of another, as `margin-\n[level]` does. */
export interface RegisterName {
  readonly slot: Slot;
  readonly suffix: Slot | undefined;
}

/** A number, register, macro argument or parenthesis, and the operator before it. */
interface Term {
  readonly operator: Operator;
  /** The sign as typed: 1, -1, or 0 for none. */
  readonly sign: number;
  readonly digits: number;
  readonly divisor: number;
  readonly register: RegisterName | undefined;
  /** From 1; 0 for none. */
  readonly argument: number;
  readonly group: Formula | undefined;
  /** The unit after a number, or the default unit of a parenthesis. */
  readonly unit: string;
}

export type Formula = readonly Term[];

const termPattern =
  /([-+]?)(?:(\()(?:([icPmnpuv]);)?|(?:(\d{1,9}(?:\.\d{1,5})?|\.\d{1,5})|\\n(?:\[(\cZ?[!-Z^-~]+)(?:\\n\[(\cZ[!-Z^-~]+)\])?\]|\(([!-Z^-~]{2}))|\\\$([1-9])|\\B'\\\$([1-9])')([icPmnpuv]?))/y;
const namePattern = /(\cZ?[!-[\]-~]+)(?:\\n\[(\cZ[!-Z^-~]+)\])?/y;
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

  registerName(): RegisterName | undefined {
    const found = this.match(namePattern);
    return found ? registerName(found[1], found[2]) : undefined;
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
    // An argument that is an integer passes the test of `\B`.
    const tested = found[9];
    if (tested) this.arguments.push(Number(tested));
    const number = found[4] ?? (tested ? "1" : "0");
    const register = found[5] ?? found[7];
    const argument = Number(found[8] ?? 0);
    const group = found[2] ? this.formula() : undefined;
    if (found[2] && (!group || this.text[this.at++] !== ")")) return undefined;
    if (argument > 0) this.arguments.push(argument);
    const point = number.indexOf(".");
    return {
      operator: operatorOf(operator),
      sign: found[1] === "" ? 0 : found[1] === "+" ? 1 : -1,
      digits: Number.parseInt(number.replace(".", ""), 10),
      divisor: point < 0 ? 1 : (10 ** (number.length - point - 1)) | 0,
      register: register ? registerName(register, found[6]) : undefined,
      argument,
      group,
      unit: found[3] ?? found[10] ?? "",
    };
  }
}

function registerName(name: string, suffix: string | undefined): RegisterName {
  return { slot: slotOf(name), suffix: suffix ? slotOf(suffix) : undefined };
}

export function registerOf({ registers }: Parts, { slot, suffix }: RegisterName): Register {
  return suffix === undefined ? registers.at(slot) : registers.numbered(slot, registers.read(registers.at(suffix)));
}

/** An argument of the current macro, if it is a plain integer. */
export function integerArgument({ input }: Parts, number: number): number | undefined {
  const text = input.top.call?.argument(number) ?? "";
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

/** `N`, or with `current`, `±N`. */
export function relativeValue(
  roff: Parts,
  formula: Formula,
  unit: string,
  current: number | undefined,
  round?: (length: number) => number,
): number | undefined {
  const sign = current === undefined ? 0 : leadingSign(roff, formula);
  let value = evaluate(roff, formula, unit, sign < 0);
  if (value !== undefined && round) value = round(value);
  if (value === undefined || current === undefined || sign === 0) return value;
  value = roff.expression.stepped(current, sign * value);
  return round ? round(value) : value;
}

/** The sign with which the formula's text would start: 1, -1, or 0 for none. */
function leadingSign(roff: Parts, formula: Formula): number {
  const { sign, register } = formula[0];
  return sign === 0 && register !== undefined && roff.registers.read(registerOf(roff, register)) < 0 ? -1 : sign;
}

function termValue(roff: Parts, term: Term, unit: string): number | undefined {
  let value: number | undefined;
  if (term.group !== undefined) value = evaluate(roff, term.group, term.unit || unit, false);
  else {
    let { digits } = term;
    if (term.register !== undefined) digits = roff.registers.read(registerOf(roff, term.register));
    else if (term.argument > 0) digits = integerArgument(roff, term.argument) ?? 0;
    const actual = term.unit === "" || term.unit === unit ? unit : unitOf(term.unit, unit);
    value = actual === "u" && term.divisor === 1 ? digits : roff.expression.scaled(digits, term.divisor, actual);
  }
  return term.sign < 0 && value !== undefined ? 0 - value : value;
}
