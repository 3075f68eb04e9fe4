import type { Position } from "../diagnostics/diagnostic.ts";
import { useOf } from "../diagnostics/escapes.ts";
import type { Culprit, Fault } from "../diagnostics/fault.ts";
import { argumentsOf, startsWithWord, uncommented } from "../diagnostics/prose.ts";
import { spell } from "../input/codes.ts";
import { lineOf, lineSource, lineWith, locate } from "../input/locate.ts";
import { Macro } from "../input/macro.ts";
import { type Call, type Chunk, Role } from "../input/source.ts";
import { type Node, textOf } from "../page/material.ts";
import { notANumber } from "../rules/bad-argument.ts";
import { mangledPath, strayArgument, unfinishedEscape, unknownEscape } from "../rules/bad-escape.ts";
import { badCondition, divisionByZero, overflow } from "../rules/bad-expression.ts";
import { ignoredText } from "../rules/extra-argument.ts";
import { longWord } from "../rules/long-word.ts";
import { namelessLine, takenForRequest, unmatchedElse, wordForNumber } from "../rules/text-as-request.ts";
import { endlessDefinition } from "../rules/unclosed-definition.ts";
import { undefinedCall } from "../rules/undefined-macro.ts";
import { undefinedRegister } from "../rules/undefined-register.ts";
import { undefinedString } from "../rules/undefined-string.ts";
import { unknownCharacter } from "../rules/unknown-character.ts";
import { fontUse, unknownFont } from "../rules/unknown-font.ts";
import { namedGlyphs } from "../terminal/glyph-table.ts";
import type { Unopened } from "./host.ts";
import type { Names } from "./names.ts";
import { Reporter } from "./reporter.ts";
import type { State } from "./state.ts";

interface Parts extends Pick<State, "budget" | "env" | "host" | "input"> {
  readonly names: Names;
}

/** Explaining faults must not cost a document its text: so many escapes on a line are looked into... */
const looksPerLine = 100;
/** ...and so many times in a document is the name that was meant searched for, among so many. */
const mostSearches = 300;
const mostNames = 2000;

/** What the formatter calls when something goes wrong. Each method works out the cause from the line as typed. */
export class Faults extends Reporter<Parts> {
  /** Part of the document is lost, and with it whatever it would have defined. */
  private lacksDefinitions = false;
  /** The undefined names that need no second look. */
  private readonly explained = new Set<string>();

  private searches = 0;
  /** The line of a file on which an escape was last looked into. */
  private looked: { chunk: Chunk; end: number; count: number } | undefined = undefined;
  private lastPath: { line: string; fault: Fault | undefined } = { line: "", fault: undefined };

  /** A `\{` or `\}` has been read for the first time. */
  brace(opens: boolean): void {
    const { top } = this.roff.input;
    if (!top.file || !top.user || this.ignoring) return;
    if (opens) this.opened("unclosed-condition", "this \\{ block never ends; close it with \\}", "\\{");
    else this.closed("unclosed-condition");
  }

  undefinedMacro({ name, args, breaks }: Call): void {
    if (this.ignoring || this.explained.has(`.${name}`)) return;
    this.roff.budget.spend(1000);
    const nested = !lineSource(this.roff.input).file;
    const call = { control: breaks ? "." : "'", name, args: args.map(spell), line: this.line, nested } as const;
    this.tellUndefined(`.${name}`, undefinedCall({ ...call, filled: this.roff.env.fill }, this.publicNames("macros")));
  }

  /** A control character is followed by something that is no name. */
  namelessControlLine(): void {
    this.tell(namelessLine(this.line));
  }

  /** A request has read all that it wants, and more follows on its line. */
  ignoredArguments(request: string): void {
    if (!this.byUser || this.tellProse(request)) return;
    const { text, read } = lineOf(lineSource(this.roff.input));
    const rest = uncommented(text.slice(read - 1).replace(/^\s+/, ""));
    const ignored = (/\S*$/.exec(text.slice(0, read - 1)) as RegExpExecArray)[0] + rest;
    this.tell(ignoredText(request, ignored));
  }

