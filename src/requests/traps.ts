import type { Arguments } from "../language/arguments.ts";
import type { Request, Requests, View } from "../language/formatter.ts";
import { wholeLines } from "../page/units.ts";

type Parts = View<"budget" | "endMacro" | "env" | "interpreter" | "output">;

/** A trap may stand any distance away, since nothing moves there. */
function place(args: Arguments): number | undefined {
  const position = args.number("v");
  return position && wholeLines(position);
}

function inputTrap(skipsInterrupted: boolean): Request<Parts> {
  return ({ env }, args) => {
    const count = args.number() ?? 0;
    env.inputTrap = args.name() ?? "";
    env.inputTrapLines = env.inputTrap === "" ? 0 : Math.max(count, 0);
    env.inputTrapSkipsInterrupted = skipsInterrupted;
  };
}

/** Traps of every kind. */
export const traps: Requests<Parts> = {
  /** `.wh N xx`: plant a page trap, or without xx remove the one at N. */
  wh({ output: { page }, budget }, args) {
    const position = place(args);
    if (position === undefined) return;
    const macro = args.name();
    budget.spend(2 * page.planted.list.length);
    if (macro) page.planted.plant(macro, position);
    else page.planted.removeAt(position);
  },

  /** `.ch xx N`: move a macro's trap, or without N remove it. */
  ch({ output: { page }, budget }, args) {
    const macro = args.name();
    budget.spend(page.planted.list.length);
    if (macro) page.planted.move(macro, place(args));
  },

  /** `.dt N xx`: the trap of the current diversion. */
  dt({ output }, args) {
    const position = place(args);
    const macro = args.name() ?? "";
    const diversion = output.diversions.at(-1);
    if (!diversion) return;
    diversion.trapMacro = macro;
    diversion.trapPosition = position ?? 0;
  },

  /** `.it N xx`: call a macro after N lines of text. */
  it: inputTrap(false),
  itc: inputTrap(true),

  /** The macros for the end of the input, for a blank line, and for leading spaces. */
  em(roff, args) {
    roff.endMacro = args.name() ?? "";
  },
  blm({ interpreter }, args) {
    interpreter.blankLineMacro = args.name() ?? "";
  },
  lsm({ interpreter }, args) {
    interpreter.leadingSpaceMacro = args.name() ?? "";
  },

  /** `.vpt 0` turns page and diversion traps off. */
  vpt({ output }, args) {
    output.traps.enabled = (args.number() ?? 1) !== 0;
  },
};
