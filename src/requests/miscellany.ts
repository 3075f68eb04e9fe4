import { deviceControl } from "../language/delimited-escapes.ts";
import type { Request, Requests } from "../language/names.ts";

/** Requests for typesetters, and for debugging groff, which have no effect on a terminal. */
const inert =
  "backtrace color cs devicem fspecial fzoom hpfcode kern lg output pev psbb sizes special " +
  "spreadwarn sty tag taga tkf warn warnscale";

const ignore: Request = (_, args) => args.skip();

export const miscellany: Requests = {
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
