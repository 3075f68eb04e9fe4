import { deviceControl } from "../language/delimited-escapes.ts";
import type { Request, Requests, View } from "../language/formatter.ts";

type Parts = View<
  | "budget"
  | "characters"
  | "columns"
  | "compatible"
  | "copy"
  | "env"
  | "escape"
  | "expression"
  | "faults"
  | "filler"
  | "fonts"
  | "handovers"
  | "host"
  | "input"
  | "interpreter"
  | "lexer"
  | "lines"
  | "links"
  | "names"
  | "registers"
  | "setup"
  | "structure"
  | "text"
>;

/** Requests for typesetters, and for debugging groff, which have no effect on a terminal. */
const inert =
  "backtrace color cs devicem fspecial fzoom hpfcode kern lg output pev psbb sizes special " +
  "spreadwarn sty tag taga tkf warn warnscale";

const ignore: Request<Parts> = (_, args) => args.skip();

export const miscellany: Requests<Parts> = {
  ...Object.fromEntries(inert.split(" ").map((name) => [name, ignore])),

  /** Flush the output. A page is written when it ends, so only the break is left. */
  fl(_, args) {
    args.break();
  },

  /** `.li N`: take the next N lines as text, even if they start with a control character. */
  li({ interpreter }, args) {
    interpreter.literalLines = Math.max(args.number() ?? 1, 0);
  },

  /** `.device text`: as `\X'text'`. */
  device(roff, args) {
    roff.filler.add(deviceControl(roff, args.message(true)));
  },
};
