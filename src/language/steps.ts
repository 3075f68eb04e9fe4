import { Code } from "../input/codes.ts";
import { Macro } from "../input/macro.ts";
import { Call, Role, type Source } from "../input/source.ts";
import { evaluate, type Formula, integerArgument } from "./formula.ts";
import type { Roff } from "./roff.ts";
import { ScannedArguments } from "./scanned-arguments.ts";
import { Form, type Script, type Step } from "./script.ts";

/** Carries out the scanned lines of our packages. Each does just what reading its text would do. */
export class Steps {
  private readonly args: ScannedArguments;

  constructor(private readonly roff: Roff) {
    this.args = new ScannedArguments(roff);
  }

  /** From the start of a line, runs until the input comes to one that must be read. */
  run(): void {
    const { roff } = this;
    const { input, lexer, filler, setup } = roff;
    for (let source = input.current(); source.script; source = input.current()) {
      const { env } = filler;
      if (lexer.held || lexer.sawInput || roff.escape !== Code.Backslash) return;
      if (env.controlCharacter !== Code.Dot || env.noBreakCharacter !== Code.Apostrophe) return;
      const step = (source.script as Script).stepAt(source.offset, setup.requests);
      if (step?.form === Form.Empty) source.offset = step.next;
      else if (!step || !this.take(step, source)) return;
    }
  }

  /** False when the line must be read after all. */
  private take(step: Step, source: Source): boolean {
    const { roff } = this;
    const { request, integers } = step;
    const definition = roff.names.at(step.slot);
    if (!definition || (definition instanceof Macro && definition.placeholder)) return false;
    let form = definition === request ? step.form : Form.Name;
    for (let index = 0; index < integers.length; index++) {
      if (integerArgument(roff, integers[index]) === undefined) form = Form.Name;
    }
    source.offset = step.next;
    switch (form) {
      case Form.Whole:
        request?.(roff, this.args.start(step));
        break;
      case Form.If:
        if (!this.holds(step)) source.offset = step.skip;
        break;
      case Form.IfElse: {
        const taken = this.holds(step);
        roff.budget.fit(roff.pendingElse.push(!taken));
        if (!taken) source.offset = step.skip;
        break;
      }
      case Form.Else:
        if (!roff.pendingElse.pop()) source.offset = step.skip;
        break;
      case Form.While:
        source.offset = step.skip;
        if (this.holds(step)) this.loop(step, step.body as Script);
        break;
      case Form.Define:
        roff.names.store(step.operands[0].text, Macro.scanned(step.body as Script));
        break;
      default:
        if (step.words && typeof definition !== "function") {
          source.offset = step.afterLine;
          roff.interpreter.invoke(definition, new Call(step.slot.name, step.words, step.breaks, true, source.user));
        } else {
          source.offset = step.afterName;
          roff.args.breaks = step.breaks;
          roff.lexer.next();
          roff.interpreter.call(step.slot.name, definition);
        }
    }
    return true;
  }

  private holds({ condition, inverted }: Step): boolean {
    const value = evaluate(this.roff, condition as Formula, "u", false);
    return value !== undefined && value > 0 !== inverted;
  }

  private loop(step: Step, body: Script): void {
    const { input } = this.roff;
    const loop = input.push(body.text, Role.Loop);
    loop.script = body;
    loop.action = this.beginRound.bind(this, step, loop);
  }

  private beginRound(step: Step, loop: Source): void {
    if (!this.holds(step)) this.roff.input.leave(loop);
  }
}
