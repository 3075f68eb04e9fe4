import type { Requests } from "../language/names.ts";

/** Line length and indents. */
export const indents: Requests = {
  ll({ env, input }, args) {
    const longest = input.top.modern && !input.top.user ? env.measure : Number.POSITIVE_INFINITY;
    const length = args.columns(env.lineLength.value);
    env.lineLength.set(length && Math.min(Math.max(length, 0), longest));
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
