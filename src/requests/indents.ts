import type { Arguments } from "../language/arguments.ts";
import type { Requests, View } from "../language/formatter.ts";
import type { Parameter } from "../line/environment.ts";

type Parts = View<"env" | "input" | "lexer" | "output">;

/** In the reading layout, a length that a document gives outright was meant for paper, and the window's replaces it. */
export function setLength({ input, lexer, output }: Parts, args: Arguments, parameter: Parameter<number>): void {
  const window = input.top.user && output.diversions.length === 0 ? output.page.options.window : undefined;
  const outright = window && args.more() && !"+-".includes(String.fromCharCode(lexer.code));
  const length = args.columns(parameter.value);
  parameter.set(outright ? window.width : length && Math.max(length, 0));
}

/** Line length and indents. */
export const indents: Requests<Parts> = {
  ll(roff, args) {
    const { env, input } = roff;
    const longest = input.top.modern && !input.top.user ? env.measure : Number.POSITIVE_INFINITY;
    setLength(roff, args, env.lineLength);
    env.lineLength.value = Math.min(env.lineLength.value, longest);
  },

  in({ env }, args) {
    const indent = args.columns(env.indent.value);
    args.break();
    env.temporaryIndent = undefined;
    env.indent.set(indent && Math.max(indent, 0));
  },

  /** `.ti ±N`: the indent of the next output line alone. */
  ti({ env }, args) {
    const indent = args.columns(env.indent.value);
    args.break();
    if (indent !== undefined) env.temporaryIndent = Math.max(indent, 0);
  },
};
