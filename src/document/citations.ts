// Gives refer the files, the bibliographies and the formatter that it needs. It is loaded at the first citation.
import type { Position } from "../diagnostics/diagnostic.ts";
import { privateName, typeable } from "../input/codes.ts";
import { InputError } from "../input/error.ts";
import type { InputFile } from "../input/file.ts";
import { Macro } from "../input/macro.ts";
import { Role, type Source } from "../input/source.ts";
import type { View } from "../language/formatter.ts";
import type { ReferContext, Text } from "../refer/context.ts";
import { Refer } from "../refer/refer.ts";
import type { Packages } from "./packages.ts";
import type { Preprocessors } from "./preprocessors.ts";
import { DocumentReader, type Resolver } from "./reader.ts";

type Parts = View<
  "budget" | "faults" | "handovers" | "host" | "input" | "interpreter" | "names" | "registers" | "setup"
>;

/** The work of asking the system for a file. */
const openCost = 2000;

/** A printed reference counts as progress through so many characters. */
const referenceLength = 60;

export class Citations implements Resolver {
  /** The files that the user named and the formatter has not begun. */
  queue: DocumentReader[] = [];
  private refer: Refer | undefined = undefined;
  private readonly counted = new Set<string>();
  /** The characters of bibliographies and citing files that printed references have not yet counted as progress. */
  private unprinted = 0;

  constructor(
    private readonly roff: Parts,
    private readonly preprocessors: Preprocessors,
    private readonly packages: Packages,
  ) {}

  applies(): boolean {
    return this.packages.mayBePaper;
  }

  resolve(text: Text): string {
    this.refer ??= this.start();
    if (this.isNew(text.name)) this.unprinted += text.text.length;
    return this.refer.translate(text, () => this.following());
  }

  /** Prints the references that still wait at the end of the input. */
  finish(): void {
    if (!this.refer) return;
    this.push(this.refer.finish(), { file: this.roff.input.firstName, line: 1, column: 1 });
    this.roff.interpreter.run();
  }

  private start(): Refer {
    const { host, faults, budget, names, registers, handovers, setup } = this.roff;
    registers.set(privateName("ts:refer"), 1);
    // A document with no package has no marks for its labels.
    if (!names.defined("[.")) names.store("[.", new Macro("["));
    if (!names.defined(".]")) names.store(".]", new Macro("]"));
    const context: ReferContext = {
      linked: setup.layout === "tree",
      given: () => this.bibliographies(false),
      usual: () => this.bibliographies(true),
      read: (name, at) => {
        budget.spend(openCost);
        const file = host.include(name, at.file);
        if (!("problem" in file)) return this.whole(file, at);
        const message = `refer cannot read ${name}: ${file.reason}`;
        if (file.problem === "missing")
          faults.report("bad-citation", `${message}; correct the name, or use -I DIR`, at);
        else faults.fail(file.problem === "refused" ? "refused" : "unreadable-file", message, at);
        return undefined;
      },
      include: (name, from) => {
        budget.spend(openCost);
        const file = host.include(name, from);
        if ("problem" in file) return undefined;
        const text = this.whole(file);
        return text === undefined ? undefined : { name: file.name, firstLine: 1, text };
      },
      later: (roff, at) => handovers.line(() => this.push(roff(), at)),
      progress: handovers.line(() => this.advance()),
      defines: (macro) => names.defined(macro),
      report: (message, at, rule = "bad-citation") => faults.report(rule, message, at),
      repeat: (message, at) => void faults.tell({ rule: "bad-citation", message, harmless: true }, at),
      spend: (steps) => budget.spend(steps),
    };
    return new Refer(context);
  }

  /** A long list is no endless loop, though it comes of one line. The same list printed again and again is. */
  private advance(): void {
    const characters = Math.min(referenceLength, this.unprinted);
    this.unprinted -= characters;
    this.roff.input.credit(characters);
  }

  private isNew(name: string): boolean {
    return !this.counted.has(name) && Boolean(this.counted.add(name));
  }

  private bibliographies(usual: boolean): string[] {
    const files = this.roff.host.bibliographies?.(usual) ?? [];
    return files.map((file) => this.whole(file, { file: file.name, line: 1, column: 1 }) ?? "");
  }

  /** The text of a file. A failure is reported if there is a place for it. */
  private whole(file: InputFile, at?: Position): string | undefined {
    const { budget, faults } = this.roff;
    const earns = this.isNew(file.name);
    let text = "";
    try {
      for (let piece = file.read(); piece !== undefined; piece = file.read()) {
        if (earns) {
          budget.earn(piece.length);
          this.unprinted += piece.length;
        }
        budget.spend(4 * piece.length);
        text += typeable(piece);
        budget.fit(text.length);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (at) faults.fail("unreadable-file", `${file.name} ${error.message}`, at);
      return undefined;
    }
    return text;
  }

  /** The rest of each file that includes the one being read, and the files after those. */
  private following(): Text[] {
    const texts: Text[] = [];
    let source: Source | undefined = this.roff.input.innermost(Role.File)?.parent;
    for (; source; source = source.parent) {
      const reader = source.file?.reader;
      if (!(reader instanceof DocumentReader) || !source.user) continue;
      const includes = source.text.slice(source.offset).match(/^\.so .*\n/gm) ?? [];
      texts.push(reader.rest(includes));
    }
    return [...texts, ...this.queue.map((reader) => reader.rest())];
  }

  /** References may hold equations, and may use groff's syntax in any document. */
  private push(text: string, { file, line }: Position): void {
    if (text === "") return;
    const source = this.roff.input.push(this.preprocessors.text({ text, firstLine: line }, file).text, Role.Macro);
    source.modern = true;
    source.user = false;
  }
}
