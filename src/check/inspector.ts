// Watches the formatter for the faults that are too costly, or too doubtful, to look for in every run.
import type { Position } from "../diagnostics/diagnostic.ts";
import { type Culprit, excerpt } from "../diagnostics/fault.ts";
import { argumentsOf, callOf, hasWords, protectText, readsAsMacro, readsAsProse } from "../diagnostics/prose.ts";
import type { Rule } from "../diagnostics/rules.ts";
import type { Document } from "../document/format.ts";
import { locate } from "../input/locate.ts";
import type { Call } from "../input/source.ts";
import type { Observer } from "../language/observer.ts";
import type { Roff } from "../language/roff.ts";
import { ManualPage } from "./manual-page.ts";
import { isSilenced } from "./silence.ts";
import type { TypedText } from "./typed-text.ts";

export class Inspector implements Observer {
  readonly page: ManualPage;
  private readonly roff: Roff;
  private inTable = false;

  constructor(
    document: Document,
    private readonly typed: TypedText,
  ) {
    this.roff = document.roff;
    this.page = new ManualPage(document, typed);
  }

  command(name: string): void {
    const { input, names } = this.roff;
    if (name === "TS" || name === "TE") this.table(name === "TS");
    if (!input.top.file || !names.defined(name)) return;
    const at = locate(input);
    const line = this.typed.at(at.file, at.line) ?? "";
    if (typeof names.get(name) === "function") this.request(name, line, at);
    else this.call(name, line);
  }

  macro(call: Call): void {
    this.page.macro(call);
  }

  /** A space before a macro call makes text of it. In no-fill mode, that may be an example of roff. */
  indentedText(): void {
    const { input, names, faults, env } = this.roff;
    if (!env.fill || !input.top.user) return;
    const name = /^ +\.([A-Z]\w?|br|sp|nf|fi)(?: |$)/.exec(faults.line)?.[1];
    if (name === undefined || !names.defined(name)) return;
    const message = `.${name} is printed, not carried out, since a space comes before it; remove the space`;
    faults.report("request-as-text", message, `.${name}`);
  }

  silences(rule: Rule, at: Position): boolean {
    return isSilenced(rule, at, this.typed);
  }

  pinpoint(near: Position, culprit: Culprit): Position {
    return this.typed.pinpoint(near, culprit);
  }

  /** Without its `.TS`, a table is never seen by the preprocessor, and prints as it was typed. */
  private table(starts: boolean): void {
    const message = ".TE has no table to end; remove it, or add .TS before the table's format";
    if (!starts && !this.inTable) this.roff.faults.report("unmatched-end", message);
    this.inTable = starts;
  }

  private request(name: string, line: string, at: Position): void {
    const { faults, names, env } = this.roff;
    const text = argumentsOf(name, line);
    const idle = name === "nm" ? text === "" && !env.numbering.on : name === "em" && !!text && !names.defined(text);
    const miscased = (readsAsMacro(name, line) || idle) && faults.macroLike(name);
    if (miscased || readsAsProse(name, line, this.typed.at(at.file, at.line - 1) ?? "")) faults.misreadAs(name);
    else if (/^(?:de|am)1?$/.test(name)) this.definition(name, line, at);
  }

  private call(name: string, line: string): void {
    const { faults } = this.roff;
    const glued = line.startsWith(`.${name}\\`) && /^\\(?:[-e]|\(..|\[\w+\])/.exec(line.slice(name.length + 1))?.[0];
    if (glued)
      faults.report("bad-escape", `${glued} ends the name .${name}, and is lost; put a space before it`, glued);
    else if (/^'[AI] /.test(line) && hasWords(line.slice(2))) {
      const message = `the line starts with an apostrophe, so '${name} is read as a macro call; ${protectText}`;
      faults.tell({ rule: "text-as-request", message, culprit: callOf(name), wholeLine: true });
    }
  }

  /** A definition that lacks its `..` is ended by that of the next one, and takes all that lies between. */
  private definition(request: string, line: string, at: Position): void {
    const [name, terminator] = (argumentsOf(request, line) ?? "").split(/\s+/);
    if (!name || terminator) return;
    let inner: number | undefined;
    for (let number = at.line + 1; ; number++) {
      const text = this.typed.at(at.file, number);
      // An inner definition that is meant has its end hidden behind backslashes.
      if (text === undefined || /^(?:\\+\.|\.\\+)\\*\./.test(text)) return;
      if (/^\.\s*\.(?:\s|\\"|$)/.test(text)) break;
      if (/^\.\s*(?:(?:de|am)1? +[^\s\\]+|ig) *(?:\\".*)?$/.test(text)) inner ??= number;
      this.roff.budget.spend(8);
    }
    if (inner === undefined) return;
    const message = `.${request} ${excerpt(name)} runs on into the definition on line ${inner}, so what lies between is lost; close it with ..`;
    this.roff.faults.unendedDefinition(message, at);
  }
}
