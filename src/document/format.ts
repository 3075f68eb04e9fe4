// Formats one document: builds a formatter from the settings, and feeds it the packages and the files.
import { Budget } from "../diagnostics/budget.ts";
import { ExhaustedError, LimitError } from "../diagnostics/limits.ts";
import { InputError } from "../input/error.ts";
import type { InputFile } from "../input/file.ts";
import type { Formatter } from "../language/formatter.ts";
import type { Host } from "../language/host.ts";
import { Roff } from "../language/roff.ts";
import { Exit } from "../language/state.ts";
import { HypherPatterns } from "../line/hypher.ts";
import { Language } from "../line/language.ts";
import { EndOfOutput } from "../page/page.ts";
import { largestNumber, Unit } from "../page/units.ts";
import { requests } from "../requests/requests.ts";
import type { Driver } from "../terminal/driver.ts";
import { Grid } from "../terminal/grid.ts";
import { Writer } from "../terminal/writer.ts";
import type { Listener } from "../tree/roles.ts";
import { Citations } from "./citations.ts";
import { cutDocumentShort, endDocument } from "./ending.ts";
import { Packages } from "./packages.ts";
import { Preprocessors } from "./preprocessors.ts";
import { preset } from "./presets.ts";
import { DocumentReader } from "./reader.ts";
import { copyLabels, fileOf, silenced, wantsLabels } from "./rehearsal.ts";
import type { Settings } from "./settings.ts";

export { isBuiltInPackage, packageFiles } from "./packages.ts";

/** The line length of `--read`, when nothing tells the window's. */
const readingWidth = 80;

/** Formats the files as one document. False when it could not be formatted whole. */
export function format(files: readonly InputFile[], settings: Settings, host: Host): boolean {
  return new Document(settings, host).format(files);
}

export class Document {
  readonly roff: Formatter;
  readonly packages: Packages;
  private readonly preprocessors: Preprocessors;
  private readonly citations: Citations;
  private readonly writer: Writer;
  private readonly languages = new Map<string, Language>();
  /** The files whose size has been added to the budget. Reading one again earns nothing. */
  private readonly counted = new Set<string>();
  /** A limit or `ab` has ended the document. */
  private stopped = false;
  private rehearsing = false;

  constructor(
    private readonly settings: Settings,
    host: Host,
    listener?: Listener,
  ) {
    const { device, pages } = settings;
    const layout = settings.markup ? "tree" : settings.read ? "read" : "pages";
    const discard = settings.discard || layout === "tree";
    const continuous = layout !== "pages" || (settings.continuous ?? false);
    const budget = new Budget(settings.limits);
    const italics = settings.driver?.italics ?? (layout === "read" ? "italic" : "underline");
    const driver: Driver = { ...settings.driver, italics };
    this.writer = new Writer(settings.style, device === "latin1", (bytes) => host.write(bytes), budget, driver);
    this.roff = new Roff(
      {
        host,
        budget,
        device,
        scans: settings.scans ?? true,
        grid: new Grid(this.writer, device === "utf8", continuous, budget, layout === "read"),
        links: settings.links ?? false,
        layout,
        listener,
        page: {
          continuous,
          window:
            layout === "read"
              ? { width: (settings.width ?? readingWidth) * Unit.Column, unicode: device === "utf8" }
              : undefined,
          selected: (number) => !discard && (pages?.some(([first, last]) => number >= first && number <= last) ?? true),
          lastSelected: pages ? Math.max(...pages.map(([, last]) => last)) : largestNumber,
        },
        open: (file, author) => this.open(file, author),
        loadBuiltIn: (name) => this.packages.loadFile(name),
        language: (name) => this.language(name),
      },
      requests,
    );
    this.roff.compatibleMode = settings.compatible ?? false;
    this.preprocessors = new Preprocessors(this.roff, settings.equations ?? "stacked");
    this.packages = new Packages(this.roff);
    this.citations = new Citations(this.roff, this.preprocessors, this.packages);
  }

