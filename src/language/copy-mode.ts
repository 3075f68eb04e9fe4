import { Code, storedEscapes } from "../input/codes.ts";
import type { InputStack } from "../input/stack.ts";
import { type Node, textOf } from "../page/material.ts";
import type { Faults } from "./faults.ts";
import { interpolate } from "./interpolation.ts";
import type { Names } from "./names.ts";
import type { Registers } from "./registers.ts";
import type { State } from "./state.ts";

interface Parts extends Pick<State, "budget" | "compatible" | "escape" | "host" | "input"> {
  readonly copy: CopyMode;
  readonly faults: Faults;
  readonly names: Names;
  readonly registers: Registers;
}

const storedNewline = String.fromCharCode(Code.StoredNewline);

/** Reads input in copy mode: strings, registers and arguments are interpolated, and nothing is formatted. */
export class CopyMode {
  private readonly input: InputStack;
  /** The node that the last Code.Node stands for. */
  node: Node | undefined = undefined;
  /** The nodes met by `line` since `takeNodes`. */
  private nodes: Node[] | undefined = undefined;
  /** Whether the last `line` was cut short by the end of the input. */
  ended = false;

  constructor(private readonly roff: Parts) {
    this.input = roff.input;
  }

  /**
   * The next code. When `defining`, a concealed newline is kept as a marker, so that the lines of
   * a macro can be matched with those of its file. In a name, `\E` acts as the escape character.
   */
  next(defining = false, inName = false): number {
    const { input, roff } = this;
    for (;;) {
      const code = input.get();
      if (code !== roff.escape && (code !== Code.StoredEscape || !inName)) {
        if (code === Code.Node) this.node = input.node();
        else if (code === Code.Event) {
          input.unget();
          return Code.End;
        } else if (code === Code.StoredNewline && !defining) continue;
        return code;
      }
      let letter = input.get();
      while (inName && letter === 69) letter = input.get();
      if (letter === Code.End) return code;
      const result = this.escape(letter, defining);
      if (result !== undefined) return result;
    }
  }

  /** The rest of the line. Its newline is read, but not returned. */
  line(defining = false): string {
    const { input, roff } = this;
    let text = "";
    for (;;) {
      const source = input.top;
      const { text: all, offset: start } = source;
      const { escape: mark } = roff;
      let end = start;
      for (; end < all.length; end++) {
        const code = all.charCodeAt(end);
        if (code <= Code.Event || code === Code.StoredNewline || (code === mark && !isKept(all, end + 1))) break;
      }
      source.offset = end;
      roff.budget.fit(text.length + end - start);
      text += all.slice(start, end);
      const code = this.next(defining);
      if (code === Code.Newline || code === Code.End) {
        this.ended = code === Code.End;
        return text;
      }
      if (code === Code.Node) {
        if (!this.node) continue;
        this.nodes ??= [];
        this.nodes.push(this.node);
      }
      text += code === Code.StoredNewline ? storedNewline : String.fromCharCode(code);
    }
  }

  takeNodes(): Node[] | undefined {
    const { nodes } = this;
    this.nodes = undefined;
    return nodes;
  }

  /** The arguments of a macro, up to the newline, or of a string, up to the `]` given as `closer`. */
  arguments(closer: number = Code.Newline): string[] {
    const { input, roff } = this;
    const args: string[] = [];
    let size = 0;
    let code = this.next();
    for (;;) {
      while (code === Code.Space) code = this.next();
      if (code === closer || code === Code.Newline || code === Code.End) break;
      // Only a quote from the text that opened the argument closes it.
      const quoteDepth = code === Code.Quote ? input.top.depth : -1;
      if (quoteDepth >= 0) code = this.next();
      let text = "";
      while (code !== Code.Newline && code !== Code.End) {
        if (quoteDepth < 0) {
          if (code === Code.Space || code === closer) break;
        } else if (code === Code.Quote && (input.top.depth === quoteDepth || roff.compatible)) {
          code = this.next();
          if (code !== Code.Quote) break;
        }
        if (code === Code.Node) text += this.node ? textOf([this.node], roff.budget).replaceAll("\\", "\\e") : "";
        else text += this.stretch(code === Code.StoredQuote ? Code.Quote : code, quoteDepth >= 0, closer);
        roff.budget.fit(size + text.length);
        code = this.next();
      }
      args.push(text);
      size += text.length + 16;
    }
    if (closer !== Code.Newline && code !== closer) this.unfinished(code, "\\*[");
    return args;
  }

