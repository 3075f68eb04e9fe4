import type { Requests, View } from "../language/formatter.ts";
import { Adjust } from "../line/environment.ts";

type Parts = View<"env" | "filler" | "lexer">;

const modes: Readonly<Record<string, Adjust>> = {
  l: Adjust.Left,
  r: Adjust.Right,
  c: Adjust.Centre,
  b: Adjust.Both,
  n: Adjust.Both,
};

/** Filling, adjusting and centring. */
export const filling: Requests<Parts> = {
  br(_, args) {
    args.break();
  },

  /** Break, and adjust the line. */
  brp({ filler }, args) {
    args.end();
    if (args.breaks) filler.breakLine(true);
  },

  fi({ env }, args) {
    args.break();
    env.fill = true;
  },

  nf({ env }, args) {
    args.break();
    env.fill = false;
  },

  /** `.ad c`: adjust again, in mode c or the mode that the register `.j` once showed. */
  ad({ env, lexer }, args) {
    env.adjust |= 1;
    if (!args.more()) return;
    const mode = modes[String.fromCharCode(lexer.code)];
    if (mode === undefined) {
      const number = args.number();
      if (number !== undefined && number >= 0) env.adjust = Math.min(number, Adjust.Right);
      return;
    }
    env.adjust = mode;
    // The mode may be spelt out, as in `.ad left`.
    lexer.word();
  },

  na({ env }) {
    env.adjust &= ~1;
  },

  /** `.ce N`: centre the next N input lines. */
  ce({ env }, args) {
    const count = args.number() ?? 1;
    args.break();
    env.rightLines = 0;
    env.centredLines = Math.max(count, 0);
  },

  /** `.rj N`: set the next N input lines flush right. */
  rj({ env }, args) {
    const count = args.number() ?? 1;
    args.break();
    env.centredLines = 0;
    env.rightLines = Math.max(count, 0);
  },
};
