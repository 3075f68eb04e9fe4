import type { Budget } from "../diagnostics/budget.ts";
import type { Position } from "../diagnostics/diagnostic.ts";
import { Code } from "../input/codes.ts";
import type { InputFile } from "../input/file.ts";
import type { ChunkReader } from "../input/source.ts";
import { InputStack } from "../input/stack.ts";
import type { Environment } from "../line/environment.ts";
import { Filler } from "../line/filler.ts";
import type { Language } from "../line/language.ts";
import type { Layout } from "../line/layout.ts";
import type { Line } from "../line/line.ts";
import { ReadSetter } from "../line/reading/read-setter.ts";
import { Setter } from "../line/setter.ts";
import { TreeSetter } from "../line/tree-setter.ts";
import { Output } from "../page/output.ts";
import type { PageOptions } from "../page/page.ts";
import { Unit, wholeColumns, wholeLines } from "../page/units.ts";
import type { Device } from "../terminal/glyphs.ts";
import type { Grid } from "../terminal/grid.ts";
import type { Listener } from "../tree/roles.ts";
import { Arguments } from "./arguments.ts";
import { Characters } from "./characters.ts";
import { CopyMode } from "./copy-mode.ts";
import { Dialect } from "./dialect.ts";
import { Expression } from "./expression.ts";
import { Faults } from "./faults.ts";
import { Fonts } from "./fonts.ts";
import { Handovers } from "./handovers.ts";
import type { Host } from "./host.ts";
import { Interpreter } from "./interpreter.ts";
import { Lexer } from "./lexer.ts";
import { Names, type Request } from "./names.ts";
import { Registers } from "./registers.ts";
import { Structure } from "./structure.ts";
import { Text } from "./text.ts";

/** What a formatter is built from. */
export interface Setup {
  readonly host: Host;
  readonly budget: Budget;
  readonly grid: Grid;
  readonly device: Device;
  readonly page: PageOptions;
  readonly links: boolean;
  readonly layout: Layout;
  /** Takes the document's structure and lines, in place of the page. */
  readonly listener: Listener | undefined;
  readonly requests: ReadonlyMap<string, Request>;
  /** Makes a file ready to be read: cleans it, and translates its tables and equations. */
  open(file: InputFile, author: "user" | "foreign"): ChunkReader;
  /** Puts one of our macro files first in the input; false when there is none of that name. */
  loadBuiltIn(name: string): boolean;
  /** The hyphenation language of this name. */
  language(name: string): Language;
}

/** How a diversion was begun. */
interface OpenDiversion {
  readonly append: boolean;
  readonly modern: boolean;
  /** The line that a box has set aside. */
  readonly line: Line | undefined;
  /** The user's request, unless a package made it. */
  readonly at: Position | undefined;
}

/** Thrown by `ex` and `ab`: the rest of the input is dropped. */
export class Exit extends Error {
  constructor(readonly aborted: boolean) {
    super();
  }
}

/** One document's formatter: its parts, and the state that belongs to none of them. */
export class Roff {
  readonly host: Host;
  readonly budget: Budget;
  readonly links: boolean;
  readonly input: InputStack;
  readonly lexer: Lexer;
  readonly copy: CopyMode;
  readonly expression: Expression;
  readonly args: Arguments;
  readonly text: Text;
  readonly interpreter: Interpreter;
  readonly faults: Faults;
  readonly names: Names;
  readonly registers: Registers;
  readonly characters: Characters;
  readonly fonts: Fonts;
  readonly dialect = new Dialect();
  readonly output: Output;
  readonly filler: Filler;
  readonly structure: Structure;
  readonly handovers: Handovers;

  /** The escape character; negative when escapes are off. */
  escape: number = Code.Backslash;
  /** `ecs`. */
  savedEscape: number = Code.Backslash;
  /** `-C` and `cp`. */
  compatibleMode = false;
  /** `troff` and `nroff`: which of the conditions t and n holds. */
  typesetter = false;
  /** `pc`: a character's name, or empty for none. */
  pageCharacter = "%";
  /** `em`. */
  endMacro = "";
  /** The results of `ie` that await their `el`. */
  readonly pendingElse: boolean[] = [];
  readonly environments = new Map<string, Environment>();
  readonly environmentStack: Environment[] = [];
  readonly diverting: OpenDiversion[] = [];
  readonly colours = new Set<string>();
  /** Files that `open` has opened. */
  readonly streams = new Map<string, { write(text: string): void; close(): void }>();

  constructor(readonly setup: Setup) {
    const { budget } = setup;
    this.host = setup.host;
    this.budget = budget;
    this.links = setup.links;
    this.fonts = new Fonts(setup.layout !== "pages");
    this.input = new InputStack(budget);
    this.lexer = new Lexer(this);
    this.copy = new CopyMode(this);
    this.expression = new Expression(this);
    this.args = new Arguments(this);
    this.text = new Text(this);
    this.interpreter = new Interpreter(this);
    this.faults = new Faults(this);
    this.names = new Names(setup.requests, budget);
    this.registers = new Registers(this);
    this.characters = new Characters(setup.device, budget, (definition) => this.text.format(definition).nodes);
    this.output = new Output(setup.grid, this.interpreter, setup.page, budget);
    const Chosen = { pages: Setter, read: ReadSetter, tree: TreeSetter }[setup.layout];
    const setter = new Chosen(this.output, this.characters, budget, setup.language("us"), this.faults);
    if (setter instanceof ReadSetter) setter.links = setup.links;
    this.filler = new Filler(setter, this.output, this.characters, budget);
    this.structure = new Structure(this, setup.listener);
    this.handovers = new Handovers(budget);
    this.environments.set("0", this.filler.env);
  }

  get env(): Environment {
    return this.filler.env;
  }

  /** Whether the text being read has AT&T syntax. Our own packages never do. */
  get compatible(): boolean {
    return this.compatibleMode && !this.input.top.modern;
  }

  /** A horizontal distance in whole columns, checked against the limit. */
  columns(length: number): number {
    this.budget.reach(length / Unit.Column);
    return wholeColumns(length);
  }

  /** A vertical distance in whole lines, checked against the limit. */
  lines(length: number): number {
    this.budget.reach(length / Unit.Line);
    return wholeLines(length);
  }
}
