import { OutputLine } from "../../page/destination.ts";
import { Kind, motion, type Node, Setting, widthOf } from "../../page/material.ts";
import { Unit, wholeColumns } from "../../page/units.ts";
import { Adjust, type Environment } from "../environment.ts";
import { Hyphenate } from "../language.ts";
import type { Line } from "../line.ts";
import { Setter, shift } from "../setter.ts";
import { isUnspaced, withWordBreaks } from "../unspaced.ts";
import { withLinks, withoutRepeats } from "./addresses.ts";
import { breakParagraph, type Span } from "./breaks.ts";
import { withScripts } from "./scripts.ts";
import { crumbled, endOfWord, hyphenated } from "./words.ts";

/** A longer paragraph is broken in pieces of this width, so that memory does not grow with it. */
const longestPiece = 20_000 * Unit.Column;
/** Indents keep their size while they leave this much of the window. */
const comfortableRoom = 52 * Unit.Column;
/** A line length that leaves less than this is taken for a mistake. */
const leastRoom = 20 * Unit.Column;
/** Hyphens are tried only after a line that ends this far from the margin. */
const wideGap = 10 * Unit.Column;

/** Sets lines for `--read`: single-spaced, within the window, and with each paragraph broken as a whole. */
export class ReadSetter extends Setter {
  override readonly spacesLateTabs = true;
  /** Whether addresses and references become links. */
  links = false;
  private readonly window = this.output.page.options.window?.width ?? 0;
  private readonly unicode = this.output.page.options.window?.unicode ?? false;

  override start(line: Line, env: Environment): void {
    super.start(line, env);
    line.room = longestPiece;
  }

  override breakFull(line: Line, env: Environment, _unfinished: boolean, spread: boolean): void {
    if (!env.fill || line.scratch || line.tab || line.field) return;
    if (spread && this.finishSpread(line, env)) return;
    if (line.width > line.room) this.flush(line, env);
  }

  override flush(line: Line, env: Environment): void {
    if (env.unbroken) return;
    if (!line.started || !env.fill || line.tab || line.field || line.width <= this.roomOf(line, line.indent)) return;
    const { nodes, spans } = this.broken(line, env);
    const { width } = line;
    const rest = nodes.slice(spans.pop()?.start);
    line.take();
    this.putSpans(nodes, spans, line, env);
    if (spans.length > 0) this.start(line, env);
    line.started = true;
    for (const node of rest) line.push(node);
    line.inputStart -= width - line.width;
    // What cannot be broken is not tried again until it has doubled.
    line.room = Math.max(longestPiece, 2 * line.width);
  }

  override finishFilled(line: Line, env: Environment): void {
    if (env.unbroken) {
      this.describe(line, env, Setting.Filled, env.adjust);
      return;
    }
    const { nodes, spans } = this.broken(line, env);
    line.take();
    this.putSpans(nodes, spans, line, env);
  }

  override finishUnfilled(line: Line, env: Environment, adjust: Adjust): void {
    if (env.unbroken) {
      this.describe(line, env, 0, adjust);
      return;
    }
    const { width } = line;
    const indent = this.shrunk(line.indent);
    const spare = this.roomOf(line, line.indent) - width;
    if (spare < 0 && adjust !== Adjust.Left) {
      const { nodes, spans } = this.broken(line, env);
      line.take();
      this.putSpans(nodes, spans, line, env, adjust);
    } else
      this.put(this.links ? withLinks(line.take(), false) : line.take(), width, indent + shift(spare, adjust), env);
  }

  override putTitle(nodes: Node[], _width: number, env: Environment): void {
    super.putTitle(nodes, widthOf(nodes), env);
  }

  /** Where the lines of a paragraph start and end. */
  margins({ indent, lineLength }: Environment): [start: number, end: number] {
    const start = Math.min(this.shrunk(indent.value), this.window - Unit.Column);
    return [start, start + this.roomOf({ length: lineLength.value }, indent.value)];
  }

  /** The lines of a table cell's paragraph, with no word hyphenated. */
  breakLines(paragraph: readonly Node[], firstRoom: number, room: number): Node[][] {
    const whole = withoutRepeats(paragraph.slice());
    const linked = this.links ? withLinks(whole, true) : whole;
    if (widthOf(linked) <= firstRoom) return [linked];
    const { nodes, spans } = this.split(linked, firstRoom, room, Math.min(firstRoom, room), 0);
    return spans.map(({ start, end }) => nodes.slice(start, end));
  }

