import type { Position } from "../diagnostics/diagnostic.ts";
import { printable } from "../diagnostics/printable.ts";
import { type Rule, rules } from "../diagnostics/rules.ts";
import { locate } from "../input/locate.ts";
import type { Call } from "../input/source.ts";
import type { Unopened } from "./host.ts";
import type { Roff } from "./roff.ts";

/** A loop can meet one line for ever; it gets so many messages at most. */
const messagesPerLine = 10;

interface OpenConstruct {
  readonly message: string;
  readonly at: Position;
}

/** Turns what goes wrong into messages at the user's lines. */
export class Faults {
  /** Whether the document could be formatted whole. */
  complete = true;
  /** Inside `ig`, nothing is a fault. */
  ignoring = false;
  private readonly reported = new Map<string, Set<string>>();
  private readonly open = new Map<Rule, OpenConstruct[]>();

  constructor(private readonly roff: Roff) {}

  /** Reports at a position, or where the culprit text stands in the user's document. */
  report(rule: Rule, message: string, where: Position | string = ""): void {
    if (this.ignoring && rule !== "limit") return;
    const { file, line, column } = typeof where === "string" ? locate(this.roff.input, where) : where;
    this.roff.budget.spend(256);
    const key = `${line} ${file}`;
    const seen = this.reported.get(key) ?? new Set();
    if (seen.has(message) || (seen.size >= messagesPerLine && rule !== "limit")) return;
    this.reported.set(key, seen.add(message));
    this.roff.host.report({
      file,
      line,
      column,
      severity: rules[rule],
      rule,
      message: printable(message.slice(0, 400)),
    });
  }

  /** Reports something that keeps the document from being formatted whole. */
  fail(rule: Rule, message: string, where: Position | string = ""): void {
    this.complete = false;
    this.report(rule, message, where);
  }

  /** Remembers a construct, to be reported where it began unless it is closed. */
  opened(rule: Rule, message: string): void {
    const stack = this.open.get(rule) ?? [];
    this.roff.budget.hold(64);
    this.open.set(rule, stack);
    stack.push({ message, at: locate(this.roff.input) });
  }

  closed(rule: Rule): void {
    if (this.open.get(rule)?.pop()) this.roff.budget.hold(-64);
  }

  /** Reports the open constructs of one rule, or of all. */
  abandon(only?: Rule): void {
    for (const [rule, stack] of this.open) {
      if (only !== undefined && rule !== only) continue;
      for (const { message, at } of stack.splice(0)) this.report(rule, message, at);
    }
  }

  /** A `\{` or `\}` has been read for the first time. */
  brace(opens: boolean): void {
    const { top } = this.roff.input;
    if (!top.file || !top.user || this.ignoring) return;
    if (opens) this.opened("unclosed-condition", "this \\{ block never ends; close it with \\}");
    else this.closed("unclosed-condition");
  }

  undefinedMacro({ name, breaks }: Call): void {
    const typed = (breaks ? "." : "'") + name;
    this.report(
      "undefined-macro",
      `${typed} is not defined, so its line is lost; if it is text, put \\& before it`,
      name,
    );
  }

  /** A control character is followed by something that is no name. */
  namelessControlLine(): void {
    this.report("text-as-request", "this line starts like a request, so it is lost; if it is text, put \\& before it");
  }

  /** A request has read all that it wants, and more follows on its line. */
  ignoredArguments(request: string): void {
    if (this.byUser) this.report("usage", `.${request} ignores the rest of its line`, request);
  }

  notANumber(request: string): void {
    if (this.byUser)
      this.report(
        "text-as-request",
        `.${request} needs a number here; if the line is text, put \\& before it`,
        request,
      );
  }

  badCondition(): void {
    if (this.byUser) this.report("bad-expression", "this condition cannot be read, so what it governs is skipped");
  }

  unmatchedElse(): void {
    if (this.byUser) this.report("usage", ".el has no .ie before it, so what it governs is skipped", "el");
  }

  divisionByZero(): void {
    this.report("bad-expression", "division by zero");
  }

  overflow(): void {
    this.report("bad-expression", "a number is too large: the most is 2147483647");
  }

  undefinedString(name: string): void {
    this.report("undefined-string", `the string ${name} is not defined; define it with .ds`, "\\*");
  }

  undefinedRegister(name: string): void {
    this.report("undefined-register", `the register ${name} is not defined, so it is 0`, "\\n");
  }

  unknownFont(name: string): void {
    if (this.byUser) this.report("unknown-font", `a terminal has no font ${name}`, name);
  }

  unknownCharacter(name: string): void {
    this.report("unknown-character", `there is no character named ${name}`, name);
  }

  unknownEscape(letter: string): void {
    if (this.byUser)
      this.report("needless-escape", `\\${letter} is no escape; write \\e for a backslash`, `\\${letter}`);
  }

  /** An escape, given as far as it was understood, lacks its name, number or closing delimiter. */
  unfinishedEscape(start: string): void {
    this.report("bad-escape", `the escape ${start} is unfinished; write \\e for a backslash`, start);
  }

  /** A filled line has no place to break that makes it fit. */
  longWord(): void {
    this.report("long-word", "a word is longer than the line; allow a break in it with \\:");
  }

  /** `de`, `ig` or their kin reached the end of the input. */
  unclosedDefinition(request: string, terminator: string, at: Position): void {
    this.report("unclosed-definition", `.${request} never ends, so the rest is lost; close it with .${terminator}`, at);
  }

  unclosedDiversion(name: string, at: Position): void {
    this.report("unclosed-diversion", `the diversion ${name} never ends; close it with .di`, at);
  }

  unopened(request: string, name: string, { problem, reason }: Unopened): void {
    const rule = problem === "refused" ? "refused" : "missing-file";
    const message = `.${request} cannot read ${name}: ${reason}`;
    if (problem === "missing" && request === "mso") this.report("usage", message, name);
    else this.fail(rule, message, name);
  }

  /** `what` is a request or escape that only `-U` allows. */
  refused(what: string, because: string): void {
    this.fail("refused", `${what} ${because}, which only -U allows`, what);
  }

  /** Whether the text being read is the document's own, not a package's. */
  private get byUser(): boolean {
    return this.roff.input.top.user;
  }
}
