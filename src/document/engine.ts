import { spell } from "../input/codes.ts";
import { locate } from "../input/locate.ts";
import { Macro } from "../input/macro.ts";
import { type Call, Role } from "../input/source.ts";
import type { Engine, NativeMacro } from "../language/engine.ts";
import type { Formatter } from "../language/formatter.ts";
import { dummy, type Node, textOf } from "../page/material.ts";
import { measure, perform } from "./perform.ts";
import { typeset } from "./typesetter.ts";

/** The value of a numeric expression; undefined when the text is anything else. */
export function evaluate({ lexer, input, expression }: Formatter, text: string, unit: string): number | undefined {
  const restore = lexer.remember();
  const value = input.isolate(text, (source) => {
    source.modern = true;
    lexer.next();
    const result = expression.read(unit, true);
    return lexer.atLineEnd ? result : undefined;
  });
  restore();
  return value;
}

function pushLines({ input }: Formatter, rows: readonly (readonly Node[])[]): void {
  const lines = rows.map((nodes) => (nodes.length > 0 ? nodes : [dummy]));
  const text = lines.map((nodes) => `${"\0".repeat(nodes.length)}\n`).join("");
  input.pushMacro(new Macro(text, lines.flat(), true), Role.Macro, undefined);
}

function print(roff: Formatter, rows: readonly (readonly Node[])[]): void {
  const { env, interpreter, filler } = roff;
  const { fill } = env;
  // The rows count as one of the lines that `ce` or `rj` was given.
  if (env.centredLines > 0) env.centredLines += rows.length - 1;
  if (env.rightLines > 0) env.rightLines += rows.length - 1;
  interpreter.defer(() => {
    env.fill = fill;
  });
  pushLines(roff, rows);
  interpreter.defer(() => {
    env.fill = false;
  });
  filler.breakLine();
}

function runNative(roff: Formatter, macro: NativeMacro, call: Call): void {
  perform(roff, macro(call.args.map(spell)), call);
}

/** What a package written in TypeScript, or a preprocessor's model, sees of the formatter. */
export function engineOf(roff: Formatter): Engine {
  const { names, registers, structure } = roff;
  return {
    device: roff.setup.device,
    layout: roff.setup.layout,
    define: (name, macro) => names.bind(name, { run: runNative.bind(undefined, roff, macro) }),
    register(name) {
      const register = registers.find(name);
      return register && registers.read(register);
    },
    setRegister: (name, value) => registers.set(name, value),
    string(name) {
      const macro = names.macro(name);
      return macro && !macro.placeholder ? spell(macro.text) : undefined;
    },
    setString: (name, text) => names.store(name, new Macro(text, undefined, true)),
    width: (text) => (typeof text === "string" ? roff.text.format(new Macro(text)).width : measure(roff, text)),
    format: (text) => roff.text.format(new Macro(text)),
    plainText: (text) => textOf(roff.text.format(new Macro(text)).nodes, roff.budget),
    room: () => roff.env.lineLength.value - roff.env.indent.value,
    print: (rows) => print(roff, rows),
    fence(side) {
      const { current } = roff.output;
      if (side === "foot") current.ceiling = current.position;
      else if (current.climbedFrom > current.position) current.space(current.climbedFrom - current.position);
    },
    put: (nodes) => pushLines(roff, [nodes]),
    typeset: (lines, layout) => typeset(roff, lines, layout),
    wantsRoles: () => structure.wanted,
    announce(announcement) {
      if (structure.wanted) structure.put(structure.node(announcement));
    },
    spend: (steps) => roff.budget.spend(steps),
    evaluate: (text, unit) => evaluate(roff, text, unit),
    position: () => locate(roff.input),
    report: (rule, message, at) => roff.faults.report(rule, message, at),
  };
}
