import { printable } from "../diagnostics/printable.ts";
import { isRule, type Rule } from "../diagnostics/rules.ts";
import { Macro } from "../input/macro.ts";
import type { Arguments } from "../language/arguments.ts";
import type { Request, Requests } from "../language/names.ts";
import { Exit, type Roff } from "../language/roff.ts";

function tell({ host, budget }: Roff, text: string, end = "\n"): void {
  budget.spend(200);
  budget.write(text.length + 1);
  host.message(printable(text) + end);
}

/** Our packages report faults through requests that take a rule's name. */
function withRule(run: (roff: Roff, rule: Rule, args: Arguments) => void): Request {
  return (roff, args) => {
    const rule = args.word() ?? "";
    if (isRule(rule)) run(roff, rule, args);
    args.skip();
  };
}

/** Messages to standard error. */
export const messages: Requests = {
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
      if (!(definition instanceof Macro) || definition.placeholder) continue;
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
      if (register) tell(roff, `${name}\t${registers.text(register)}`);
    }
  },

  /** The page traps and their places. */
  ptr(roff) {
    for (const { macro, position } of roff.output.page.planted.list) if (macro) tell(roff, `${macro}\t${position}`);
  },

  "ts:report": withRule(({ faults }, rule, args) => faults.report(rule, args.message())),
  /** A construct begins; the message is reported here unless `ts:close` follows. */
  "ts:open": withRule(({ faults }, rule, args) => faults.opened(rule, args.message())),
  "ts:close": withRule(({ faults }, rule) => faults.closed(rule)),
  /** Reports the open constructs of a rule now. */
  "ts:abandon": withRule(({ faults }, rule) => faults.abandon(rule)),
};
