import type { Position } from "../diagnostics/diagnostic.ts";
import type { Rule } from "../diagnostics/rules.ts";
import type { Engine } from "../language/engine.ts";
import {
  announce,
  BREAK,
  hang,
  indentBy,
  NO_SPACE,
  need,
  type Operation,
  SPACE,
  tabsEvery,
} from "../language/operations.ts";
import { Unit } from "../page/units.ts";
import type { Role } from "../tree/roles.ts";
import type { Block, Cells, Display, Enclosure, FontBlock, List, Prototype, Reference } from "./blocks.ts";
import { CODE, ROMAN } from "./fonts.ts";
import { type Content, NOTHING } from "./output.ts";

/** A column of the terminal, in basic units. */
export const COLUMN = 24;
/** The indent of `.D1`, `.Dl` and `-offset indent`. */
export const DISPLAY_INDENT = 6 * COLUMN;

/** A narrower column of text is worth giving up an indent for. */
const COMFORTABLE_ROOM = 40 * COLUMN;
const NARROW_HANG = 4 * COLUMN;

export const DEFAULT_TABS = tabsEvery(5 * COLUMN);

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

  /** Starts a line whose continuation hangs, by `indent` if there is no indent yet. */
  startLine(indent: number): Content {
    this.indent ||= indent;
    return [this.indented ? BREAK : indentBy(this.indent), hang(this.indent)];
  }
}

/** What the macros of one document remember between calls. */
export class Page {
  readonly roff: Engine;
  /** Roles are wanted, and the layout is not. */
  readonly forTree: boolean;
  /** `--read`: the text must fit the line, whatever widths the page asks for. */
  readonly inWindow: boolean;

  /** The first argument that `.Nm` had. */
  name = "";
  /** The first word of the heading of the current section. */
  section = "";
  /** The page writes `.Sh Name`, as groff 1.23 allows, so its other headings are known in any case too. */
  mixedCase = false;
  /** Defined in the SYNOPSIS section only. */
  synopsis: Synopsis | undefined = undefined;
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
  reference: Reference | undefined = undefined;
  prototype: Prototype | undefined = undefined;
  private place: Position | undefined = undefined;

  constructor(roff: Engine) {
    this.roff = roff;
    this.forTree = roff.layout === "tree";
    this.inWindow = roff.layout === "read";
  }

  /** A page on which a line can be tried out, leaving this one as it is. */
  trial(): Page {
    const page = new Page(this.roff);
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
  get paragraph(): Content {
    return [SPACE, this.need(2), NO_SPACE, this.begin("paragraph")];
  }

  /** Keeps so many lines on one page; nothing in continuous rendering. */
  need(lines: number): Content {
    return this.register("cR") ? NOTHING : need(lines * Unit.Line);
  }

  /** What parts the cells of the row being read, if tabs do not. */
  get cells(): Cells | undefined {
    return this.lists.at(-1)?.cells;
  }

  /** Whether so many characters fit on a line. Only in a window do they have to. */
  fits(length: number): boolean {
    return !this.inWindow || length * COLUMN <= this.roff.room() - (this.synopsis?.indented ? 0 : NARROW_HANG);
  }

  /** How far a list or display is set in. A narrow window has no room for more than a hint. */
  offset(width: number): number {
    const cramped = this.inWindow && this.roff.room() - width < 1.5 * COMFORTABLE_ROOM;
    return cramped ? Math.min(width, 2 * COLUMN) : width;
  }

  /** An indent of `width` or, where that would leave too little of a window for the text, of `narrow`. */
  hanging(width: number, narrow = NARROW_HANG): number {
    if (!this.inWindow) return width;
    const room = this.roff.room();
    return width > room / 4 && room - width < COMFORTABLE_ROOM ? Math.min(width, narrow) : width;
  }

  /** The font of literal text. */
  get literal(): Operation {
    return this.forTree ? CODE : ROMAN;
  }

  /** Announces a role. Its arguments are roff. */
  begin(role: Role, ...args: string[]): Content {
    return this.roff.wantsRoles()
      ? announce({ role, args: args.map((arg) => this.roff.plainText(arg).trim()) })
      : NOTHING;
  }

  end(role: Role | "table"): Content {
    return this.roff.wantsRoles() ? announce({ role: "end", of: role }) : NOTHING;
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
