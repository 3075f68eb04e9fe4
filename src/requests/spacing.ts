import type { Requests, View } from "../language/formatter.ts";
import { Unit } from "../page/units.ts";

type Parts = View<"input" | "budget" | "env" | "filler" | "interpreter" | "output">;

/** Vertical spacing. */
export const spacing: Requests<Parts> = {
  /** `.sp N`. The break comes first, since `|N` measures from the line that it outputs. */
  sp({ interpreter, filler, output, env, input }, args) {
    const typed = input.top.user && input.top.file !== undefined;
    interpreter.postponeTraps();
    if (args.breaks) filler.breakLine();
    const distance = args.lines() ?? env.spacing.value;
    args.end();
    interpreter.resumeTraps();
    output.spaceAfterBreak(distance < 0 ? output.current.climb(distance, typed) : distance);
  },

  /** `.vs ±N`: the distance between baselines. */
  vs({ env }, args) {
    const distance = args.lines(env.spacing.value, "p");
    env.spacing.set(distance !== undefined && distance < 0 ? Unit.Line : distance);
  },

  /** `.pvs ±N`: space after each line. */
  pvs({ env }, args) {
    const distance = args.lines(env.postSpacing.value, "p");
    env.postSpacing.set(distance && Math.max(distance, 0));
  },

  /** `.ls N`: follow each line with N-1 empty ones. */
  ls({ env, budget }, args) {
    const count = args.number();
    budget.reach(((count ?? 1) * Math.max(env.spacing.value, Unit.Line)) / Unit.Line);
    env.lineSpacing.set(count === undefined ? undefined : Math.max(count, 1));
  },

  /** `.sv N`: space if there is room before the next trap, else save it for `os`. */
  sv({ output, env }, args) {
    const distance = args.lines() ?? env.spacing.value;
    args.end();
    if (output.current.distanceToTrap() > distance) output.current.space(distance);
    else output.savedSpace = distance;
  },

  os({ output }, args) {
    const distance = output.savedSpace;
    args.end();
    output.savedSpace = 0;
    if (distance > 0) output.current.space(distance);
  },

  /** No-space mode: `sp` and `bp` do nothing until a line is output. */
  ns({ output }) {
    output.current.noSpace = true;
  },

  rs({ output }) {
    output.current.noSpace = false;
  },
};
