import type { Position } from "../diagnostics/diagnostic.ts";
import type { Rule } from "../diagnostics/rules.ts";
import type { Engine } from "../language/engine.ts";
import type { ListKind } from "./items.ts";
import type { Line } from "./line.ts";

/** A column of the terminal, in basic units. */
export const COLUMN = 24;
/** The indent of `.D1`, `.Dl` and `-offset indent`. */
export const DISPLAY_INDENT = 6 * COLUMN;

export interface Macro {
  /** Takes its arguments from the line. A parsed macro stops at the name of the next macro. */
  run(line: Line): void;
  /** Its name among the arguments of a parsed macro calls it. */
  callable?: boolean;
  /** Its arguments are text and calls, and the line ends as a line of text does. Callable macros all are. */
  parsed?: boolean;
  /** No space comes between it and the argument before it. */
  tight?: boolean;
  /** Last on a line, it acts on the lines that follow. */
  forward?: boolean;
}

export type Macros = Record<string, Macro>;

/** Something that one macro opens and another must close. */
export interface Block {
  opener: string;
  closer: string;
  /** Where it was opened; undefined once it has been reported. */
  at: Position | undefined;
  /** Reports an end of the wrong kind that came while it was open, which is a fault of its own if the right one follows. */
  reportWrongEnd?: () => void;
}

export interface Enclosure extends Block {
  /** It has outlasted the line that opened it, so its text is being collected. */
  diverted: boolean;
}

export interface Display extends Block {
  /** The requests that undo it. */
  restore: string;
}

export interface FontBlock extends Block {
  outerFont: number;
}

export interface List extends Block {
  kind: ListKind;
  width: number;
  offset: number;
  compact: boolean;
  items: number;
  /** What a nested enumeration puts before its numbers. */
  prefix: string;
  /** How many enclosures were open around the list. */
  depth: number;
  /** The head of the current item runs on in an enclosure and is being collected. */
  headDiverted: boolean;
  /** The input line of the latest item. */
  itemLine: number;
}

export interface Reference extends Block {
  /** For each field macro, the arguments of each call. */
  fields: Map<string, string[][]>;
}

export interface Prototype extends Block {
  parameters: number;
}

/** What a SYNOPSIS has shown so far, which decides where its blank lines go. */
export class Synopsis {
  /** The hanging indent, fixed by the first macro that needs one. */
  indent = 0;
  /** `.Nm` has moved the margin by the indent for the rest of the section. */
  indented = false;
  afterFunction = false;
  afterDirective = false;
  afterVariable = false;
  afterType = false;
}

/** What the macros of one document remember between calls. */
export class Page {
  readonly roff: Engine;
  readonly macros: ReadonlyMap<string, Macro>;

  /** The first argument that `.Nm` had. */
  name = "";
  /** The first word of the heading of the current section. */
  section = "";
  /** Defined in the SYNOPSIS section only. */
  synopsis: Synopsis | undefined;
  /** The NAME section has begun, and with it the header and footer. */
  titled = false;

  /** How many macro lines have been read, and which of them ended the head of an item last. */
  calls = 0;
  headCall = -1;

  /** `.Sm`: arguments are separated by spaces. */
  spacing = true;
  /** `.Bk`: those spaces are unbreakable. */
  keepWords = false;
  /** `.An` starts a new line, once there has been an author. */
  splitAuthors = false;
  afterAuthor = false;
  /** The delimiters that `.Es` has set for `.En`. */
  delimiters: [string, string] = ["", ""];

  readonly enclosures: Enclosure[] = [];
  /** How many of them await each closing macro. They may close in any order. */
  readonly awaited = new Map<string, number>();
  readonly lists: List[] = [];
  readonly displays: Display[] = [];
  readonly fontBlocks: FontBlock[] = [];
  readonly keeps: Block[] = [];
  /** Lists that a heading has cut off or that lack their `.Bl`, whose remaining items and ends are not faults of their own. */
  abandonedLists = 0;
  reference: Reference | undefined;
  prototype: Prototype | undefined;
  private place: Position | undefined;

  constructor(roff: Engine, macros: ReadonlyMap<string, Macro>) {
    this.roff = roff;
    this.macros = macros;
  }

  /** A page on which a line can be tried out, leaving this one as it is. */
  trial(): Page {
    const page = new Page(this.roff, this.macros);
    page.name = this.name;
    page.spacing = this.spacing;
    page.delimiters = this.delimiters;
    return page;
  }

  /** Starts on another macro line. */
  nextLine(): void {
    this.calls++;
    this.place = undefined;
  }

  /** Where the macro line stands in the user's document. Finding that takes as long as the line is. */
  get position(): Position {
    this.place ??= this.roff.position();
    return this.place;
  }

  /** The value of a register, 0 when there is none. */
  register(name: string): number {
    return this.roff.register(name) ?? 0;
  }

  /** The requests for a blank line, as between paragraphs. */
  get paragraph(): string {
    return `.sp${this.need(2)}\n.ns`;
  }

  /** A further control line that keeps so many lines on one page; nothing in continuous rendering. */
  need(lines: number): string {
    return this.register("cR") ? "" : `\n.ne ${lines}`;
  }

  open(opener: string, closer: string): Block {
    return { opener, closer, at: this.position };
  }

  /** Reports a block as left open, once, at the line that opened it. */
  reportOpen(rule: Rule, block: Block): void {
    if (!block.at) return;
    this.roff.report(rule, `.${block.opener} is never closed; end it with .${block.closer}`, block.at);
    block.at = undefined;
  }

  /** Reports an end that closes nothing, unless it turns out to have been meant for the block `other`. */
  reportStray(closer: string, opener: string, other?: Block): void {
    const at = this.position;
    const message = `.${closer} has nothing to close; remove it or add the missing .${opener}`;
    const report = (): void => this.roff.report("unmatched-end", message, at);
    if (other && !other.reportWrongEnd) other.reportWrongEnd = report;
    else report();
  }
}
