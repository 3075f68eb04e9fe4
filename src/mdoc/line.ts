import type { Engine } from "../language/engine.ts";
import { DUMMY, GUARD, type Operation, TIE, TRANSPARENT, WORD_SPACE } from "../language/operations.ts";
import { fontAt, roman } from "./fonts.ts";
import { type Content, NOTHING, Output } from "./output.ts";
import type { Page } from "./page.ts";

export type Kind = "word" | "macro" | "opening" | "closing";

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

/** The argument `|` is roman, whichever macro prints it. */
export const BAR = roman("|");

/** Whether an argument is `|`, typed or from the string Ba. */
export function isBar(text: string): boolean {
  return text === "|" || text === "\\fR|\\fP";
}

function kindOf(text: string, macros: ReadonlyMap<string, Macro>): Kind {
  if (text.length === 1) return ".,:;)]?!".includes(text) ? "closing" : "([".includes(text) ? "opening" : "word";
  return text.length <= 3 && macros.get(text)?.callable ? "macro" : "word";
}

/** `\c` ends its own argument, and leaves the rest of the line alone. */
function uninterrupted(text: string): string {
  return text.includes("\\c") ? text.replace(/\\c.*|(\\.)/g, "$1") : text;
}

/** An escape whose quoted argument, such as that of `\w'two words'`, has yet to end. */
const OPEN_ESCAPE = /^(?:[^\\]|\\[^bDhlLoRvwxXZ]|\\[bDhlLoRvwxXZ]'[^']*')*\\[bDhlLoRvwxXZ]'[^']*$/;
/** An escape is taken to run over no more arguments than this. */
const LONGEST_ESCAPE = 16;

/** For a word, a loop is faster than `includes`. */
function hasEscape(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) === 92) return true;
  return false;
}

/** The arguments, with those that one escape spans made one. */
function wholeArguments(args: readonly string[]): string[] {
  const whole: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const text = args[index];
    if (!hasEscape(text)) {
      whole.push(text);
      continue;
    }
    const open = text.includes("'") && text.length < 1000 && OPEN_ESCAPE.test(text);
    const more = open ? args.slice(index + 1, index + LONGEST_ESCAPE).findIndex((arg) => arg.includes("'")) + 1 : 0;
    whole.push(uninterrupted(more === 0 ? text : args.slice(index, index + more + 1).join(" ")));
    index += more;
  }
  return whole;
}

/**
 * One macro line. Each macro takes its own arguments and returns, and `run` calls the next, so that no
 * argument list makes the stack grow.
 */
export class Line {
  readonly page: Page;
  readonly macros: ReadonlyMap<string, Macro>;
  /** The macro that began the line. */
  readonly command: string;
  out = new Output();
  /** The font of the surrounding text, in which punctuation is set. */
  font: Operation;
  /** The rest of the line stays on one output line. */
  unbreakable = false;
  /** The next input line continues the last word of this one. */
  joined = false;
  /** The macro now running is the one that began the line. */
  leading = true;
  /** The line holds the head of a list item, or part of it. */
  head: boolean;
  /** What follows the last argument. A macro that sets it ends the text line itself. */
  ending: ((line: Line) => void) | undefined = undefined;

  private readonly texts: string[];
  private readonly kinds: Kind[];
  private index = 0;
  /** Where a one-line enclosure ends: before the closing punctuation at the end of the line. */
  private tail: number;
  /** The delimiters of one-line enclosures, by the index of the argument that they come before; outermost first. */
  private delimiters: Content[][] | undefined = undefined;
  /** It is short enough to be kept on one output line. */
  private short: boolean | undefined = undefined;
  private closingRequests: Content[] | undefined = undefined;

  constructor(page: Page, macros: ReadonlyMap<string, Macro>, command: string, args: readonly string[]) {
    this.page = page;
    this.macros = macros;
    this.command = command;
    this.head = page.lists.at(-1)?.headDiverted ?? false;
    this.texts = wholeArguments(args);
    // A heading's macro is callable on its own line only.
    const own = command === "Sh" || command === "Ss" ? command : undefined;
    this.kinds = this.texts.map((text) => (text === own ? "macro" : kindOf(text, macros)));
    this.tail = this.texts.length;
    // An enclosure also ends before the macros that act on what follows the line.
    if (this.kinds.at(-1) === "closing") while (this.kinds[this.tail - 1] === "closing") this.tail--;
    else while (this.isForward(this.tail - 1)) this.tail--;
    this.font = fontAt(page.register(".f"));
  }

  /** A line on which arguments can be tried out, leaving the page as it is. */
  trial(command: string, args: readonly string[]): Line {
    return new Line(this.page.trial(), this.macros, command, args);
  }

  /** The kind of the next argument; undefined at the end of the line. */
  get next(): Kind | undefined {
    return this.index < this.kinds.length ? this.kinds[this.index] : undefined;
  }

  /** The next argument, or nothing at the end of the line. */
  peek(): string {
    return this.texts[this.index] ?? "";
  }

  /** The remaining arguments, which stay to be taken. */
  get rest(): readonly string[] {
    return this.texts.slice(this.index);
  }

  take(): string {
    return this.index < this.texts.length ? this.texts[this.index++] : "";
  }

  /** The next argument, to be printed: with the delimiters of the enclosures that end before it. */
  takeText(): Content {
    const delimiters = this.delimiters?.[this.index];
    return delimiters ? [delimiters.reverse(), this.take()] : this.take();
  }

  /** The next argument if it is a word. */
  takeWord(): string | undefined {
    return this.next === "word" ? this.take() : undefined;
  }

  /** All remaining arguments, unparsed. */
  takeAll(): string[] {
    return this.takeUpTo(this.texts.length);
  }

