import { Macro } from "../input/macro.ts";
import { Arguments, type Rounding } from "./arguments.ts";
import { evaluate, leadingSign } from "./formula.ts";
import type { Register } from "./registers.ts";
import type { Operand, Step } from "./script.ts";

/** The arguments of a line that has been scanned whole. The input already stands after it. */
export class ScannedArguments extends Arguments {
  private operands: readonly Operand[] = [];
  private index = 0;

  start(step: Step): this {
    this.request = step.slot.name;
    this.breaks = step.breaks;
    this.operands = step.operands;
    this.index = 0;
    return this;
  }

  override more(): boolean {
    return this.index < this.operands.length;
  }

  override name(): string | undefined {
    return this.index < this.operands.length ? this.operands[this.index++].text : undefined;
  }

  override word(): string | undefined {
    return this.name();
  }

  override label(): string | undefined {
    return this.name();
  }

  override message(): string {
    return this.name() ?? "";
  }

  override rest(): Macro {
    return new Macro(this.message(), undefined, true);
  }

  override separated(): boolean {
    return true;
  }

  override register(): Register | undefined {
    const { slot } = this.operands[this.index - 1];
    return slot && this.roff.registers.at(slot);
  }

  override end(): void {}

  override skip(): void {}

  protected override read(unit: string, current: number | undefined, round: Rounding | undefined): number | undefined {
    const formula = this.index < this.operands.length ? this.operands[this.index++].formula : undefined;
    if (!formula) return undefined;
    const { roff } = this;
    const sign = current === undefined ? 0 : leadingSign(roff, formula);
    let value = evaluate(roff, formula, unit, sign < 0);
    if (value !== undefined && round) value = round(value);
    if (value === undefined || current === undefined || sign === 0) return value;
    value = roff.expression.stepped(current, sign * value);
    return round ? round(value) : value;
  }
}
