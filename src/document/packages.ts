// Loads macro packages: those that `-m` names, or the one that a document shows it needs.
import { macroFiles } from "../generated/macros.ts";
import { privateName } from "../input/codes.ts";
import type { InputFile } from "../input/file.ts";
import { type Call, type Chunk, Role } from "../input/source.ts";
import type { Formatter } from "../language/formatter.ts";
import { Script } from "../language/script.ts";
import { installMdoc } from "../mdoc/mdoc.ts";
import { detectPackage, isPaper, type Package, packageOfMacro } from "./detect.ts";
import { engineOf } from "./engine.ts";
import { isLocale, localeText } from "./locales.ts";
import { hintsAtPlan9, isResearchMacro, isResearchPage, isSixthEditionPage, wrappedTitles } from "./man-dialects.ts";

/** The names under which groff knows our packages. "manual" waits for `.TH` or `.Dd` to choose. */
const packageNames: ReadonlyMap<string, Package | "manual" | "none"> = new Map([
  ["s", "ms"],
  ["ms", "ms"],
  ["gs", "ms"],
  ["spdf", "ms"],
  ["pm", "ms"],
  ["e", "me"],
  ["me", "me"],
  ["m", "mm"],
  ["mm", "mm"],
  ["an", "manual"],
  ["man", "manual"],
  ["doc", "manual"],
  ["mdoc", "manual"],
  ["andoc", "manual"],
  ["mandoc", "manual"],
  ["none", "none"],
  ["tty-char", "none"],
  ["pspic", "none"],
  ["pdfpic", "none"],
] as const);

/** Ours are used for these names whatever `-M` offers. For any other, a package of the user's comes first. */
const reserved = /^(?:m?s|m?an|m?doc|m?andoc|none|tty-char|an-ext|tbl|www)$|\//;

/** The calls that preprocessors leave, which need no definition. */
const regionMarks = new Set(["TS", "TE", "T&", "EQ", "EN", "PS", "PE"]);

/** The macros of pictures.tmac, which serve every package. */
const pictureMacros = new Set(["PSPIC", "PDFPIC", "BP"]);

/** The work of writing a date and the names of the months. */
const localeCost = 200_000;

const scripts = new Map<string, Script>();

function scriptOf(name: string): Script | undefined {
  const text = macroFiles.get(name);
  if (text !== undefined && !scripts.has(name)) scripts.set(name, new Script(text));
  return scripts.get(name);
}

/** A macro that groff's package lacks has this name, until a document calls it without defining it. */
function spareName(macro: string): string {
  return privateName(`ts:spare-${macro}`);
}

export function isBuiltInPackage(name: string): boolean {
  return packageNames.has(name) || isLocale(name) || macroFiles.has(`${name}.tmac`);
}

/** The files that may hold a macro package, in the order in which they are tried. */
export function packageFiles(name: string): string[] {
  return [`${name}.tmac`, `tmac.${name}`];
}

export class Packages {
  /** The package that was loaded last. */
  current: Package | undefined = undefined;
  private readonly loaded = new Set<Package>();
  /** Whether `.TH` and `.Dd` load their packages. */
  private manual = false;
  /** Whether any macro of a package loads it, and which package a macro that several have belongs to. */
  private guess: Package | undefined = undefined;
  /** Whether man comes with the additions of Research Unix and Plan 9. */
  private research = false;
  private locale: string | undefined = undefined;

  constructor(private readonly roff: Formatter) {
    roff.interpreter.findPackage = this.find.bind(this);
  }

  /** Whether the document may be a paper: nothing has shown it to be a manual page. */
  get mayBePaper(): boolean {
    return isPaper(this.current) || (this.current === undefined && (this.manual ? isPaper(this.guess) : true));
  }

  /** Reads the packages that `-m` names or, when it names none, the one that the start of the document asks for. */
  start(given: readonly string[], head: string): void {
    const { dialect, faults, input, interpreter, setup } = this.roff;
    for (const name of given) {
      if (!this.loadFile(`${name}.tmac`)) {
        const file = this.userPackage(name);
        if (file) input.pushFile(setup.open(file, "foreign"));
      }
      interpreter.run();
    }
    // A language says nothing of the package.
    const names = given.filter((name) => !isLocale(name) || this.locale === undefined);
    if (names.length > 0 && !this.manual) return;
    const { wanted, titled, certain } = detectPackage(head);
    if (!titled && isSixthEditionPage(head)) {
      dialect.assumeOld();
      this.push("man/sixth.tmac");
      this.load("man");
      interpreter.run();
      return;
    }
    if (titled || !isPaper(wanted)) {
      const ownLayout = setup.layout !== "pages" && !faults.observer;
      this.research = isResearchPage(head);
      if (this.research) dialect.assumeOld();
      else this.research = ownLayout && hintsAtPlan9(head);
      for (const macro of wrappedTitles(head)) this.holdPlace(macro);
    }
    if (names.length > 0) this.guess = titled ? undefined : "man";
    else {
      this.manual = true;
      this.guess = titled ? undefined : (wanted ?? "ms");
      if (isPaper(wanted) && certain) this.load(wanted);
      interpreter.run();
    }
  }

