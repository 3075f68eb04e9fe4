// Watches the formatter for the faults that are too costly, or too doubtful, to look for in every run.
import type { Diagnostic, Position } from "../diagnostics/diagnostic.ts";
import type { Culprit, Fault } from "../diagnostics/fault.ts";
import { argumentsOf } from "../diagnostics/prose.ts";
import type { Rule } from "../diagnostics/rules.ts";
import type { Document } from "../document/format.ts";
import { locate } from "../input/locate.ts";
import type { Call } from "../input/source.ts";
import type { View } from "../language/formatter.ts";
import type { Observer } from "../language/observer.ts";
import type { Node } from "../page/material.ts";
import { gluedEscape } from "../rules/bad-escape.ts";
import { indentedCall } from "../rules/request-as-text.ts";
import { quotedWord, readsAsMacro, readsAsProse } from "../rules/text-as-request.ts";
import type { TypedLine } from "../rules/typed-file.ts";
import { runOnDefinition } from "../rules/unclosed-definition.ts";
import { ManualPage } from "./manual-page.ts";
import { Recorder } from "./recorder.ts";
import { isSilenced } from "./silence.ts";
import type { TypedText } from "./typed-text.ts";

type Parts = View<"budget" | "env" | "faults" | "fonts" | "input" | "names">;

export class Inspector implements Observer {
  readonly page: ManualPage;
  readonly recorder: Recorder;
  private readonly roff: Parts;
  private inTable = false;

  /** `faults` gets the fault behind each diagnostic. */
  constructor(
    document: Document,
    private readonly typed: TypedText,
    private readonly faults: Map<Diagnostic, Fault>,
  ) {
    this.roff = document.roff;
    this.page = new ManualPage(document, typed);
    this.recorder = new Recorder(this.roff, typed);
  }

  command(name: string): void {
    const { names, faults } = this.roff;
    if (name === "TS" || name === "TE") this.table(name === "TS");
    const line = this.recorder.current();
    if (!line) return;
    const isRequest = typeof names.get(name) === "function";
    this.recorder.command(line, name, isRequest);
    if (isRequest) this.request(name, line);
    else if (line.text[0] === "'" || line.text[name.length + 1] === "\\") {
      const fault = names.defined(name) && (gluedEscape(name, line.text) ?? quotedWord(name, line.text));
      if (fault) faults.tell(fault);
    }
  }

  macro(call: Call): void {
    this.page.macro(call);
  }

  textLine(): void {
    this.recorder.text();
  }

  hyphenated(nodes: readonly Node[], index: number, room: number): void {
    this.recorder.hyphenated(nodes, index, room);
  }

  /** In no-fill mode, an indented call may be an example of roff. */
  indentedText(): void {
    const { input, names, faults, env } = this.roff;
    const fault = env.fill && input.top.user && indentedCall(faults.line, (name) => names.defined(name));
    if (fault) faults.tell(fault);
  }

  silences(rule: Rule, at: Position): boolean {
    return isSilenced(rule, at, this.typed);
  }

  pinpoint(near: Position, culprit: Culprit): Position {
    return this.typed.pinpoint(near, culprit);
  }

  told(diagnostic: Diagnostic, fault: Fault): void {
    this.faults.set(diagnostic, fault);
  }

  /** Without its `.TS`, a table is never seen by the preprocessor, and prints as it was typed. */
  private table(starts: boolean): void {
    const message = ".TE has no table to end; remove it, or add .TS before the table's format";
    if (!starts && !this.inTable) this.roff.faults.report("unmatched-end", message);
    this.inTable = starts;
  }

  private request(name: string, { text, previous }: TypedLine): void {
    const { faults, names, env } = this.roff;
    const rest = argumentsOf(name, text);
    const idle = name === "nm" ? rest === "" && !env.numbering.on : name === "em" && !!rest && !names.defined(rest);
    const miscased = (readsAsMacro(name, text) || idle) && faults.macroLike(name);
    if (miscased || readsAsProse(name, text, previous?.text ?? "")) faults.misreadAs(name);
    else if (/^(?:de|am)1?$/.test(name)) this.definition(name);
  }

  private definition(request: string): void {
    const { input, budget, faults } = this.roff;
    const at = locate(input);
    const fault = runOnDefinition(request, at.line, (number) => {
      budget.spend(8);
      return this.typed.at(at.file, number);
    });
    if (fault) faults.unendedDefinition(fault, at);
  }
}