  /** The remaining arguments, unparsed, but for the closing punctuation at the end of the line. */
  takeBeforeTail(): string[] {
    return this.takeUpTo(Math.max(this.index, this.tail));
  }

  private isForward(index: number): boolean {
    return index >= 0 && this.kinds[index] === "macro" && this.macros.get(this.texts[index])?.forward === true;
  }

  private takeUpTo(end: number): string[] {
    const taken = this.texts.slice(this.index, end);
    this.index = end;
    return taken;
  }

  /** Reports the remaining arguments, for which the macro has no use, and returns them. */
  refuseRest(): string {
    const text = this.takeAll().join(" ");
    if (text === "") return text;
    const shown = text.length > 40 ? `${text.slice(0, 40)}...` : text;
    this.page.roff.report("extra-argument", `.${this.command} has no use for "${shown}"; move it to a line of its own`);
    return text;
  }

  /** The same, where they can only be running text, which is printed. */
  printRest(): void {
    const text = this.refuseRest();
    if (text === "") return;
    this.out.text(text);
    this.out.newline();
  }

  /** The same, where they are as often a leftover, such as the type of the list that has ended. */
  printWords(): void {
    const text = this.refuseRest();
    if (!isWorthPrinting(text, this.page.roff.layout)) return;
    this.out.text(text);
    this.out.newline();
  }

  /** Puts a delimiter after the last argument but before the closing punctuation, inside any put there earlier. */
  closeWith(delimiter: Content): void {
    this.tail = Math.max(this.tail, this.index);
    this.delimiters ??= [];
    if (this.kinds[this.tail] !== "closing") {
      this.texts.splice(this.tail, 0, "");
      this.kinds.splice(this.tail, 0, "closing");
    }
    this.delimiters[this.tail] ??= [];
    this.delimiters[this.tail].push([delimiter, TRANSPARENT]);
  }

  /** Adds requests to follow the line's text. */
  after(...requests: Content[]): void {
    this.closingRequests ??= [];
    this.closingRequests.push(requests);
  }

  /** What separates two arguments. */
  get space(): Content {
    if (!this.page.spacing) return NOTHING;
    if (!this.unbreakable && !this.page.keepWords) return WORD_SPACE;
    this.short ??= !this.page.inWindow || this.page.fits(this.roughLength());
    return this.short ? TIE : WORD_SPACE;
  }

  /** About how many characters the line prints. A macro adds a dash or brackets, or nothing. */
  private roughLength(): number {
    return this.texts.reduce((sum, text, index) => sum + (this.kinds[index] === "macro" ? 1 : text.length + 1), 0);
  }

  /** Whether the next argument clings to the one before it. */
  get clings(): boolean {
    const { next } = this;
    return next === "closing" || (next === "macro" && this.macros.get(this.peek())?.tight === true);
  }

  /** Writes the space before the next argument, if that takes one. */
  gap(): void {
    if (this.next !== undefined && !this.clings) this.out.text(this.space);
  }

  /** Prints the opening punctuation that comes before a macro's own text. */
  openers(): void {
    while (this.next === "opening") this.out.text(this.take(), TRANSPARENT);
  }

  /** Prints the arguments up to the next macro: words in `font`, each after `prefix`, and punctuation as it is. */
  words(font?: Operation, prefix = ""): void {
    const { out } = this;
    let inFont = false;
    for (let kind = this.next; kind !== undefined && kind !== "macro"; kind = this.next) {
      if (kind === "word") {
        const text = this.take();
        if (!inFont && font) out.text(font);
        inFont = true;
        if (isBar(text)) out.text(BAR, DUMMY);
        else if (this.page.cells && text.includes("\t")) this.inCells(prefix + text);
        else out.word(prefix + text);
      } else {
        if (inFont && font) out.text(this.font);
        inFont = false;
        out.text(this.takeText(), TRANSPARENT);
      }
      if (kind !== "opening") this.gap();
    }
    if (inFont && font) out.text(this.font);
  }

  /** A tab within an argument starts the next cell of a table. */
  private inCells(text: string): void {
    for (const [index, part] of text.split("\t").entries()) {
      if (index > 0) this.nextCell();
      this.out.word(part);
    }
  }

  /** Ends a cell of a column list. */
  nextCell(): void {
    this.out.text(this.page.cells?.next() ?? "\t");
  }

  /** Prints a phrase that stands for a macro and its arguments, and the space after it. */
  phrase(text: string): void {
    this.out.unhyphenated(GUARD, text, DUMMY);
    this.gap();
  }

  /** `text` in `font`, with a return to the surrounding font. */
  styled(font: Operation, ...text: Content[]): Content {
    return [font, text, this.font];
  }

  /** Runs the macros among the remaining arguments. What no macro takes is plain text. */
  run(): void {
    this.leading = false;
    for (let kind = this.next; kind !== undefined; kind = this.next) {
      this.joined = false;
      if (kind === "macro") this.macros.get(this.take())?.run(this);
      else this.words();
    }
  }

  /** Whether the text ends in a word space. */
  get endsInSpace(): boolean {
    return this.page.spacing && !this.joined;
  }

  /** Ends the text, and writes what `after` has collected. */
  end(): void {
    if (this.endsInSpace) this.out.newline();
    if (this.closingRequests) this.out.request(this.closingRequests);
  }
}

/** To part from groff's bytes takes three words; the other layouts print one. An option is never text. */
function isWorthPrinting(text: string, layout: Engine["layout"]): boolean {
  if (text.startsWith("-")) return false;
  return /\p{L}{3}/u.test(text) && (layout !== "pages" || text.split(" ").length >= 3);
}
