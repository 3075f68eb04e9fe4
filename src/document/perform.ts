// Carries out the instructions of a macro written in TypeScript.
import { Code } from "../input/codes.ts";
import { Call, Role, type Source } from "../input/source.ts";
import { runLimit } from "../language/characters.ts";
import { deviceControl } from "../language/delimited-escapes.ts";
import type { Formatter } from "../language/formatter.ts";
import { type Instruction, Op, type Operation } from "../language/operations.ts";
import { Token } from "../language/token.ts";
import { TabStops } from "../line/tabs.ts";
import { blank, dummy, Kind, motion, type Node, run, transparentDummy } from "../page/material.ts";

/** An unfinished escape at the end of a text takes up to two codes, and must leave an event. */
const events = String.fromCharCode(Code.Event).repeat(3);
/** The work of one instruction. */
const instructionCost = 3;

/**
 * A list of instructions as a source of input, which holds an event for as long as any remain. A trap, macro or text
 * that one of them puts on top of it is therefore read before the next, as it is after a request.
 */
class Performance {
  private done = 0;

  constructor(
    private readonly roff: Formatter,
    private readonly instructions: readonly Instruction[],
    private readonly source: Source,
  ) {
    roff.budget.spend(instructionCost * instructions.length);
  }

  advance(): void {
    const { roff, instructions, source } = this;
    const { input, output, filler, interpreter } = roff;
    while (this.done < instructions.length && input.top === source) {
      const instruction = instructions[this.done];
      const isText = typeof instruction === "string";
      if ((isText || instruction.op <= Op.Interrupt) && !filler.line.scratch) {
        if (output.awaitsPage) output.page.begin(0);
        if (input.top !== source) break;
        interpreter.atLineStart = false;
      }
      this.done++;
      if (isText) putText(roff, instruction);
      else operate(roff, instruction);
    }
    source.offset = this.done < instructions.length ? 0 : events.length;
  }
}

/** Makes the instructions the body of a macro that has been called. */
export function perform(roff: Formatter, instructions: readonly Instruction[], call: Call): void {
  if (instructions.length === 0) return;
  const source = roff.input.push(events, Role.Macro);
  const performance = new Performance(roff, instructions, source);
  source.action = performance.advance.bind(performance);
  source.call = call;
  source.modern = true;
  source.user = call.user;
}

/** The width of instructions that make up part of a line. */
export function measure(roff: Formatter, instructions: readonly Instruction[]): number {
  const { lexer, input, text } = roff;
  const restore = lexer.remember();
  const { width } = input.isolate(events, (source) => {
    const performance = new Performance(roff, instructions, source);
    source.modern = true;
    source.user = false;
    return text.apart(() => {
      while (lexer.next() !== Token.End) {
        if (lexer.token === Token.Event) performance.advance();
        else if (lexer.token === Token.Char) text.putWords();
        else text.put();
      }
    });
  });
  restore();
  return width;
}

/** A word of ordinary characters need not be read. */
function putText({ characters: { ordinary }, filler, input, text, budget }: Formatter, word: string): void {
  let end = 0;
  while (end < word.length && word.charCodeAt(end) < runLimit && ordinary[word.charCodeAt(end)] !== 0) end++;
  if (end === 0 || end < word.length || filler.line.last?.kind === Kind.Glyph) input.push(word);
  else {
    budget.spend(end);
    filler.addText(run(word, text.emphasis));
  }
}

function addMaterial({ filler }: Formatter, node: Node): void {
  if (filler.line.scratch) filler.add(node);
  else filler.addMaterial(node);
}

function operate(roff: Formatter, operation: Operation): void {
  const { filler } = roff;
  const { env } = filler;
  switch (operation.op) {
    case Op.Dummy:
      filler.add(dummy);
      break;
    case Op.TransparentDummy:
      filler.add(transparentDummy);
      break;
    case Op.Guard:
      if (env.hyphenIndicator === "") filler.addHyphenIndicator();
      break;
    case Op.WordSpace:
      filler.space();
      break;
    case Op.Tie:
      filler.add(blank(Kind.Tie, env.spaceWidth, 0, " "));
      break;
    case Op.Motion:
      addMaterial(roff, motion(roff.columns(operation.value)));
      break;
    case Op.Link:
      addMaterial(roff, deviceControl(roff, `tty: link ${operation.value}`.trimEnd()));
      break;
    case Op.Interrupt:
      filler.interrupt();
      break;
    case Op.EndLine:
      roff.lexer.sawInput = false;
      if (!filler.line.scratch) roff.interpreter.atLineStart = true;
      filler.newline();
      break;
    case Op.Font:
      roff.fonts.select(operation.value, env);
      break;
    case Op.Announce:
      if (roff.structure.wanted) roff.structure.put(roff.structure.node(operation.value));
      break;
    default:
      request(roff, operation);
  }
}

/** The operations that stand between lines of text. */
function request(roff: Formatter, operation: Operation): void {
  const { filler, output, interpreter, input } = roff;
  const { env } = filler;
  switch (operation.op) {
    case Op.Break:
      filler.breakLine();
      break;
    case Op.Space:
      interpreter.postponeTraps();
      filler.breakLine();
      interpreter.resumeTraps();
      output.spaceAfterBreak(env.spacing.value);
      break;
    case Op.NoSpace:
      output.current.noSpace = true;
      break;
    case Op.Need:
      output.need(operation.value);
      break;
    case Op.Fill:
      filler.breakLine();
      env.fill = operation.value;
      break;
    case Op.Adjust:
      env.adjust = operation.value;
      break;
    case Op.Hyphenate:
      env.hyphenation = operation.value;
      break;
    case Op.LineLength:
      env.lineLength.set(Math.max(roff.columns(operation.value), 0));
      break;
    case Op.Indent:
    case Op.IndentBy: {
      const indent = fromIndent(roff, operation.op === Op.Indent ? 0 : env.indent.value, operation.value);
      filler.breakLine();
      env.temporaryIndent = undefined;
      env.indent.set(indent);
      break;
    }
    case Op.Hang: {
      const indent = fromIndent(roff, env.indent.value, -operation.value);
      filler.breakLine();
      env.temporaryIndent = indent;
      break;
    }
    case Op.FittedIndents:
      filler.setter.fittedIndents = true;
      break;
    case Op.TabStops:
      env.tabs = new TabStops(leftStops(roff, operation.value), []);
      break;
    case Op.TabsEvery:
      env.tabs = new TabStops([], leftStops(roff, [operation.value]));
      break;
    case Op.LineTabs:
      env.lineTabs = operation.value;
      break;
    case Op.Call: {
      const [name, ...args] = operation.value;
      const definition = roff.names.get(name);
      if (definition) interpreter.invoke(definition, new Call(name, args, true, true, input.top.user));
      break;
    }
    case Op.Include:
      // The name is the user's, and is read as that of any `.so` is.
      input.push(`.so ${operation.value}\n`, Role.Macro);
      break;
  }
}

function fromIndent(roff: Formatter, indent: number, distance: number): number {
  return Math.max(roff.columns(indent + roff.columns(distance)), 0);
}

function leftStops(roff: Formatter, positions: readonly number[]): { position: number; alignment: "L" }[] {
  return positions.map((position) => ({ position: roff.columns(position), alignment: "L" }));
}