  format(files: readonly InputFile[]): boolean {
    const { roff } = this;
    if (this.attempt(() => this.read(files)) && this.attempt(() => endDocument(roff))) {
      this.attempt(() => roff.faults.abandon());
    }
    this.attempt(() => roff.output.page.end());
    this.attempt(() => this.writer.finish());
    this.writer.close();
    for (const stream of roff.streams.values()) stream.close();
    return roff.faults.complete;
  }

  private read(files: readonly InputFile[]): void {
    const { input, interpreter } = this.roff;
    const readers = files.map((file) => this.open(file, "user", true));
    if (readers.length > 0) input.firstName = readers[0].name;
    preset(this.roff, this.settings);
    const head = readers[0]?.peek() ?? "";
    this.packages.start(this.settings.macros, head);
    if (this.packages.current === "mm" && wantsLabels(head) && !this.rehearsing) this.rehearse(readers);
    this.citations.queue = readers;
    for (let reader = readers.shift(); reader; reader = readers.shift()) {
      input.pushFile(reader);
      interpreter.run();
    }
    this.citations.finish();
  }

  /** Formats the document once unseen, so that mm's cross-references know the labels that come after them. */
  private rehearse(readers: readonly DocumentReader[]): void {
    const settings = { ...this.settings, markup: undefined, pages: undefined, discard: true };
    const rehearsal = new Document(settings, silenced(this.roff.host));
    rehearsal.rehearsing = true;
    rehearsal.format(readers.map((reader) => fileOf(reader.rest())));
    copyLabels(rehearsal.roff, this.roff);
  }

  /** Runs one stage of formatting. False when the document must end at once. */
  private attempt(stage: () => void): boolean {
    const { roff } = this;
    try {
      stage();
      return true;
    } catch (thrown) {
      const error = thrown instanceof RangeError ? new ExhaustedError(thrown) : thrown;
      if (error instanceof EndOfOutput) return roff.output.page.isLast !== undefined;
      if (error instanceof Exit && !error.aborted) {
        roff.interpreter.dropInput();
        return true;
      }
      if (!(error instanceof LimitError || error instanceof Exit)) throw error;
      const first = !this.stopped;
      this.stopped = true;
      roff.budget.reprieve();
      if (first && error instanceof LimitError) roff.faults.fail("limit", error.message, error.at);
      if (first) this.attempt(() => cutDocumentShort(roff));
      return false;
    }
  }

  private open(file: InputFile, author: "user" | "foreign", named = false): DocumentReader {
    const { budget, dialect, faults } = this.roff;
    const earns = named || !this.counted.has(file.name);
    this.counted.add(file.name);
    const guarded: InputFile = {
      name: file.name,
      read() {
        try {
          return file.read();
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          const at = { file: file.name, line: reader.linesRead + 1, column: 1 };
          faults.fail("unreadable-file", `the rest of the file cannot be read: it ${error.message}`, at);
          return undefined;
        }
      },
    };
    const reader: DocumentReader = new DocumentReader(
      guarded,
      author,
      earns,
      this.citations,
      this.preprocessors,
      budget,
      (piece) => {
        if (earns) budget.earn(piece.length);
        if (author === "user") dialect.survey(piece);
      },
    );
    return reader;
  }

  private language(name: string): Language {
    let language = this.languages.get(name);
    if (!language) {
      const { hyphenation, findLanguage } = this.settings;
      const first = this.languages.size === 0;
      const english = /^(?:us|en|en[-_]us)$/i.test(name);
      if (!first) this.roff.budget.spend(100_000);
      const found = first ? hyphenation : english ? undefined : findLanguage?.(name);
      language = new Language(name, found ? HypherPatterns.of(found) : english ? "english" : undefined);
      this.languages.set(name, language);
    }
    return language;
  }
}
