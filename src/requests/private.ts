// The requests behind our packages and preprocessors. Their names cannot be typed, so no document can reach them.
import { isRule, type Rule } from "../diagnostics/rules.ts";
import { privateName } from "../input/codes.ts";
import type { Arguments } from "../language/arguments.ts";
import type { Request, Requests } from "../language/names.ts";
import type { Roff } from "../language/roff.ts";

function withRule(run: (roff: Roff, rule: Rule, args: Arguments) => void): Request {
  return (roff, args) => {
    const rule = args.word() ?? "";
    if (isRule(rule)) run(roff, rule, args);
    args.skip();
  };
}

/** Splits a line as a macro's arguments are split. */
function fields(line: string): string[] {
  return Array.from(line.matchAll(/"((?:[^"]|"")*)"?|((?:\\.|[^ ])+)/g), ([, quoted, bare]) => bare ?? quoted);
}

const table: Requests = {
  "ts:report": withRule(({ faults }, rule, args) => faults.report(rule, args.message())),
  /** A construct begins; the message is reported here unless `ts:close` follows. */
  "ts:open": withRule(({ faults }, rule, args) => faults.opened(rule, args.message())),
  "ts:close": withRule(({ faults }, rule) => faults.closed(rule)),
  /** Reports the open constructs of a rule now. */
  "ts:abandon": withRule(({ faults }, rule) => faults.abandon(rule)),

  /** `.ts:role NAME [ARGUMENT ...]`; tree/roles.ts lists the names. */
  "ts:role"({ structure }, args) {
    const line = args.message();
    if (structure.wanted) structure.put(structure.begin(fields(line)));
  },
  "ts:end"({ structure }, args) {
    const name = args.message();
    if (structure.wanted) structure.put(structure.end(name.trim()));
  },

  /** `.ts:call N`: runs what a preprocessor has left for this place. */
  "ts:call"({ handovers, input }, args) {
    const index = args.number() ?? -1;
    const last = input.top.file !== undefined;
    args.end();
    handovers.run(index, last);
  },
};

export const privateRequests: Requests = Object.fromEntries(
  Object.entries(table).map(([name, request]) => [privateName(name), request]),
);
