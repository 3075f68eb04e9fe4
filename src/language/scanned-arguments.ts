import { Macro } from "../input/macro.ts";
import { Arguments, type Rounding } from "./arguments.ts";
import { relativeValue } from "./formula.ts";
import type { Operand, Step } from "./script.ts";
import { fill } from "./template.ts";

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
    const { input, budget } = this.roff;
    const template = this.index < this.operands.length ? this.operands[this.index++].template : undefined;
    const text = template ? fill(template, input.top.call) : "";
    budget.spend(text.length);
    return new Macro(text, undefined, true);
  }

  override separated(): boolean {
    return true;
  }

  override end(): void {}

  override skip(): void {}

  protected override read(unit: string, current: number | undefined, round: Rounding | undefined): number | undefined {
    const formula = this.index < this.operands.length ? this.operands[this.index++].formula : undefined;
    return formula && relativeValue(this.roff, formula, unit, current, round);
  }
}
