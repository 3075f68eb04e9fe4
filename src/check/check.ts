// Checks one document: formats it under watch, and adds what only its typed text shows.
import { type Diagnostic, type Finding, lineKey, type Position } from "../diagnostics/diagnostic.ts";
import type { Fault } from "../diagnostics/fault.ts";
import { printable } from "../diagnostics/printable.ts";
import { type Rule, type RuleLevels, rules } from "../diagnostics/rules.ts";
import { Document } from "../document/format.ts";
import type { Settings } from "../document/settings.ts";
import type { InputFile } from "../input/file.ts";
import type { Host } from "../language/host.ts";
import { openingBuilder } from "../outline/opening.ts";
import { catalogue } from "../rules/catalogue.ts";
import type { BrokenWord } from "../rules/definition.ts";
import { partnerless, withoutEchoes } from "./echoes.ts";
import { Completer, findingOf } from "./findings.ts";
import { Inspector } from "./inspector.ts";
import { proofread } from "./proofread.ts";
import { faultOfComment, isSilenced } from "./silence.ts";
import { TypedText } from "./typed-text.ts";

/** The rules that say what became of a line's backslashes, or of the whole line. */
const explainsLine = /^(?:bad-escape|bad-comment|text-as-request|undefined-macro|stray-dots)$/;
/** What a stray backslash leads the formatter to say. */
const echoesBackslash = /^(?:undefined-register|needless-escape|unknown-font)$/;

const searching = (Object.keys(catalogue) as Rule[]).filter((rule) => catalogue[rule].find);

/** Levels in which these rules are off. */
export function ignoring(names: Iterable<string>, levels: RuleLevels = {}): RuleLevels {
  return { ...levels, ...Object.fromEntries([...names].map((name) => [name, "off" as const])) };
}

export class Check {
  readonly typed = new TypedText();
  private found: Diagnostic[] = [];
  private readonly faults = new Map<Diagnostic, Fault>();
  private readonly slips: Finding[] = [];

  constructor(private readonly levels: RuleLevels) {}

  readonly report: (diagnostic: Diagnostic) => void = this.keep.bind(this);

  /** The findings in the order of their places; an included file's come after those of the document. */
  get findings(): Finding[] {
    const completer = new Completer(this.typed, [...this.faults.values()]);
    const all = [...this.found.map((each) => completer.finding(each, this.faults.get(each))), ...this.slips];
    const files = new Map([...this.typed.files.keys()].map((file, index) => [file, index]));
    for (const { file } of all) if (!files.has(file)) files.set(file, files.size);
    const rank = (file: string): number => files.get(file) ?? 0;
    return all
      .flatMap((finding) => {
        const severity = this.levels[finding.rule] ?? finding.severity;
        return severity === "off" || isSilenced(finding.rule, finding, this.typed) ? [] : { ...finding, severity };
      })
      .sort((a, b) => rank(a.file) - rank(b.file) || a.line - b.line || a.column - b.column);
  }

  private keep(diagnostic: Diagnostic): void {
    this.found.push(diagnostic);
  }

  run(file: InputFile, settings: Settings, host: Omit<Host, "report" | "write">): void {
    const opening = openingBuilder();
    const document: Document = new Document(
      { ...settings, markup: undefined, discard: true, pages: undefined },
      {
        ...host,
        write() {},
        report: this.report,
        include: (name, from) => {
          const included = host.include(name, from);
          const isRoff = /^(?:so|soquiet|nx)$/.test(document.roff.args.request);
          return "read" in included && isRoff ? this.typed.keep(included) : included;
        },
      },
      opening,
    );
    const { faults } = document.roff;
    const inspector = new Inspector(document, this.typed, this.faults);
    faults.observer = inspector;
    const whole = document.format([this.typed.keep(file)]);
    this.proofread();
    this.pairSlips();
    this.search(file.name, document.packages.current ?? "", inspector.recorder.brokenWords);
    // What a page lacks may be in the part that was lost.
    if (!whole || faults.swallowed) return;
    const asked =
      settings.macros.length > 0 ? settings.macros.some((name) => /^(?:man|mdoc|mandoc)$/.test(name)) : undefined;
    for (const [at, fault] of inspector.page.faults(file.name, asked, this.explained, opening)) this.add(at, fault);
  }

  private pairSlips(): void {
    const meant = (each: Diagnostic): string | undefined => this.faults.get(each)?.meant;
    for (const slip of partnerless(this.found, meant, this.typed)) {
      this.faults.set(slip, { ...(this.faults.get(slip) as Fault), cure: undefined });
    }
    this.found = withoutEchoes(this.found, meant, this.typed);
  }

  private get explained(): Diagnostic[] {
    return this.found.filter(({ rule }) => explainsLine.test(rule));
  }

  private proofread(): void {
    const explained = new Set(this.explained.map(lineKey));
    const faulty = new Set<string>();
    for (const file of this.typed.files.values()) {
      for (const [line, fault] of proofread(file)) {
        if (explained.has(lineKey(line))) continue;
        faulty.add(lineKey(line));
        this.add({ file: line.file, line: line.line, column: 1 }, fault);
      }
      for (const line of file.linesWith(/tsroff-ignore/g)) {
        const fault = faultOfComment(line.text);
        if (fault) this.add({ file: line.file, line: line.line, column: 1 }, fault);
      }
    }
    this.found = this.found.filter((each) => !(echoesBackslash.test(each.rule) && faulty.has(lineKey(each))));
  }

  /** Runs the rules that read the typed text. A line that the formatter has misread is left to that finding. */
  private search(main: string, macros: string, brokenWords: readonly BrokenWord[]): void {
    const misread = new Set(
      this.found.filter(({ rule }) => explainsLine.test(rule) || rule === "extra-argument").map(lineKey),
    );
    const manual = macros === "man" || macros === "mdoc";
    for (const file of this.typed.files.values()) {
      file.markRegions();
      const words = brokenWords.length > 0 ? brokenWords.filter(({ line }) => line.owner === file) : brokenWords;
      const context = { package: macros, manual, main: file.name === main, brokenWords: words };
      for (const rule of searching) {
        const { find, optional } = catalogue[rule];
        if ((this.levels[rule] ?? (optional ? "off" : "style")) === "off") continue;
        for (const slip of find?.(file, context) ?? []) {
          if (!misread.has(lineKey(slip.line))) this.slips.push(findingOf(rule, slip));
        }
      }
    }
  }

  private add(near: Position, fault: Fault): void {
    const { rule, message, culprit } = fault;
    const { file, line, column } = culprit ? this.typed.pinpoint(near, culprit) : near;
    const diagnostic = { file, line, column, severity: rules[rule], rule, message: printable(message) };
    this.faults.set(diagnostic, fault);
    this.report(diagnostic);
  }
}