  /** The name after an escape such as `\n`: one character, two after `(`, or any number in brackets. */
  name(sequence: string, first = this.next(false, true), withSpaces = false): string | undefined {
    if (first > 48 && first < 91) return String.fromCharCode(first);
    if (first === 91 && !this.roff.compatible) return this.longName(sequence, withSpaces);
    if (!isNamePart(first)) return this.unfinished(first, sequence);
    if (first !== 40) return String.fromCharCode(first);
    const one = this.next(false, true);
    if (!isNamePart(one)) return this.unfinished(one, `${sequence}(`);
    const two = this.next(false, true);
    return isNamePart(two) ? String.fromCharCode(one, two) : this.unfinished(two, `${sequence}(`);
  }

  /** A name up to a `]` that was not interpolated. With `withSpaces`, a space also ends it, and is kept at its end. */
  private longName(sequence: string, withSpaces: boolean): string | undefined {
    const { top } = this.input;
    const { text, offset } = top;
    let end = offset < text.length && text.charCodeAt(offset) === Code.Private ? offset + 1 : offset;
    let code = 0;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      if (code === 93 || code <= Code.Space || code === this.roff.escape || code >= Code.FirstStored) break;
    }
    let name = text.slice(offset, end);
    top.offset = end;
    for (
      code = this.next(false, true);
      code !== 93 || this.input.top.depth > top.depth;
      code = this.next(false, true)
    ) {
      if (code === Code.Space && withSpaces && name !== "") return `${name} `;
      if (!isNamePart(code)) return this.unfinished(code, `${sequence}[`);
      name += String.fromCharCode(code);
      this.roff.budget.fit(name.length);
    }
    return name;
  }

  /** A newline that cuts an escape short still ends the line. */
  private unfinished(code: number, sequence: string): undefined {
    if (code === Code.Newline) this.input.unget();
    this.roff.faults.unfinishedEscape(sequence);
    return undefined;
  }

  /** The code that has just been read, and the ordinary characters that come next in an argument. */
  private stretch(first: number, quoted: boolean, closer: number): string {
    const { top } = this.input;
    const { text, offset } = top;
    const { escape: mark } = this.roff;
    let end = offset;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code <= Code.Event || code === Code.StoredNewline || code === Code.StoredQuote) break;
      if (code === mark && !isKept(text, end + 1)) break;
      if (quoted ? code === Code.Quote : code === Code.Space || code === closer) break;
    }
    top.offset = end;
    const direct = offset > 0 && text.charCodeAt(offset - 1) === first;
    return direct ? text.slice(offset - 1, end) : String.fromCharCode(first) + text.slice(offset, end);
  }

  /** The code that an escape stands for in copy mode, or undefined when it has been carried out. */
  private escape(letter: number, defining: boolean): number | undefined {
    const { input, roff } = this;
    if (letter === roff.escape) return letter;
    const name = String.fromCharCode(letter);
    switch (name) {
      case '"':
        return skipComment(input);
      case "#":
        if (skipComment(input) === Code.End) return Code.End;
        return defining ? Code.StoredNewline : undefined;
      case "\n":
        return defining ? Code.StoredNewline : undefined;
      case "$":
      case "*":
      case "n":
      case "g":
      case "V":
        interpolate(roff, name);
        return undefined;
      case "a":
        return Code.Leader;
      case "t":
        return Code.Tab;
      case ".":
        return Code.Dot;
    }
    const stored = storedEscapes.indexOf(name);
    if (stored < 0) {
      input.unget();
      return roff.escape;
    }
    if (stored < 2) roff.faults.brace(letter === Code.LeftBrace);
    return Code.FirstStored + stored;
  }
}

/** Whether the escape whose letter is at `at` is one of the commonest that copy mode leaves as they are. */
function isKept(text: string, at: number): boolean {
  const letter = at < text.length ? text.charCodeAt(at) : 0;
  if (letter === text.charCodeAt(at - 1)) return false;
  return letter === 102 || letter === 40 || letter === 91 || letter === 44 || letter === 47;
}

function isNamePart(code: number): boolean {
  if (code > Code.Space) return code < Code.FirstStored || code > Code.LastStored;
  return code === Code.Private || (code > Code.Leader && code < Code.Backspace);
}

/** Reads past the end of the line, and returns the code that ended it. */
export function skipComment(input: InputStack): number {
  for (;;) {
    const { top } = input;
    if (!top.nodes) {
      const end = top.text.indexOf("\n", top.offset);
      top.offset = end < 0 ? top.text.length : end;
    }
    const code = input.get();
    if (code === Code.Newline || code === Code.End) return code;
    if (code === Code.Node) input.node();
    else if (code === Code.Event) {
      input.unget();
      return Code.End;
    }
  }
}
