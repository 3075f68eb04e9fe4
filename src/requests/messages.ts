import { printable } from "../diagnostics/printable.ts";
import { isPrivateName } from "../input/codes.ts";
import { Macro } from "../input/macro.ts";
import type { Requests, View } from "../language/formatter.ts";
import { Exit } from "../language/state.ts";

type Parts = View<"budget" | "faults" | "host" | "names" | "output" | "registers">;

function tell({ host, budget }: Parts, text: string, end = "\n"): void {
  budget.spend(200);
  budget.write(text.length + 1);
  host.message(printable(text) + end);
}

/** Messages to standard error. */
export const messages: Requests<Parts> = {
  tm: (roff, args) => tell(roff, args.message()),
  /** These two keep leading spaces after a quote; `tmc` writes no newline. */
  tm1: (roff, args) => tell(roff, args.message(true)),
  tmc: (roff, args) => tell(roff, args.message(true), ""),

  /** `.ab text`: say why, and stop. */
  ab({ faults }, args) {
    faults.fail("aborted", `the document stops itself: ${args.message() || "user abort"}`, "ab");
    throw new Exit(true);
  },

  /** `.pm t`: the names and sizes of macros, strings and diversions; with t, only their total. */
  pm(roff, args) {
    const totalOnly = args.word() !== undefined;
    let total = 0;
    for (const [name, definition] of roff.names.entries()) {
      roff.budget.spend(8);
      if (!(definition instanceof Macro) || definition.placeholder || isPrivateName(name)) continue;
      total += definition.text.length;
      if (!totalOnly) tell(roff, `${name}\t${definition.text.length}`);
    }
    tell(roff, `total\t${total}`);
  },

  /** The registers and their values. */
  pnr(roff) {
    const { registers } = roff;
    for (const name of registers.names()) {
      const register = registers.find(name);
      if (register && !isPrivateName(name)) tell(roff, `${name}\t${registers.text(register)}`);
    }
  },

  /** The page traps and their places. */
  ptr(roff) {
    for (const { macro, position } of roff.output.page.planted.list) if (macro) tell(roff, `${macro}\t${position}`);
  },
};
