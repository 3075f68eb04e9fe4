import { lineKey, type Position } from "../diagnostics/diagnostic.ts";
import type { Culprit, Fault } from "../diagnostics/fault.ts";
import { printable } from "../diagnostics/printable.ts";
import { type Rule, rules } from "../diagnostics/rules.ts";
import { locate } from "../input/locate.ts";
import type { Observer } from "./observer.ts";
import type { State } from "./state.ts";

type Parts = Pick<State, "budget" | "host" | "input">;

/** A loop can meet one line for ever; it gets so many messages at most. */
const messagesPerLine = 10;

interface OpenConstruct {
  readonly message: string;
  readonly at: Position;
}

/** Gives faults their places in the user's document, and passes on each cause once. */
export class Reporter<Known extends Parts> {
  /** Whether the document could be formatted whole. */
  complete = true;
  /** Inside `ig`, nothing is a fault. */
  ignoring = false;
  /** A definition or condition has taken the rest of the input, with the ends of whatever was open. */
  swallowed = false;
  observer: Observer | undefined = undefined;
  /** For each line, what has been said of it. */
  private readonly said = new Map<string, Set<string>>();
  private readonly misread = new Set<string>();
  private readonly saidOnce = new Set<string>();
  private readonly open = new Map<Rule, OpenConstruct[]>();

  constructor(protected readonly roff: Known) {}

  /** Reports at a position, or where the culprit text stands in the user's document. */
  report(rule: Rule, message: string, where: Position | string = ""): void {
    if (typeof where === "string") this.tell({ rule, message, culprit: where });
    else this.tell({ rule, message }, where);
  }

  /** Reports something that keeps the document from being formatted whole. */
  fail(rule: Rule, message: string, where: Position | string = ""): void {
    if (!this.ignoring || rule === "limit") this.complete = false;
    this.report(rule, message, where);
  }

  /** False when the fault is left for another line to show. */
  tell(fault: Fault, near?: Position): boolean {
    const { rule, message, culprit = "" } = fault;
    if (rule !== "limit" && (this.ignoring || this.isEcho(fault))) return false;
    const at = this.place(culprit, near);
    this.roff.budget.spend(64);
    const key = lineKey(at);
    const said = this.said.get(key) ?? new Set();
    // A stray backslash or word on a line seldom comes alone.
    const gist = rule === "bad-escape" || rule === "extra-argument" || rule === "long-word" ? rule : message;
    if (said.has(gist) || (rule !== "limit" && (said.size >= messagesPerLine || this.misread.has(key)))) return false;
    this.said.set(key, said.add(gist));
    if (fault.wholeLine) this.misread.add(key);
    if (this.observer?.silences?.(rule, at)) return false;
    this.roff.budget.spend(192);
    if (fault.once) this.saidOnce.add(message);
    const { file, column } = at;
    // `lf` can claim any line number.
    const line = Math.max(at.line, 1);
    const diagnostic = { file, line, column, severity: rules[rule], rule, message: printable(message.slice(0, 400)) };
    this.observer?.told?.(diagnostic, fault);
    this.roff.host.report(diagnostic, fault.harmless);
    return true;
  }

  /** Remembers a construct, to be reported where it began unless it is closed. */
  opened(rule: Rule, message: string, culprit = ""): void {
    const stack = this.open.get(rule) ?? [];
    this.roff.budget.hold(64);
    this.open.set(rule, stack);
    stack.push({ message, at: locate(this.roff.input, culprit) });
  }

  closed(rule: Rule): boolean {
    if (!this.open.get(rule)?.pop()) return false;
    this.roff.budget.hold(-64);
    return true;
  }

  /** Reports the open constructs of one rule, or of all. */
  abandon(only?: Rule): void {
    for (const [rule, stack] of this.open) {
      if (only !== undefined && rule !== only) continue;
      for (const { message, at } of stack.splice(0)) this.report(rule, message, at);
    }
  }

  private place(culprit: Culprit, near = locate(this.roff.input, culprit)): Position {
    return (culprit !== "" && this.observer?.pinpoint?.(near, culprit)) || near;
  }

  private isEcho({ rule, message, once }: Fault): boolean {
    if (once && this.saidOnce.has(message)) return true;
    return this.swallowed && /^un(?:closed-(?!condition)|balanced-)/.test(rule);
  }
}
