/** The hyphenation mode of running text, to which every parsed macro returns. */
export const HYPHENATION = 4;

/** Ends a text line inside other text. The space there is wider after a sentence, and a break when not filling. */
export const NEXT_LINE = "\n\\)";

/** `\%` guards a word against hyphenation only as far as the first space or motion in it. */
const UNGUARDED = / |\\[^-&e]/;

/** The roff that one macro call returns: requests, and text lines joined by `\c` around them. */
export class Output {
  private lines = "";
  private pending = "";
  private hyphenating = true;

  /** Text in which no word could be hyphenated: spaces, punctuation, font changes, words behind `\%`. */
  text(text: string): void {
    this.pending += text;
  }

  /** Text that could be hyphenated, and must not be. Most lines have none, and so need no `.nh`. */
  unhyphenated(text: string): void {
    if (this.hyphenating) {
      this.lines += ".nh\n";
      this.hyphenating = false;
    }
    this.pending += text;
  }

  /** An argument, which is never hyphenated and ends no sentence. */
  word(text: string): void {
    if (UNGUARDED.test(text)) this.unhyphenated(`\\%${text}\\&`);
    else this.pending += `\\%${text}\\&`;
  }

  /** One or more control lines, without the last newline. */
  request(lines: string): void {
    this.interrupt();
    this.lines += `${lines}\n`;
  }

  /** Control lines that switch to another environment, whose hyphenation mode is its own. */
  switchEnvironment(lines: string): void {
    this.request(lines);
    this.hyphenating = true;
  }

  /** Ends the text line so that the next one continues its last word. */
  interrupt(): void {
    if (this.pending === "") return;
    this.lines += `\\)${this.pending}\\c\n`;
    this.pending = "";
  }

  /** Ends the text line. `\)` keeps a leading dot or space, or an empty line, from meaning anything. */
  newline(): void {
    this.lines += `\\)${this.pending}\n`;
    this.pending = "";
  }

  /** Turns hyphenation on again, given the mode that was in force before this call. */
  restoreHyphenation(mode: number | undefined): void {
    if (!this.hyphenating || mode !== HYPHENATION) this.request(`.hy ${HYPHENATION}`);
    this.hyphenating = true;
  }

  /** Whether everything so far is one unfinished line of text. */
  get isText(): boolean {
    return this.lines === "" || this.lines === ".nh\n";
  }

  /** The unfinished line of text. */
  get unfinished(): string {
    return this.pending;
  }

  /** Continues with what another output has collected. */
  append(other: Output): void {
    if (other.isText) {
      if (other.hyphenating) this.text(other.pending);
      else this.unhyphenated(other.pending);
      return;
    }
    this.interrupt();
    this.lines += other.lines;
    this.pending = other.pending;
    this.hyphenating &&= other.hyphenating;
  }

  roff(): string {
    this.interrupt();
    return this.lines;
  }
}
