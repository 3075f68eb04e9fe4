// What a formatter holds apart from its parser.
import type { Budget } from "../diagnostics/budget.ts";
import type { Position } from "../diagnostics/diagnostic.ts";
import { Code } from "../input/codes.ts";
import type { InputFile } from "../input/file.ts";
import type { ChunkReader } from "../input/source.ts";
import { InputStack } from "../input/stack.ts";
import type { Environment } from "../line/environment.ts";
import type { Filler } from "../line/filler.ts";
import type { Language } from "../line/language.ts";
import type { Layout } from "../line/layout.ts";
import type { Line } from "../line/line.ts";
import type { Output } from "../page/output.ts";
import type { PageOptions } from "../page/page.ts";
import { Unit, wholeColumns, wholeLines } from "../page/units.ts";
import type { Device } from "../terminal/glyphs.ts";
import type { Grid } from "../terminal/grid.ts";
import type { Listener } from "../tree/roles.ts";
import type { Characters } from "./characters.ts";
import { Dialect } from "./dialect.ts";
import { Fonts } from "./fonts.ts";
import { Handovers } from "./handovers.ts";
import type { Host } from "./host.ts";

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
  /** Whether the lines of our packages are scanned once (script.ts), or read like a document's. The result is the same. */
  readonly scans: boolean;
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

/** The layers below the parser, and the settings that belong to no one part. */
export abstract class State {
  readonly host: Host;
  readonly budget: Budget;
  readonly links: boolean;
  readonly input: InputStack;
  readonly fonts: Fonts;
  readonly dialect = new Dialect();
  readonly handovers: Handovers;
  abstract readonly characters: Characters;
  abstract readonly output: Output;
  abstract readonly filler: Filler;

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
    this.host = setup.host;
    this.budget = setup.budget;
    this.links = setup.links;
    this.input = new InputStack(setup.budget);
    this.fonts = new Fonts(setup.layout !== "pages");
    this.handovers = new Handovers(setup.budget);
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
