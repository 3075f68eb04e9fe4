// Checks one document: formats it under watch, and adds what only its typed text shows.
import { type Diagnostic, lineKey, type Position } from "../diagnostics/diagnostic.ts";
import type { Fault } from "../diagnostics/fault.ts";
import { printable } from "../diagnostics/printable.ts";
import { rules } from "../diagnostics/rules.ts";
import { Document } from "../document/format.ts";
import type { Settings } from "../document/settings.ts";
import type { InputFile } from "../input/file.ts";
import type { Host } from "../language/host.ts";
import { withoutEchoes } from "./echoes.ts";
import { Inspector } from "./inspector.ts";
import { proofread } from "./proofread.ts";
import { faultOfComment, isSilenced } from "./silence.ts";
import { TypedText } from "./typed-text.ts";

/** The rules that say what became of a line's backslashes, or of the whole line. */
const explainsLine = /^(?:bad-escape|bad-comment|text-as-request|undefined-macro|stray-dots)$/;
/** What a stray backslash leads the formatter to say. */
const echoesBackslash = /^(?:undefined-register|needless-escape|unknown-font)$/;

export class Check {
  readonly typed = new TypedText();
  private found: Diagnostic[] = [];

  constructor(private readonly ignored: ReadonlySet<string>) {}

  readonly report: (diagnostic: Diagnostic) => void = this.keep.bind(this);

  /** The findings in the order of their places; an included file's come after those of the document. */
  get findings(): Diagnostic[] {
    const files = new Map([...this.typed.files.keys()].map((file, index) => [file, index]));
    for (const { file } of this.found) if (!files.has(file)) files.set(file, files.size);
    const rank = (file: string): number => files.get(file) ?? 0;
    return this.found
      .filter((finding) => !this.ignored.has(finding.rule) && !isSilenced(finding.rule, finding, this.typed))
      .sort((a, b) => rank(a.file) - rank(b.file) || a.line - b.line || a.column - b.column);
  }

  private keep(diagnostic: Diagnostic): void {
    this.found.push(diagnostic);
  }

  run(file: InputFile, settings: Settings, host: Omit<Host, "report" | "write">): void {
    const document: Document = new Document(
      { ...settings, discard: true, pages: undefined },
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
    );
    const { faults } = document.roff;
    const inspector = new Inspector(document, this.typed);
    faults.observer = inspector;
    const whole = document.format([this.typed.keep(file)]);
    this.proofread();
    this.found = withoutEchoes(this.found);
    // What a page lacks may be in the part that was lost.
    if (!whole || faults.swallowed) return;
    const asked =
      settings.macros.length > 0 ? settings.macros.some((name) => /^(?:man|mdoc|mandoc)$/.test(name)) : undefined;
    for (const [at, fault] of inspector.page.faults(file.name, asked, this.explained)) this.add(at, fault);
  }

  private get explained(): Diagnostic[] {
    return this.found.filter(({ rule }) => explainsLine.test(rule));
  }

  private proofread(): void {
    const explained = new Set(this.explained.map(lineKey));
    const faulty = new Set<string>();
    for (const lines of this.typed.files.values()) {
      for (const [line, fault] of proofread(lines)) {
        if (explained.has(lineKey(line))) continue;
        faulty.add(lineKey(line));
        this.add({ ...line, column: 1 }, fault);
      }
      for (const line of lines) {
        const fault = faultOfComment(line.text);
        if (fault) this.add({ ...line, column: 1 }, fault);
      }
    }
    this.found = this.found.filter((each) => !(echoesBackslash.test(each.rule) && faulty.has(lineKey(each))));
  }

  private add(near: Position, { rule, message, culprit }: Fault): void {
    const { file, line, column } = culprit ? this.typed.pinpoint(near, culprit) : near;
    this.report({ file, line, column, severity: rules[rule], rule, message: printable(message) });
  }
}