  /** Puts one of our macro files first in the input; false when there is none of that name. */
  loadFile(name: string): boolean {
    const bare = name.replace(/^tmac\.|\.tmac$/, "");
    const known = packageNames.get(bare);
    if (!reserved.test(bare) && isBuiltInPackage(bare) && this.userPackage(bare)) return false;
    if (isLocale(bare) && bare !== name) {
      this.locale = bare;
      this.localize();
      return true;
    }
    if (known === "manual") this.manual = true;
    else if (isPaper(known)) this.load(known);
    return known !== undefined || this.push(name);
  }

  private userPackage(name: string): InputFile | undefined {
    return packageFiles(name)
      .map((each) => this.roff.host.macros(each))
      .find((each) => "read" in each);
  }

  private push(name: string): boolean {
    const script = scriptOf(name);
    if (script)
      this.pushChunk(name, { text: script.text, firstLine: 1, script: this.roff.setup.scans ? script : undefined });
    return script !== undefined;
  }

  /** Puts the settings of the language first in the input. */
  private localize(): void {
    if (this.locale === undefined) return;
    const { register } = engineOf(this.roff);
    const [year, month, day] = ["year", "mo", "dy"].map((name) => register(name) ?? 1);
    this.roff.budget.spend(localeCost);
    const text = localeText(this.locale, this.current, new Date(Date.UTC(year, month - 1, day)));
    this.pushChunk(`${this.locale}.tmac`, { text, firstLine: 1 });
  }

  private pushChunk(name: string, chunk: Chunk): void {
    const unread = [chunk];
    this.roff.input.pushFile({ name, author: "built-in", fresh: false, next: unread.pop.bind(unread) });
  }

  private load(name: Package): void {
    if (this.loaded.has(name)) return;
    this.loaded.add(name);
    this.current = name;
    this.guess = undefined;
    if (isPaper(name)) this.manual = false;
    // The input is a stack, so the translations are read after the package.
    if (isPaper(name)) this.localize();
    if (name === "mdoc") installMdoc(engineOf(this.roff));
    if (name === "man" && this.research) this.push("man/research.tmac");
    this.push(`${name}.tmac`);
  }

  /** `.TH` and `.Dd` do not exist until they are called. This gives a page something to rename before then. */
  private holdPlace(macro: string): void {
    const { names } = this.roff;
    if (!names.defined(macro)) names.bind(macro, { run: this.callTitle.bind(this, macro) });
  }

  private callTitle(macro: string, call: Call): void {
    const { names, interpreter } = this.roff;
    const name = macro === "TH" ? "man" : "mdoc";
    // The page's wrapper makes way for the package's macro, as in groff.
    if (!this.loaded.has(name)) names.remove(macro);
    interpreter.defer(() => {
      const definition = names.get(macro);
      if (definition) interpreter.invoke(definition, call);
    });
    this.load(name);
  }

  private find(macro: string): (() => void) | undefined {
    if (regionMarks.has(macro)) return () => {};
    if (this.roff.names.defined(spareName(macro))) return () => this.adopt(macro);
    if (this.current === "man" && isResearchMacro(macro)) {
      return () => {
        this.roff.interpreter.defer(() => this.adopt(macro));
        this.push("man/research.tmac");
      };
    }
    const titled = macro === "TH" ? "man" : macro === "Dd" ? "mdoc" : undefined;
    const name = (this.manual && titled) || (this.guess && packageOfMacro(macro, this.guess));
    if (!pictureMacros.has(macro) && (!name || this.loaded.has(name))) return undefined;
    return () => {
      this.roff.interpreter.defer(() => this.adopt(macro));
      if (name) this.load(name);
      else this.push("pictures.tmac");
    };
  }

  /** Gives a spare macro the name by which the document has called it. As a string, that name stays empty. */
  private adopt(macro: string): void {
    const { names, input } = this.roff;
    const spare = names.macro(spareName(macro));
    if (!spare || names.defined(macro)) return;
    names.bind(macro, { run: input.pushMacro.bind(input, spare, Role.Macro) });
  }
}
