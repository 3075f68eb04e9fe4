import type { Requests, View } from "../language/formatter.ts";

type Parts = View<"budget" | "env" | "filler" | "lexer" | "text">;

/** Line numbers and margin characters. */
export const margins: Requests<Parts> = {
  /** `.nm ±N M S I`: number from N, every Mth line, S spaces before the text, indented by I. */
  nm({ env: { numbering }, filler: { setter }, lexer, text, budget }, args) {
    numbering.on = args.more();
    if (!numbering.on) return;
    numbering.emphasis = text.emphasis;
    // An argument that is no number leaves its setting alone.
    const read = (current?: number): number | undefined => {
      if (!args.more() || !lexer.canDelimit) return args.number("", current);
      args.word();
      return undefined;
    };
    setter.lineNumber = Math.max(read(setter.lineNumber) ?? setter.lineNumber, 0);
    const multiple = read() ?? 0;
    if (multiple > 0) numbering.multiple = multiple;
    const separation = read() ?? numbering.separation;
    const indent = read() ?? numbering.indent;
    budget.reach(Math.abs(separation) + Math.abs(indent));
    numbering.separation = separation;
    numbering.indent = indent;
  },

  /** `.nn N`: leave the next N lines unnumbered. */
  nn({ env }, args) {
    env.numbering.skip(args.number() ?? 1);
  },

  /** `.mc c N`: put c at N right of the right margin of each line. */
  mc({ env: { margin }, text, lexer }, args) {
    const glyph = args.more() ? text.currentGlyph() : undefined;
    if (!glyph) {
      margin.stop();
      return;
    }
    lexer.next();
    margin.set(glyph);
    margin.distance = args.columns() ?? margin.distance;
  },
};
