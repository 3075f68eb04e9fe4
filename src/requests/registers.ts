import type { Requests, View } from "../language/formatter.ts";
import { Token } from "../language/token.ts";

type Parts = View<"budget" | "lexer" | "registers">;

/** Number registers. */
export const registers: Requests<Parts> = {
  /** `.nr R ±N M`: M is the auto-increment. */
  nr({ registers, lexer }, args) {
    const name = args.name();
    if (!name) return;
    const known = registers.find(name);
    const value = args.number("u", known ? registers.read(known) : 0);
    if (value === undefined) return;
    const register = known ?? registers.get(name);
    registers.write(register, value);
    if (lexer.token === Token.Space) register.step = args.number("u") ?? register.step;
  },

  /** `.af R c`: the format, one of 1, 001, i, I, a and A. */
  af({ registers, budget }, args) {
    const name = args.name();
    if (!name) return;
    const register = registers.get(name);
    const format = /^(?:\d+|[iIaA])/.exec(args.word() ?? "")?.[0];
    if (!format || (register.builtIn && !register.builtIn.write)) return;
    budget.reach(format.length);
    register.format = format.replace(/\d/g, "0");
  },

  rr({ registers }, args) {
    for (let name = args.name(); name; name = args.name()) registers.remove(name);
  },

  /** `.rnn old new`. */
  rnn({ registers }, args) {
    const [from, to] = [args.name(), args.name()];
    const register = from && registers.find(from);
    if (!register || !to) return;
    registers.remove(from);
    registers.bind(to, register);
  },

  /** `.aln new old`. */
  aln({ registers }, args) {
    const [alias, name] = [args.name(), args.name()];
    const register = name && registers.find(name);
    if (alias && register) registers.bind(alias, register);
  },
};
