import type { Budget } from "../diagnostics/budget.ts";
import type { Driver } from "./driver.ts";

/** How a character is shown. The values add up. */
export enum Emphasis {
  None = 0,
  Underline = 1,
  Bold = 2,
  /** Struck twice in one cell, as `bd` asks. */
  Doubled = 4,
}

export type Style = "overstrike" | "ansi" | "plain";

const backspace = 8;
const underscore = 95;
const bufferSize = 1 << 15;
/** Room for one emphasised character in any style. */
const margin = 32;
/** Terminals ignore a longer link. */
const longestTarget = 4096;

/** The sequences that turn each form of italics on and off. */
const italicCodes = {
  underline: ["\x1b[4m", "\x1b[24m"],
  italic: ["\x1b[3m", "\x1b[23m"],
  reverse: ["\x1b[7m", "\x1b[27m"],
} as const;

/** What is left of each emphasis in the overstrike style, by its value. */
function struckEmphases({ noBold, noUnderline, boldItalics }: Driver): Emphasis[] {
  const bold = noBold ? Emphasis.None : Emphasis.Bold;
  const underline = noUnderline ? Emphasis.None : Emphasis.Underline;
  const both = boldItalics === "bold" ? bold : boldItalics === "underline" ? underline : bold | underline;
  return [Emphasis.None, underline, bold, both];
}

/** Buffers that earlier documents have finished with. */
const spareBuffers: Uint8Array[] = [];

/** Turns emphasised text into the bytes of one output style. */
export class Writer {
  readonly overstrikes: boolean;
  private readonly ansi: boolean;
  private readonly buffer = spareBuffers.pop() ?? new Uint8Array(bufferSize + margin);
  private length = 0;
  /** The emphasis that ANSI codes have turned on. */
  private shown = Emphasis.None;
  private linked = false;
  private readonly struck: Emphasis[];
  private readonly italics: readonly [on: string, off: string];

  constructor(
    style: Style,
    private readonly latin1: boolean,
    private readonly sink: (bytes: Uint8Array) => void,
    private readonly budget: Budget,
    readonly driver: Driver = {},
  ) {
    this.struck = struckEmphases(driver);
    this.italics = italicCodes[driver.italics ?? "underline"];
    this.overstrikes = style === "overstrike";
    this.ansi = style === "ansi";
  }

  text(text: string, emphasis: Emphasis): void {
    if (this.ansi) this.show(emphasis);
    else if (this.overstrikes && this.struck[emphasis] !== Emphasis.None) {
      this.overstrike(text, this.struck[emphasis]);
      return;
    }
    this.raw(text);
  }

  /** The commonest case: a gap, then text with no emphasis. */
  plain(gap: number, text: string): void {
    const { buffer } = this;
    const count = text.length;
    let { length } = this;
    if (length + gap + count < bufferSize && this.shown === Emphasis.None) {
      for (let left = gap; left > 0; left--) buffer[length++] = 32;
      let index = 0;
      for (; index < count; index++) {
        const code = text.charCodeAt(index);
        if (code >= 0x80) break;
        buffer[length++] = code;
      }
      this.length = length;
      if (index < count) this.raw(text.slice(index));
    } else {
      this.spaces(gap, Emphasis.None);
      this.raw(text);
    }
  }

  spaces(count: number, emphasis: Emphasis): void {
    // grotty underlines the spaces of `cu` even under -u.
    if (emphasis !== Emphasis.None && this.overstrikes) this.overstrike(" ".repeat(count), emphasis);
    else if (emphasis !== Emphasis.None) this.text(" ".repeat(count), emphasis);
    else {
      if (this.ansi) this.show(emphasis);
      this.repeat(32, count);
    }
  }

  backspaces(count: number): void {
    this.repeat(backspace, count);
  }

  newlines(count: number): void {
    if (this.ansi) this.show(Emphasis.None);
    this.repeat(10, count);
  }

  formFeed(): void {
    this.raw("\f");
  }

