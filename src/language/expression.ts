import { largestNumber, Unit } from "../page/units.ts";
import type { Faults } from "./faults.ts";
import type { Lexer } from "./lexer.ts";
import type { State } from "./state.ts";

interface Parts extends Pick<State, "budget" | "env" | "filler" | "output"> {
  readonly faults: Faults;
  readonly lexer: Lexer;
}

const units = "icfPmnpuvMsz";

export enum Operator {
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Less,
  Greater,
  AtMost,
  AtLeast,
  Minimum,
  Maximum,
  And,
  Or,
  Equal,
}

/** In the same order. */
const operators = ["+", "-", "*", "/", "%", "<", ">", "<=", ">=", "<?", ">?", "&", ":"];

export function operatorOf(spelling: string): Operator {
  return spelling.startsWith("=") ? Operator.Equal : operators.indexOf(spelling);
}

/** Numeric expressions: integers in basic units, worked out from left to right with no precedence. */
export class Expression {
  private readonly lexer: Lexer;
  /** For `\B`: nothing is forgiven, and nothing reported. */
  private strict = false;

  constructor(private readonly roff: Parts) {
    this.lexer = roff.lexer;
  }

  /** Reads from the current token on; `unit` scales numbers that name none, and "" allows no unit. */
  read(unit: string, strict = false): number | undefined {
    const outer = this.strict;
    this.strict = strict;
    this.lexer.skipSpaces();
    const value = this.expression(unit, false);
    this.strict = outer;
    return value;
  }

  /** Reads `±N`, in which a sign adds to or takes from `current`. `round` is applied before that. */
  relative(current: number, unit: string, round?: (length: number) => number): number | undefined {
    const { lexer } = this;
    lexer.skipSpaces();
    const sign = lexer.code === 43 ? 1 : lexer.code === 45 ? -1 : 0;
    if (sign !== 0) lexer.next();
    const value = this.expression(unit, false);
    if (value === undefined) return undefined;
    const rounded = round ? round(value) : value;
    return sign === 0 ? rounded : this.stepped(current, sign * rounded);
  }

  /** An increment that overflows is reported, and wraps round as in groff. */
  stepped(current: number, step: number): number {
    return this.checked(current + step) ?? (current + step) | 0;
  }

  private expression(unit: string, parenthesised: boolean): number | undefined {
    const { lexer } = this;
    let value = this.term(unit, parenthesised);
    while (value !== undefined) {
      if (parenthesised) lexer.skipSpaces();
      const operator = this.operator();
      if (operator === "") break;
      const right = this.term(unit, parenthesised);
      value = right === undefined ? undefined : this.apply(value, operatorOf(operator), right);
    }
    return value;
  }

  private operator(): string {
    const { lexer } = this;
    if (!isOperator(lexer.code)) return "";
    const first = String.fromCharCode(lexer.code);
    lexer.next();
    const comparison = first === "<" || first === ">";
    if (!((lexer.code === 61 && (comparison || first === "=")) || (lexer.code === 63 && comparison))) return first;
    const operator = first + String.fromCharCode(lexer.code);
    lexer.next();
    return operator;
  }

  apply(left: number, operator: Operator, right: number): number | undefined {
    switch (operator) {
      case Operator.Add:
        return this.checked(left + right);
      case Operator.Subtract:
        return this.checked(left - right);
      case Operator.Multiply:
        return this.checked(left * right);
      case Operator.Divide:
      case Operator.Remainder:
        if (right !== 0) return this.checked(operator === Operator.Divide ? left / right : left % right);
        if (!this.strict) this.roff.faults.divisionByZero();
        return undefined;
      case Operator.Less:
        return +(left < right);
      case Operator.Greater:
        return +(left > right);
      case Operator.AtMost:
        return +(left <= right);
      case Operator.AtLeast:
        return +(left >= right);
      case Operator.Minimum:
        return Math.min(left, right);
      case Operator.Maximum:
        return Math.max(left, right);
      case Operator.And:
        return +(left > 0 && right > 0);
      case Operator.Or:
        return +(left > 0 || right > 0);
      default:
        return +(left === right);
    }
  }

