// What a typed line prints, near enough to search it, and where each printed character was typed.
import type { Change } from "./definition.ts";
import type { TypedLine } from "./typed-file.ts";

export interface Argument {
  /** With its quotes. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly quoted: boolean;
}

/** The macros that set their arguments in two fonts by turns, with no spaces. */
export const alternating = /^(?:B[IR]|I[BR]|R[BI])$/;

/** The arguments of a macro call, up to a comment. */
export function argumentsIn({ text }: TypedLine): Argument[] {
  const found: Argument[] = [];
  let at = /^.[ \t]*[^\s\\]*/.exec(text)?.[0].length ?? 0;
  const isComment = (): boolean => text[at] === "\\" && (text[at + 1] === '"' || text[at + 1] === "#");
  for (;;) {
    while (text[at] === " ") at++;
    if (at >= text.length || isComment()) return found;
    const start = at;
    const quoted = text[at] === '"';
    if (quoted) at++;
    while (at < text.length && !isComment() && (quoted ? text[at] !== '"' || text[at + 1] === '"' : text[at] !== " ")) {
      at += text[at] === "\\" || (quoted && text[at] === '"') ? 2 : 1;
    }
    const inner = text.slice(quoted ? start + 1 : start, at);
    if (quoted && text[at] === '"') at++;
    found.push({ start, end: Math.min(at, text.length), text: inner, quoted });
  }
}

const escapes =
  /\\(?:["#].*|[fFmMnk*gVY$][-+]?(?:\(..|\[[^\]\\]{0,80}\]|.)|s(?:[-+]?(?:\(..|\[[^\]]{0,9}\])|[1-3]\d|[-+]?\d)|\(..|\[[^\]\\]{0,80}\]|[AbBCDhHlLNoRSvwxXZ](.)(?:\\.|(?!\1)[^\\]){0,80}\1|z\\?.|.|$)/y;

/** Stands for what cannot be told from the line alone, such as a string. */
const unknown = "\ufffc";

/** What the escapes that the rules look for print, by what follows the backslash or by name. */
const characters: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ "-": "-", e: "\\", "\\": "\\", ".": ".", "'": "´", "`": "`", " ": " ", "~": " ", 0: " ", _: "_" },
    ...{ en: "–", em: "—", hy: "‐", mi: "−", aa: "´", ga: "`", aq: "'", dq: '"', lq: "“", rq: "”", oq: "‘", cq: "’" },
    ...{ rs: "\\", ti: "~", ha: "^", ul: "_", lB: "[", rB: "]", ba: "|", sl: "/", at: "@", "**": "*", sh: "#" },
  }),
);

function printedAs(sequence: string): string {
  if (/^\\(?:[fFmMsk&%:,/|^)c"#{}]|$)/.test(sequence)) return "";
  const name = sequence.replace(/^\\(?:\*(?=[([][lr]q))?[([]?|(?<=\[.+)\]$/g, "");
  if (/^u[\dA-F]{4}$/.test(name)) return String.fromCharCode(Number.parseInt(name.slice(1), 16));
  return characters.get(name) ?? (sequence === "\\N'45'" ? "-" : unknown);
}

/** Text without its escapes, for where no places are needed. */
export function plain(typed: string): string {
  return typed.includes("\\") ? typed.replace(new RegExp(escapes, "g"), printedAs) : typed;
}

export class Printed {
  text = "";
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly emphasised: boolean[] = [];

  constructor(readonly line: TypedLine) {
    const name = /^[.'][ \t]*([^\s\\]*)/.exec(line.text)?.[1];
    if (name === undefined) {
      this.read(0, line.text.length, false);
      return;
    }
    const joins = alternating.test(name);
    for (const [index, { start, text, quoted }] of argumentsIn(line).entries()) {
      if (index > 0 && !joins) this.add(" ", start - 1, start, false);
      const first = quoted ? start + 1 : start;
      this.read(first, first + text.length, joins ? name[index % 2] !== "R" : /^(?:[BIbi]|SB|CW)$/.test(name));
    }
  }

  /** Whether a character is in another font than roman. */
  isEmphasised(index: number): boolean {
    return this.emphasised[index];
  }

  /** A character as it was typed. */
  typed(index: number): string {
    return this.line.text.slice(this.starts[index], this.ends[index]);
  }

  /** Replaces so many printed characters. */
  change(index: number, text: string, length = 1): Change {
    return { line: this.line, start: this.starts[index], end: this.ends[index + length - 1], text };
  }

  private read(start: number, end: number, emphasis: boolean): void {
    const { text } = this.line;
    let emphasised = emphasis;
    for (let at = start; at < end; ) {
      escapes.lastIndex = at;
      const sequence = text[at] === "\\" ? (escapes.exec(text)?.[0] ?? "\\") : undefined;
      if (sequence?.[1] === "f") emphasised = !/^\\f(?:[RP1]|\[[RP1]?\])$/.test(sequence);
      const next = at + (sequence?.length ?? 1);
      const character = sequence === undefined ? text[at] : printedAs(sequence);
      if (character !== "") this.add(character, at, next, emphasised);
      at = next;
    }
  }

  private add(character: string, start: number, end: number, emphasised: boolean): void {
    this.text += character;
    this.starts.push(start);
    this.ends.push(end);
    this.emphasised.push(emphasised);
  }
}

/** The little words of English, which show that text is a sentence. */
export const littleWord =
  /^(?:an?|and|are|as|at|be|but|by|can|for|from|has|if|in|is|it|its|may|not|of|on|or|that|the|this|to|was|when|which|will|with)$/i;

/** Whether a line is part of an example: in no-fill mode, or one of mdoc's one-line displays. */
export function isListing(line: TypedLine): boolean {
  return line.region === "" && (!line.filled || line.name === "Dl");
}