  /** Starts a hyperlink, or ends one when the target is empty. The parts of one link share an `id` above 0. */
  link(target: string, id = 0): void {
    const encoded = target.replace(/[^!-~]+/g, (text) =>
      Array.from(new TextEncoder().encode(text), (byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""),
    );
    if (!this.ansi || encoded.length > longestTarget) return;
    this.control(`\x1b]8;${id > 0 ? `id=${id}` : ""};${encoded}\x1b\\`);
    this.linked = target !== "";
  }

  /** Writes what is left, and leaves the terminal as it was found, even when a limit has cut a row short. */
  finish(): void {
    if (this.ansi) this.show(Emphasis.None);
    if (this.linked) this.link("");
    this.flush();
  }

  flush(): void {
    const { length } = this;
    if (length === 0) return;
    this.length = 0;
    this.sink(this.buffer.subarray(0, length));
    this.budget.write(length);
  }

  /** Nothing may be written after this. */
  close(): void {
    spareBuffers.push(this.buffer);
  }

  private show(emphasis: Emphasis): void {
    const change = emphasis ^ this.shown;
    if (change & Emphasis.Bold) this.control(emphasis & Emphasis.Bold ? "\x1b[1m" : "\x1b[22m");
    if (change & Emphasis.Underline) this.control(this.italics[emphasis & Emphasis.Underline ? 0 : 1]);
    this.shown = emphasis;
  }

  /** Any flush may pass the output limit, so none may fall inside a control sequence. */
  private control(sequence: string): void {
    if (this.length + sequence.length >= bufferSize) this.flush();
    this.raw(sequence);
  }

  private raw(text: string): void {
    const { buffer } = this;
    let { length } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x80 && length < bufferSize) buffer[length++] = code;
      else {
        this.length = length;
        const point = text.codePointAt(index) as number;
        if (point > 0xffff) index++;
        this.encode(point);
        if (this.length >= bufferSize) this.flush();
        length = this.length;
      }
    }
    this.length = length;
  }

  private overstrike(text: string, emphasis: Emphasis): void {
    const { buffer } = this;
    const count = text.length;
    let index = 0;
    if (emphasis !== (Emphasis.Underline | Emphasis.Bold) && this.length + 3 * count < bufferSize) {
      let { length } = this;
      for (; index < count; index++) {
        const code = text.charCodeAt(index);
        if (code >= 0x80) break;
        buffer[length++] = emphasis === Emphasis.Bold ? code : underscore;
        buffer[length++] = backspace;
        buffer[length++] = code;
      }
      this.length = length;
    }
    for (; index < count; index++) {
      const point = text.codePointAt(index) as number;
      if (point > 0xffff) index++;
      if (this.length >= bufferSize) this.flush();
      if (emphasis & Emphasis.Underline) {
        buffer[this.length++] = underscore;
        buffer[this.length++] = backspace;
      }
      if (emphasis & Emphasis.Bold) {
        this.encode(point);
        buffer[this.length++] = backspace;
      }
      this.encode(point);
    }
  }

  private repeat(byte: number, count: number): void {
    for (let left = count; left > 0; left--) {
      if (this.length >= bufferSize) this.flush();
      this.buffer[this.length++] = byte;
    }
  }

  private encode(point: number): void {
    const { buffer } = this;
    if (point < 0x80) buffer[this.length++] = point;
    else if (this.latin1) buffer[this.length++] = point < 0x100 ? point : 63;
    else if (point >= 0xd800 && point <= 0xdfff) this.encode(0xfffd);
    else {
      if (point < 0x800) buffer[this.length++] = 0xc0 | (point >> 6);
      else {
        if (point < 0x10000) buffer[this.length++] = 0xe0 | (point >> 12);
        else {
          buffer[this.length++] = 0xf0 | (point >> 18);
          buffer[this.length++] = 0x80 | ((point >> 12) & 0x3f);
        }
        buffer[this.length++] = 0x80 | ((point >> 6) & 0x3f);
      }
      buffer[this.length++] = 0x80 | (point & 0x3f);
    }
  }
}
