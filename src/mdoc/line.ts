import { Output } from "./output.ts";
import type { Macro, Page } from "./page.ts";

export type Kind = "word" | "macro" | "opening" | "closing";

export const ROMAN = "\\fR";
export const ITALIC = "\\fI";
export const BOLD = "\\fB";
const FONT_ESCAPES: readonly string[] = ["\\f0", "\\f1", "\\f2", "\\f3", "\\f4"];
/** The argument `|` is roman, whichever macro prints it. */
export const BAR = "\\fR|\\fP";

export function isBar(text: string): boolean {
  return text === "|" || text === BAR;
}

function kindOf(text: string, macros: ReadonlyMap<string, Macro>): Kind {
  if (text.length === 1) return ".,:;)]?!".includes(text) ? "closing" : "([".includes(text) ? "opening" : "word";
  return text.length <= 3 && macros.get(text)?.callable ? "macro" : "word";
}

/** `\c` ends its own argument, and leaves the rest of the line alone. */
function uninterrupted(text: string): string {
  return text.includes("\\c") ? text.replace(/\\c.*|(\\.)/g, "$1") : text;
}

/**
 * One macro line. Each macro takes its own arguments and returns, and `run` calls the next, so that no
 * argument list makes the stack grow.
 */
export class Line {
  readonly page: Page;
  /** The macro that began the line. */
  readonly command: string;
  out = new Output();
  /** The font of the surrounding text, in which punctuation is set. */
  font: string;
  /** The rest of the line stays on one output line. */
  unbreakable = false;
  /** The next input line continues the last word of this one. */
  joined = false;
  /** The macro now running is the one that began the line. */
  leading = true;
  /** The line holds the head of a list item, or part of it. */
  head: boolean;
  /** What follows the last argument. A macro that sets it ends the text line itself. */
  ending: ((line: Line) => void) | undefined;

  private readonly texts: string[];
  private readonly kinds: Kind[];
  private index = 0;
  /** Where a one-line enclosure ends: before the closing punctuation at the end of the line. */
  private tail: number;
  private closingRequests = "";

  constructor(page: Page, command: string, args: readonly string[]) {
    this.page = page;
    this.command = command;
    this.head = page.lists.at(-1)?.headDiverted ?? false;
    this.texts = args.map(uninterrupted);
    // A heading's macro is callable on its own line only.
    const own = command === "Sh" || command === "Ss" ? command : undefined;
    this.kinds = args.map((text) => (text === own ? "macro" : kindOf(text, page.macros)));
    this.tail = args.length;
    // An enclosure also ends before the macros that act on what follows the line.
    if (this.kinds.at(-1) === "closing") while (this.kinds[this.tail - 1] === "closing") this.tail--;
    else while (this.isForward(this.tail - 1)) this.tail--;
    const font = page.register(".f");
    this.font = FONT_ESCAPES[font] ?? `\\f[${font}]`;
  }

  /** The kind of the next argument; undefined at the end of the line. */
  get next(): Kind | undefined {
    return this.kinds[this.index];
  }

  /** The next argument, or nothing at the end of the line. */
  peek(): string {
    return this.texts[this.index] ?? "";
  }

  take(): string {
    return this.index < this.texts.length ? this.texts[this.index++] : "";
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
    return this.kinds[index] === "macro" && this.page.macros.get(this.texts[index])?.forward === true;
  }

  private takeUpTo(end: number): string[] {
    const taken = this.texts.slice(this.index, end);
    this.index = end;
    return taken;
  }

  /** Reports the remaining arguments as lost. */
  dropRest(): void {
    const lost = this.takeAll().join(" ");
    if (lost === "") return;
    const shown = lost.length > 40 ? `${lost.slice(0, 40)}...` : lost;
    this.page.roff.report("extra-argument", `.${this.command} does not print "${shown}"; move it to a line of its own`);
  }

  /** Puts a delimiter after the last argument but before the closing punctuation, inside any put there earlier. */
  closeWith(delimiter: string): void {
    this.tail = Math.max(this.tail, this.index);
    if (this.kinds[this.tail] === "closing") {
      this.texts[this.tail] = `${delimiter}\\)${this.texts[this.tail]}`;
    } else {
      this.texts.splice(this.tail, 0, delimiter);
      this.kinds.splice(this.tail, 0, "closing");
    }
  }

  /** Adds control lines to follow the line's text. */
  after(requests: string): void {
    this.closingRequests += `${this.closingRequests && "\n"}${requests}`;
  }

  /** What separates two arguments. */
  get space(): string {
    if (!this.page.spacing) return "";
    return this.unbreakable || this.page.keepWords ? "\\~" : " ";
  }

  /** Whether the next argument clings to the one before it. */
  get clings(): boolean {
    const { next } = this;
    return next === "closing" || (next === "macro" && this.page.macros.get(this.peek())?.tight === true);
  }

  /** Writes the space before the next argument, if that takes one. */
  gap(): void {
    if (this.next !== undefined && !this.clings) this.out.text(this.space);
  }

  /** Prints the opening punctuation that comes before a macro's own text. */
  openers(): void {
    while (this.next === "opening") this.out.text(`${this.take()}\\)`);
  }

  /** Prints the arguments up to the next macro: words in `font`, each after `prefix`, and punctuation as it is. */
  words(font = "", prefix = ""): void {
    const { out } = this;
    let inFont = false;
    for (let kind = this.next; kind !== undefined && kind !== "macro"; kind = this.next) {
      const text = this.take();
      if (kind === "word") {
        if (!inFont) out.text(font);
        inFont = true;
        if (isBar(text)) out.text(`${BAR}\\&`);
        else out.word(prefix + text);
      } else {
        if (inFont && font) out.text(this.font);
        inFont = false;
        out.text(`${text}\\)`);
      }
      if (kind !== "opening") this.gap();
    }
    if (inFont && font) out.text(this.font);
  }

  /** Prints a phrase that stands for a macro and its arguments, and the space after it. */
  phrase(text: string): void {
    this.out.unhyphenated(`\\%${text}\\&`);
    this.gap();
  }

  /** `text` in `font`, with a return to the surrounding font. */
  styled(font: string, text: string): string {
    return `${font}${text}${this.font}`;
  }

  /** Runs the macros among the remaining arguments. What no macro takes is plain text. */
  run(): void {
    this.leading = false;
    for (let kind = this.next; kind !== undefined; kind = this.next) {
      this.joined = false;
      if (kind === "macro") this.page.macros.get(this.take())?.run(this);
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
