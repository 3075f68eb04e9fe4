import { Code } from "../input/codes.ts";
import { Macro } from "../input/macro.ts";
import { Call, Role, type Source } from "../input/source.ts";
import type { Formatter } from "./formatter.ts";
import { evaluate, type Formula, integerArgument, type RegisterName, registerOf, relativeValue } from "./formula.ts";
import { ScannedArguments } from "./scanned-arguments.ts";
import { Form, type Script, type Step } from "./script.ts";
import { fill, isInert, type Template } from "./template.ts";

/** Carries out the scanned lines of our packages. Each does just what reading its text would do. */
export class Steps {
  private readonly args: ScannedArguments;

  constructor(private readonly roff: Formatter) {
    this.args = new ScannedArguments(roff);
  }

  /** From the start of a line, runs until the input comes to one that must be read. */
  run(): void {
    const { roff } = this;
    const { input, lexer, interpreter } = roff;
    for (let source = input.current(); ; source = input.current()) {
      if (source.script !== undefined) {
        if (lexer.sawInput || roff.escape !== Code.Backslash || !this.runSource(source)) return;
      } else if (source.role === Role.Event && source.offset === 0) {
        source.offset++;
        source.action?.();
      } else return;
      if (lexer.held || !interpreter.atLineStart) return;
    }
  }

  /** Runs a script's steps while nothing else can have changed. False when its next line must be read. */
  private runSource(source: Source): boolean {
    const { input, filler, names } = this.roff;
    const { env } = filler;
    const script = source.script as Script;
    if (env.controlCharacter !== Code.Dot || env.noBreakCharacter !== Code.Apostrophe) return false;
    let step = script.stepAt(source.offset, names.requests);
    while (step !== null) {
      const form = this.take(step, source);
      if (form === undefined) return false;
      const { offset } = source;
      if (form === Form.Name || input.top !== source || filler.env !== env || offset === script.length) return true;
      if (offset === step.next) step = step.following ??= script.stepAt(offset, names.requests);
      else step = step.skipped ??= script.stepAt(offset, names.requests);
    }
    return false;
  }

  /** Returns the form in which the step was taken, or undefined when its line must be read after all. */
  private take(step: Step, source: Source): Form | undefined {
    const { roff } = this;
    if (step.form === Form.Empty) {
      source.offset = step.next;
      return Form.Empty;
    }
    const { request } = step;
    const definition = roff.names.at(step.slot);
    if (definition === undefined) return undefined;
    if (step.announces && !roff.structure.wanted) {
      source.offset = step.next;
      return Form.Empty;
    }
    const fits = step.integers.length + step.inert.length === 0 || this.argumentsFit(step, source.call);
    const form = fits && definition === request ? step.form : Form.Name;
    if (form === Form.Name && definition instanceof Macro && definition.placeholder) return undefined;
    source.offset = step.next;
    switch (form) {
      case Form.Whole:
        request?.(roff, this.args.start(step));
        break;
      case Form.Set: {
        const { register: name, formula } = step.operands[0];
        const register = registerOf(roff, name as RegisterName);
        const value = relativeValue(roff, formula as Formula, "u", roff.registers.read(register));
        if (value !== undefined) roff.registers.write(register, value);
        break;
      }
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
        if (fits && step.words && typeof definition !== "function") {
          source.offset = step.afterLine;
          const args = this.filled(step.words, source.call);
          roff.interpreter.invoke(definition, new Call(step.slot.name, args, step.breaks, true, source.user));
        } else {
          source.offset = step.afterName;
          roff.args.breaks = step.breaks;
          roff.lexer.next();
          roff.interpreter.call(step.slot.name, definition);
        }
    }
    return form;
  }

  private argumentsFit({ integers, inert }: Step, call: Call | undefined): boolean {
    if (call === undefined) return false;
    for (let index = 0; index < integers.length; index++) {
      if (integerArgument(this.roff, integers[index]) === undefined) return false;
    }
    for (let index = 0; index < inert.length; index++) if (!isInert(call.argument(inert[index]))) return false;
    return true;
  }

  private filled(words: readonly Template[], call: Call | undefined): string[] {
    const args: string[] = [];
    for (let index = 0; index < words.length; index++) {
      args.push(fill(words[index], call));
      this.roff.budget.spend(args[index].length);
    }
    return args;
  }

  private holds({ condition, exists, inverted }: Step): boolean {
    if (exists !== undefined) {
      const { registers, names } = this.roff;
      return ((exists.register ? registers.find(exists.slot.name) : names.at(exists.slot)) !== undefined) !== inverted;
    }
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