  notANumber(request: string): void {
    const { top } = this.roff.input;
    if (lineSource(this.roff.input).user) {
      if (!this.tellProse(request)) this.tell(notANumber(request));
    } else if (top.role === Role.Interpolation && startsWithWord(top.text)) this.wordForNumber(spell(top.text));
  }

  badCondition(): void {
    if (!this.byUser || this.tellProse("if") || this.tellProse("while")) return;
    this.tell(badCondition);
  }

  unmatchedElse(): void {
    if (this.byUser) this.tell(unmatchedElse(this.line));
  }

  divisionByZero(): void {
    this.tell(divisionByZero);
  }

  overflow(): void {
    this.tell(overflow);
  }

  undefinedString(name: string): void {
    if (this.explained.has(`*${name}`) || this.seenEnough()) return;
    const line = this.lineWith(useOf("\\*", name)) ?? "";
    this.tellUndefined(`*${name}`, this.path(line) ?? undefinedString(name, line, this.publicNames("strings")));
  }

  undefinedRegister(name: string): void {
    if (this.seenEnough()) return;
    const line = this.lineWith(useOf("\\n", name)) ?? "";
    const called = /^[.']\s*([^\s\\]*)/.exec(line)?.[1];
    const computed = called !== undefined && !/^[A-Z]/.test(called);
    const printed = !computed && lineSource(this.roff.input).file !== undefined;
    this.tellUndefined(`n${name}`, this.path(line) ?? undefinedRegister(name, line, printed));
  }

  /** `\$` has been read where no macro is running. */
  argumentOutsideMacro(name: string): void {
    if (this.seenEnough()) return;
    if (this.lineWith("\\$") !== undefined) this.tell(strayArgument(name));
  }

  unknownFont(name: string): void {
    // Generated pages name one missing font on most of their lines.
    if (this.explained.has(`f${name}`) || this.seenEnough()) return;
    const line = this.lineWith(fontUse(name));
    if (line === undefined) return;
    const fault = (name.length === 1 && this.path(line)) || unknownFont(name, line);
    if (this.tell(fault) && fault.once) this.explained.add(`f${name}`);
  }

  unknownCharacter(name: string): void {
    if (this.seenEnough()) return;
    this.tell(unknownCharacter(name, this.searches++ < mostSearches ? Object.keys(namedGlyphs) : []));
  }

  unknownEscape(letter: string): void {
    if (this.seenEnough()) return;
    const line = this.lineWith(`\\${letter}`);
    if (line !== undefined) this.tell(this.path(line) ?? unknownEscape(letter));
  }

  /** An escape, given as far as it was understood, lacks its name, number or closing delimiter. */
  unfinishedEscape(start: string): void {
    if (this.seenEnough()) return;
    this.tell(this.path(this.lineWith(start) ?? "") ?? unfinishedEscape(start));
  }

  /** A filled line has no place to break that makes it fit. */
  overfull(nodes: readonly Node[]): void {
    const { input, budget } = this.roff;
    this.tell(longWord(textOf(nodes, budget), this.seenEnough() ? "" : this.line), locate(input));
  }

  hyphenated(nodes: readonly Node[], index: number, room: number): void {
    this.observer?.hyphenated?.(nodes, index, room);
  }

  /** `de`, `ig` or their kin reached the end of the input. */
  unclosedDefinition(request: string, terminator: string, at: Position): void {
    this.tell(endlessDefinition(request, terminator), at);
    this.swallowed = true;
  }

  /** A definition runs on into the next one, so that the names defined there are missing. */
  unendedDefinition(fault: Fault, at: Position): void {
    this.tell(fault, at);
    this.lacksDefinitions = this.swallowed = true;
  }

  unclosedDiversion(name: string, at: Position): void {
    this.report("unclosed-diversion", `the diversion ${name} never ends; close it with .di`, at);
  }

  unopened(request: string, name: string, { problem, reason }: Unopened): void {
    const message = `.${request} cannot read ${name}: ${reason}`;
    if (problem === "missing" && /^(?:mso|hpfa?)$/.test(request)) {
      this.report("usage", `${message}; name its directory with -M`, name);
      return;
    }
    this.lacksDefinitions = true;
    if (problem === "refused") this.fail("refused", message, name);
    else
      this.fail("missing-file", problem === "missing" ? `${message}; correct the name, or use -I DIR` : message, name);
  }

  /** `what` is a request or escape that only `-U` allows. */
  refused(what: string, because: string): void {
    const path = what.startsWith("\\") ? this.path(this.line) : undefined;
    if (path) this.tell(path);
    else this.fail("refused", `${what} ${because}, which only -U allows`, what);
  }

  /** The line being read was not meant to call this request. */
  misreadAs(request: string): void {
    this.tell(takenForRequest(request, this.line, this.macroLike(request)));
  }

  /** The macro whose name differs from a request's only in case. */
  macroLike(request: string): string | undefined {
    const spellings = [request[0].toUpperCase() + request.slice(1), request.toUpperCase()];
    return spellings.find((name) => name !== request && this.roff.names.defined(name));
  }

  /** The line being read, as typed. */
  get line(): string {
    return lineOf(lineSource(this.roff.input)).text;
  }

  /** Whether the text being read is the document's own, not a package's. */
  private get byUser(): boolean {
    return this.roff.input.top.user;
  }

  private lineWith(culprit: Culprit): string | undefined {
    this.roff.budget.spend(64);
    return lineWith(this.roff.input, culprit);
  }

  private path(line: string): Fault | undefined {
    if (line !== this.lastPath.line) {
      this.roff.budget.spend(line.length);
      this.lastPath = { line, fault: mangledPath(line, /^[.']/.test(line)) };
    }
    return this.lastPath.fault;
  }

  /** Counts a look at the line of the file being read, and says whether it has had its share. */
  private seenEnough(): boolean {
    const source = this.roff.input.innermost(Role.File);
    if (this.ignoring || !source?.file) return this.ignoring;
    const { chunk } = source.file;
    if (this.looked?.chunk !== chunk || source.offset - 1 > this.looked.end) {
      this.looked = { chunk, end: source.text.indexOf("\n", source.offset - 1), count: 0 };
    }
    return ++this.looked.count > looksPerLine;
  }

  /** Reports the line if it gives the request words where it wants none. */
  private tellProse(request: string): boolean {
    const { line } = this;
    const text = argumentsOf(request, line) ?? "";
    const mode = request === "ad" || request === "ft" || /^(?:if|while)$/.test(request);
    if (!startsWithWord(text) || /^[.'][ \t]/.test(line) || (mode && !/^\p{Ll}+,? \p{L}/u.test(text))) return false;
    this.misreadAs(request);
    return true;
  }

  /** A package's macro has used one of the user's arguments as a number. */
  private wordForNumber(word: string): void {
    const macro = /^[.']\s*(\S+)/.exec(this.lineWith(word) ?? "")?.[1];
    if (macro !== undefined) this.tell(wordForNumber(macro, word));
  }

  private tellUndefined(key: string, fault: Fault): void {
    const done = (fault.once && this.lacksDefinitions) || this.tell(fault);
    if (done && fault.once) this.explained.add(key);
  }

  /** The names that a document may use, those of macros before those of requests. */
  private publicNames(kind: "macros" | "strings"): string[] {
    const names: string[] = [];
    const requests: string[] = [];
    let left = this.searches++ < mostSearches ? mostNames : 0;
    for (const [name, definition] of this.roff.names.entries()) {
      if (left-- === 0) break;
      if (/:|^(?:an|doc)-|^3/.test(name) || (definition instanceof Macro && definition.placeholder)) continue;
      const isString = definition instanceof Macro && definition.text !== "" && !definition.text.endsWith("\n");
      if (isString === (kind === "strings")) (typeof definition === "function" ? requests : names).push(name);
    }
    return [...names, ...requests];
  }
}
