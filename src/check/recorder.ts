// Notes on each typed line what the formatter made of it, for the rules that read the typed text.
import type { OpenFile } from "../input/source.ts";
import { Role } from "../input/source.ts";
import type { View } from "../language/formatter.ts";
import { Gap, Kind, type Node } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import type { BrokenWord } from "../rules/definition.ts";
import { mayBeAddress } from "../rules/hyphenated-url.ts";
import { Reading, type TypedLine } from "../rules/typed-file.ts";
import type { TypedText } from "./typed-text.ts";

type Parts = View<"env" | "fonts" | "input">;

/** A word is followed for so many nodes on each side of a break. */
const longestWord = 200;

export class Recorder {
  readonly brokenWords: BrokenWord[] = [];
  private file: OpenFile | undefined = undefined;
  private lines: readonly TypedLine[] = [];

  constructor(
    private readonly roff: Parts,
    private readonly typed: TypedText,
  ) {}

  /** The line that a file is giving now. */
  current(source = this.roff.input.top): TypedLine | undefined {
    const { file, offset, user } = source;
    if (!file || !user) return undefined;
    if (file !== this.file) {
      this.file = file;
      this.lines = this.typed.files.get(file.reader.name)?.lines ?? [];
    }
    return this.lines[file.lineAt(offset - 1) - file.lineShift - 1];
  }

  /** A line's first call is noted, not one that a condition on it makes. */
  command(line: TypedLine, name: string, isRequest: boolean): void {
    if (line.reading !== Reading.None) return;
    this.note(line, isRequest ? Reading.Request : Reading.Macro);
    line.name = name;
  }

  /** A line of text has ended, and with it those that it continues. */
  text(): void {
    for (let line = this.current(); line?.reading === Reading.None; line = line.previous) {
      this.note(line, Reading.Text);
      if (!line.previous?.continues) break;
    }
  }

  /** The output line breaks with a hyphen at `nodes[index]`. */
  hyphenated(nodes: readonly Node[], index: number, room: number): void {
    const inWord = (node: Node | undefined): boolean =>
      node !== undefined && (node.kind === Kind.Space ? (node.flags & Gap.InWord) !== 0 : node.kind !== Kind.Tie);
    const letters = ({ kind, text }: Node): string => (kind <= Kind.Glyph ? text : "");
    let before = "";
    let after = "";
    for (let at = index - 1; at > index - longestWord && inWord(nodes[at]); at--) before = letters(nodes[at]) + before;
    for (let at = index + 1; at < index + longestWord && inWord(nodes[at]); at++) after += letters(nodes[at]);
    if (before.length + after.length > 2 * longestWord || !mayBeAddress(before + after)) return;
    const source = this.roff.input.innermost(Role.File);
    const line = source && this.current(source);
    if (line && this.brokenWords.at(-1)?.line !== line)
      this.brokenWords.push({ line, before, after, room: room / Unit.Column });
  }

  private note(line: TypedLine, reading: Reading): void {
    const { env, fonts } = this.roff;
    line.reading = reading;
    line.filled = env.fill && env.centredLines === 0;
    line.font = fonts.nameAt(env.font.value);
  }
}
