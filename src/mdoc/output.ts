import { DUMMY, END_LINE, GUARD, hyphenate, INTERRUPT, type Instruction, TRANSPARENT } from "../language/operations.ts";

/** Instructions, grouped in whatever way was convenient. */
export type Content = Instruction | readonly Content[];

export const NOTHING: readonly Content[] = [];

/** The hyphenation mode of running text, to which every parsed macro returns. */
export const HYPHENATION = 4;
const NO_HYPHENATION = hyphenate(0);

/** Ends a text line inside other text. The space there is wider after a sentence, and a break when not filling. */
export const NEXT_LINE: Content = [END_LINE, TRANSPARENT];

/** A guard keeps a word from hyphenation only as far as the first space or motion in it. */
const UNGUARDED = / |\\[^-&e]/;

function flatten(contents: readonly Content[], into: Instruction[]): void {
  for (let index = 0; index < contents.length; index++) {
    const content = contents[index];
    if (Array.isArray(content)) flatten(content, into);
    else if (content !== "") into.push(content as Instruction);
  }
}

export function joined(items: readonly Content[], separator: Content): Content {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

/** What one macro call has the engine do: requests, and lines of text that continue one another around them. */
export class Output {
  private readonly done: Instruction[] = [];
  private pending: Instruction[] = [];
  private hyphenating = true;

  /** Text in which no word could be hyphenated: spaces, punctuation, font changes, guarded words. */
  text(...content: Content[]): void {
    flatten(content, this.pending);
  }

  /** Text that could be hyphenated, and must not be. Most lines have none, and so leave the mode alone. */
  unhyphenated(...content: Content[]): void {
    if (this.hyphenating) {
      this.done.push(NO_HYPHENATION);
      this.hyphenating = false;
    }
    flatten(content, this.pending);
  }

  /** An argument, which is never hyphenated and ends no sentence. */
  word(text: string): void {
    if (UNGUARDED.test(text)) this.unhyphenated(GUARD, text, DUMMY);
    else this.pending.push(GUARD, text, DUMMY);
  }

  /** Operations that stand between lines of text. */
  request(...requests: Content[]): void {
    this.interrupt();
    flatten(requests, this.done);
  }

  /** Requests that switch to another environment, whose hyphenation mode is its own. */
  switchEnvironment(...requests: Content[]): void {
    this.request(requests);
    this.hyphenating = true;
  }

  /** Ends the text line so that the next one continues its last word. */
  interrupt(): void {
    if (this.pending.length === 0) return;
    this.pending.push(INTERRUPT);
    this.newline();
  }

  /** Ends the text line. The dummy keeps a leading dot or space, or an empty line, from meaning anything. */
  newline(): void {
    this.done.push(TRANSPARENT);
    for (let index = 0; index < this.pending.length; index++) this.done.push(this.pending[index]);
    this.done.push(END_LINE);
    this.pending = [];
  }

  /** Turns hyphenation on again, given the mode that was in force before this call. */
  restoreHyphenation(mode: number | undefined): void {
    if (!this.hyphenating || mode !== HYPHENATION) this.request(hyphenate(HYPHENATION));
    this.hyphenating = true;
  }

  /** Whether everything so far is one unfinished line of text. */
  get isText(): boolean {
    return this.done.length === 0 || (this.done.length === 1 && this.done[0] === NO_HYPHENATION);
  }

  /** The unfinished line of text. */
  get unfinished(): readonly Instruction[] {
    return this.pending;
  }

  /** Continues with what another output has collected. */
  append(other: Output): void {
    if (other.isText) {
      if (other.hyphenating) this.text(other.pending);
      else this.unhyphenated(other.pending);
      return;
    }
    this.request(other.done);
    this.pending = other.pending;
    this.hyphenating &&= other.hyphenating;
  }

  instructions(): readonly Instruction[] {
    this.interrupt();
    return this.done;
  }
}