  private term(unit: string, parenthesised: boolean): number | undefined {
    const { lexer } = this;
    let negative = false;
    for (; ; lexer.next()) {
      if (parenthesised) lexer.skipSpaces();
      if (lexer.code === 45) negative = !negative;
      else if (lexer.code !== 43) break;
    }
    const { code } = lexer;
    let value: number | undefined;
    if ((code >= 48 && code <= 57) || code === 46) value = this.number(unit);
    else if (code === 40 || code === 124) {
      this.roff.budget.enter();
      lexer.next();
      value = code === 40 ? this.parenthesis(unit) : this.absolute(unit, parenthesised);
      this.roff.budget.leave();
    } else if (isOperator(code) && !this.strict) value = 0;
    return negative && value !== undefined ? 0 - value : value;
  }

  /** `|N`: the distance from here to N. */
  private absolute(unit: string, parenthesised: boolean): number | undefined {
    const target = this.term(unit, parenthesised);
    if (target === undefined) return undefined;
    return this.checked(target - (unit === "v" ? this.roff.output.current.position : this.roff.filler.line.position));
  }

  /** `(N)`, or `(c;N)` with its own default unit. */
  private parenthesis(outerUnit: string): number | undefined {
    const { lexer } = this;
    let unit = outerUnit;
    if (lexer.code === 41) {
      lexer.next();
      return this.strict ? undefined : 0;
    }
    if (isUnit(lexer.code)) {
      unit = String.fromCharCode(lexer.code);
      lexer.next();
      if ((lexer.code as number) !== 59) return undefined;
      lexer.next();
    } else if (lexer.code === 59) {
      unit = "";
      lexer.next();
    }
    const value = this.expression(unit, true);
    if (value === undefined) return undefined;
    if (lexer.code === 41) lexer.next();
    else if (this.strict) return undefined;
    return value;
  }

  private number(defaultUnit: string): number | undefined {
    const { lexer } = this;
    let digits = 0;
    let divisor = 1;
    for (; lexer.code >= 48 && lexer.code <= 57; lexer.next()) digits = digits * 10 + lexer.code - 48;
    if (digits > largestNumber) return this.checked(digits);
    if (lexer.code === 46) {
      for (lexer.next(); lexer.code >= 48 && lexer.code <= 57; lexer.next()) {
        if (divisor > 100_000) continue;
        digits = digits * 10 + lexer.code - 48;
        divisor *= 10;
      }
    }
    let unit = defaultUnit;
    if (isUnit(lexer.code)) {
      unit = unitOf(String.fromCharCode(lexer.code), unit);
      lexer.next();
    }
    return this.scaled(digits, divisor, unit);
  }

  /** `digits / divisor` of a unit, in basic units. */
  scaled(digits: number, divisor: number, unit: string): number | undefined {
    return this.checked(this.scale(digits, divisor, unit));
  }

  private scale(digits: number, divisor: number, unit: string): number {
    switch (unit) {
      case "n":
      case "m":
        return (digits * Unit.Column) / divisor;
      case "v":
        return (digits * this.roff.env.spacing.value) / divisor;
      case "i":
        return (digits * Unit.Inch) / divisor;
      case "c":
        return (digits * Unit.Inch * 100) / (divisor * 254);
      case "p":
      case "s":
        return (digits * Unit.Inch) / (divisor * 72);
      case "P":
        return (digits * Unit.Inch) / (divisor * 6);
      case "M":
        return (digits * Unit.Column) / (divisor * 100);
      case "f":
        return (digits * 65536) / divisor;
      default:
        return digits / divisor;
    }
  }

  private checked(value: number): number | undefined {
    if (value < largestNumber + 1 && value > -largestNumber - 2) return value | 0;
    if (!this.strict) this.roff.faults.overflow();
    return undefined;
  }
}

/** The unit of a number that names one. Point sizes have units of their own, and take no others. */
export function unitOf(named: string, usual: string): string {
  if (usual === "") return usual;
  return named === "u" || (named === "z" ? usual === "u" || usual === "z" : usual !== "z") ? named : usual;
}

function isOperator(code: number): boolean {
  return code >= 37 && code <= 62 && "+-*/%&:<>=".includes(String.fromCharCode(code));
}

function isUnit(code: number): boolean {
  return code >= 77 && units.includes(String.fromCharCode(code));
}
