// The requests behind our packages and preprocessors. Their names cannot be typed, so no document can reach them.
import { isRule, type Rule } from "../diagnostics/rules.ts";
import { privateName } from "../input/codes.ts";
import { Macro } from "../input/macro.ts";
import { Role } from "../input/source.ts";
import type { Arguments } from "../language/arguments.ts";
import type { Request, Requests, View } from "../language/formatter.ts";

type Parts = View<"dialect" | "faults" | "handovers" | "input" | "names" | "output" | "registers" | "structure">;

function withRule(run: (roff: Parts, rule: Rule, args: Arguments) => void): Request<Parts> {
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

/** A request that answers a question in the register that it names. */
function answering(answer: (roff: Parts) => number | boolean): Request<Parts> {
  return (roff, args) => {
    const register = args.word();
    if (register) roff.registers.set(register, Number(answer(roff)));
  };
}

/** A star, a dagger, or a raised or bracketed number. */
const typedMark =
  /^(?: |\\&|\\f.|\\s[-+]?\d+)*(?:[*†‡§]|\\\*?[([](?:d[gd]|sc|\*\*)|\\u|\\\*[{*]|\\\*\[\{|[[(]?\d{1,2}(?:[\]).]\s| [A-Z]))/;
/** Lines that may come before the mark: requests and macros that print nothing, and a rule. */
const beforeMark = /^(?:(?:\.(?:[a-z]{2}(?: .*)?|(?!FE)[A-Z]{2} *|\\".*)|\\l'.*)\n)*/;

const table: Requests<Parts> = {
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

  "ts:has-listings": answering(({ dialect }) => dialect.hasListings),
  /** Whether the next text in the file begins with a footnote's mark. */
  "ts:marked-ahead": answering(({ input }) => {
    const file = input.innermost(Role.File);
    return typedMark.test(file?.text.slice(file.offset, file.offset + 200).replace(beforeMark, "") ?? "");
  }),

  /** `.ts:stand-in MACRO ROLE [ARGUMENT ...]`: a macro of this name that the document defines has the role too. */
  "ts:stand-in"({ structure }, args) {
    const [macro, ...role] = fields(args.message());
    structure.standIns.set(macro, role);
  },
  "ts:reach": answering(({ output }) => output.page.takeReach()),

  /** `.ts:sort MACRO`: puts its lines in alphabetical order, for an index. */
  "ts:sort"({ names }, args) {
    const macro = names.get(args.word() ?? "");
    if (!(macro instanceof Macro) || macro.nodes) return;
    const lines = macro.text.split(/(?<=\n)/).sort(new Intl.Collator("en", { numeric: true }).compare);
    macro.replace(new Macro([...new Set(lines)].join(""), undefined, true));
  },

  /** `.ts:call N`: runs what a preprocessor has left for this place. */
  "ts:call"({ handovers, input }, args) {
    const index = args.number() ?? -1;
    const last = input.top.file !== undefined;
    args.end();
    handovers.run(index, last);
  },
};

export const privateRequests: Requests<Parts> = Object.fromEntries(
  Object.entries(table).map(([name, request]) => [privateName(name), request]),
);