  protected override outputLine(nodes: Node[], width: number, env: Environment): OutputLine {
    return new OutputLine(nodes, width, Math.min(env.spacing.value, Unit.Line), 0, !env.fill);
  }

  /** Deep indents on the page grow at half the rate, and only so far. */
  private shrunk(indent: number): number {
    const { window } = this;
    const free = Math.max(window - (this.fittedIndents ? leastRoom : comfortableRoom), window / 5);
    if (indent <= free || this.output.diversions.length > 0) return indent;
    return wholeColumns(Math.floor(free + Math.min((indent - free) / 2, (window - free) / 3)));
  }

  private roomOf({ length }: Pick<Line, "length">, indent: number): number {
    const start = this.shrunk(indent);
    const cramped = length - start < leastRoom && this.output.diversions.length === 0;
    return Math.max((cramped ? this.window : Math.min(length, this.window)) - start, Unit.Column);
  }

  /** Narrows the gap after a hanging tag as much as the hang has shrunk, so that its text stays in line. */
  private aligned({ nodes, indent }: Line, body: number): Node[] {
    const excess = body - this.shrunk(body) - (indent - this.shrunk(indent));
    for (let index = 0, position = indent; excess > 0 && position < body && index < nodes.length; index++) {
      const { kind, width } = nodes[index];
      position += width;
      if (position === body && kind === Kind.Motion && width > Unit.Column)
        return nodes.with(index, motion(Math.max(width - excess, Unit.Column)));
    }
    return nodes;
  }

  private broken(line: Line, env: Environment): { nodes: Node[]; spans: Span[] } {
    const firstRoom = this.roomOf(line, line.indent);
    const room = this.roomOf(line, env.indent.value);
    let nodes = withScripts(withoutRepeats(this.aligned(line, env.indent.value)), this.unicode);
    if (this.links) nodes = withLinks(nodes, true);
    const width = nodes === line.nodes ? line.width : widthOf(nodes);
    if (width <= firstRoom) return { nodes, spans: [{ start: 0, end: nodes.length, hyphen: undefined, width }] };
    // On the page, a word that is too long for its indent moves left.
    const longest = this.output.diversions.length > 0 ? Math.min(firstRoom, room) : this.window;
    return this.split(nodes, firstRoom, room, longest, env.hyphenation);
  }

  private split(
    paragraph: Node[],
    firstRoom: number,
    room: number,
    longest: number,
    hyphenation: number,
  ): { nodes: Node[]; spans: Span[] } {
    this.budget.spend(2 * paragraph.length);
    const nodes = paragraph.some(isUnspaced) ? withWordBreaks(paragraph) : paragraph;
    let spans = breakParagraph(nodes, firstRoom, room, this.budget);
    const loosened = this.loosened(nodes, spans, room, longest, hyphenation);
    if (loosened) spans = breakParagraph(loosened, firstRoom, room, this.budget);
    return { nodes: loosened ?? nodes, spans };
  }

  /** Adds places to break to words that are too long, and to those that leave a wide gap. Undefined when there are none. */
  private loosened(
    nodes: Node[],
    spans: Span[],
    room: number,
    longest: number,
    hyphenation: number,
  ): Node[] | undefined {
    const mode = hyphenation && Hyphenate.NotFirstTwo | Hyphenate.NotLastTwo;
    let result: Node[] | undefined;
    let copied = 0;
    for (const [index, { start, width }] of spans.entries()) {
      const tooLong = width > longest;
      if (!tooLong && (index === 0 || room - spans[index - 1].width < wideGap)) continue;
      let end = endOfWord(nodes, start);
      // Spaces at the start of a paragraph are part of its first word.
      while (tooLong && end < spans[index].end) end = endOfWord(nodes, end + 1);
      const word = nodes.slice(start, end);
      const parts = tooLong ? crumbled(word) : hyphenated(word, mode, this.language, this.alphabet);
      if (parts === word) continue;
      this.budget.spend(8 * parts.length);
      result ??= [];
      for (; copied < start; copied++) result.push(nodes[copied]);
      for (const node of parts) result.push(node);
      copied = end;
    }
    return result?.concat(nodes.slice(copied));
  }

  private putSpans(nodes: Node[], spans: readonly Span[], line: Line, env: Environment, adjust = env.adjust): void {
    for (const { start, end, hyphen, width } of spans) {
      const indent = start === 0 ? line.indent : env.indent.value;
      const taken = nodes.slice(start, end);
      if (hyphen) taken.push(hyphen);
      const distance = shift(Math.max(this.roomOf(line, indent) - width, 0), adjust);
      this.put(taken, width, this.shrunk(indent) + distance, env);
    }
  }
}
