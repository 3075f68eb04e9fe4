import { Code } from "../input/codes.ts";
import { locate } from "../input/locate.ts";
import { Macro } from "../input/macro.ts";
import { Role } from "../input/source.ts";
import type { Arguments } from "../language/arguments.ts";
import type { Request, Requests, View } from "../language/formatter.ts";
import { Token } from "../language/token.ts";

type Parts = View<
  | "budget"
  | "compatible"
  | "compatibleMode"
  | "copy"
  | "faults"
  | "input"
  | "interpreter"
  | "lexer"
  | "names"
  | "registers"
>;

enum Define {
  Append = 1,
  /** The names are those of strings that hold them. */
  Indirect = 2,
  /** The body has groff's syntax even in compatibility mode. */
  Modern = 4,
}

/** Whether a line read in copy mode is a call of the terminator. */
function terminates(line: string, terminator: string, compatible: boolean): boolean {
  let at = 0;
  while (line.charCodeAt(at) === Code.StoredNewline) at++;
  if (line.charCodeAt(at++) !== Code.Dot) return false;
  while (line.charCodeAt(at) === Code.Space || line.charCodeAt(at) === Code.Tab) at++;
  if (!line.startsWith(terminator, at)) return false;
  at += terminator.length;
  return at === line.length || line.charCodeAt(at) === Code.Space || (compatible && terminator.length === 2);
}

/** Reads lines in copy mode up to a terminator. Any but `.` is then called. Undefined when the input ends first. */
function readBody(roff: Parts, args: Arguments, terminator: string): Macro | undefined {
  const { copy, input, lexer, faults, budget } = roff;
  const { request } = args;
  const { modern, user } = input.top;
  args.skip();
  const origins = args.origins(1);
  const start = user ? locate(input) : undefined;
  let text = "";
  let line = copy.line(true);
  for (; !terminates(line, terminator, roff.compatible); line = copy.line(true)) {
    if (copy.ended) {
      copy.takeNodes();
      faults.ignoring = false;
      faults.unclosedDefinition(request, terminator, start ?? locate(input));
      return undefined;
    }
    text += `${line}\n`;
    budget.fit(text.length);
  }
  lexer.assume(Token.Newline);
  if (terminator !== ".") input.push(`${line.replaceAll("\0", "")}\n`);
  return new Macro(text, copy.takeNodes(), modern, origins);
}

function define(how: number): Request<Parts> {
  return (roff, args) => {
    const read = (): string | undefined => {
      const name = args.name();
      return name && how & Define.Indirect ? roff.names.macro(name)?.text : name;
    };
    const name = read();
    if (!name) return;
    const body = readBody(roff, args, read() || ".");
    if (!body) return;
    if (how & Define.Modern) body.modern = true;
    roff.names.store(name, body, (how & Define.Append) !== 0);
  };
}

/** Defining, naming and leaving macros. */
export const macros: Requests<Parts> = {
  de: define(0),
  de1: define(Define.Modern),
  dei: define(Define.Indirect),
  dei1: define(Define.Indirect | Define.Modern),
  am: define(Define.Append),
  am1: define(Define.Append | Define.Modern),
  ami: define(Define.Append | Define.Indirect),
  ami1: define(Define.Append | Define.Indirect | Define.Modern),

  /** `.ig yy`: ignore lines up to `.yy`, as if they were a definition. */
  ig(roff, args) {
    roff.faults.ignoring = true;
    readBody(roff, args, args.name() ?? ".");
    roff.faults.ignoring = false;
  },

  rm({ names }, args) {
    for (let name = args.name(); name; name = args.name()) names.remove(name);
  },

  rn({ names }, args) {
    const [from, to] = [args.name(), args.name()];
    const definition = from && names.get(from);
    if (!definition || !to || from === to) return;
    names.bind(to, definition);
    names.remove(from);
  },

  /** `.als new old`. */
  als({ names }, args) {
    const [alias, name] = [args.name(), args.name()];
    const definition = name && names.get(name);
    if (alias && definition) names.bind(alias, definition);
  },

  /** `.shift N`: drop the first N arguments. */
  shift({ input }, args) {
    const { call } = input.top;
    const count = args.number() ?? 1;
    if (call) call.shifted += Math.max(Math.min(count, call.count), 0);
  },

  /** Leave the macro; with any argument, leave its caller too. */
  return({ input }, args) {
    const levels = args.more() ? 2 : 1;
    args.skip();
    for (let level = 0; level < levels; level++) {
      const macro = input.innermost(Role.Macro);
      if (macro) input.leave(macro);
    }
  },

  /** `.do name`: call with groff's syntax in compatibility mode. */
  do(roff) {
    const { compatibleMode, budget, lexer, registers } = roff;
    const outer = registers.suspendedMode;
    budget.enter();
    registers.suspendedMode = Number(compatibleMode);
    roff.compatibleMode = false;
    lexer.skipSpaces();
    roff.interpreter.command();
    roff.compatibleMode = compatibleMode;
    registers.suspendedMode = outer;
    budget.leave();
  },

  cp(roff, args) {
    roff.compatibleMode = (args.number() ?? 1) !== 0;
  },
};
