import type { Budget } from "../diagnostics/budget.ts";
import { OutputLine } from "../page/destination.ts";
import { isElastic, Kind, motion, type Node, Setting, vertical, wordSpace } from "../page/material.ts";
import type { Output } from "../page/output.ts";
import { share, Unit } from "../page/units.ts";
import { stretch } from "./adjust.ts";
import type { Alphabet } from "./alphabet.ts";
import { type Break, chooseBreak, longLine } from "./breaking.ts";
import { Adjust, type Environment } from "./environment.ts";
import { hyphenateLastWord } from "./hyphenation.ts";
import { Hyphenate, type Language } from "./language.ts";
import type { Line } from "./line.ts";

function lettersIn(nodes: readonly Node[]): number {
  return nodes.reduce((count, node) => count + node.text.length, 0);
}

/** Several times faster than `unshift`, which every line would otherwise call. */
function prepend(nodes: Node[], node: Node): void {
  let carried = node;
  for (let index = 0; index < nodes.length; index++) {
    const next = nodes[index];
    nodes[index] = carried;
    carried = next;
  }
  nodes.push(carried);
}

/** Is told of the breaks that may be faults. */
export interface BreakWatcher {
  /** A line cannot be broken to fit. */
  overfull(nodes: readonly Node[]): void;
  /** A hyphen is added at `nodes[index]`. */
  hyphenated(nodes: readonly Node[], index: number, room: number): void;
}

/** How far adjustment moves a line that is `spare` short. */
export function shift(spare: number, adjust: Adjust): number {
  return adjust === Adjust.Centre ? share(spare, 2) : adjust === Adjust.Right ? spare : 0;
}

/** Turns collected text into output lines: breaks, adjusts, numbers and marks them. */
export class Setter {
  /** The package has chosen its indents for the window, so the reading layout need not shrink them. */
  fittedIndents = false;
  /** A tab beyond the last stop is a space. groff drops it, and so joins two words. */
  readonly spacesLateTabs: boolean = false;
  /** The register `ln`; all environments share it. */
  lineNumber = 0;
  /** Odd columns go to the left and the right of lines in turn, so that no rivers form. */
  private fromRight = true;

  constructor(
    protected readonly output: Output,
    protected readonly alphabet: Alphabet,
    protected readonly budget: Budget,
    public language: Language,
    private readonly watcher: BreakWatcher,
  ) {}

  /** Settles the indent and the room of the line that is starting. */
  start(line: Line, env: Environment): void {
    line.started = true;
    line.discarding = false;
    if (line.scratch) return;
    line.indent = env.temporaryIndent ?? env.indent.value;
    env.temporaryIndent = undefined;
    line.length = env.lineLength.value;
    line.room = line.length - line.indent;
  }

  /** Outputs lines while what stands before the last node is too long or, with `spread`, while any is left. */
  breakFull(line: Line, env: Environment, unfinished: boolean, spread: boolean): void {
    if (!env.fill || line.scratch || line.tab || line.field) return;
    if (unfinished && line.unbreakable > longLine) return;
    const { nodes } = line;
    // The letters of a word that runs over many lines are each looked up and split.
    if (env.hyphenation !== 0 && !unfinished && line.width > 4 * line.room) {
      this.budget.spend(8 * lettersIn(nodes));
    }
    let first = 0;
    while (first < nodes.length && (spread || line.width - nodes[nodes.length - 1].width > line.room)) {
      if (first === 0 || nodes.length - first <= longLine) {
        this.budget.spend(nodes.length - first);
        const mode = env.hyphenation === 0 || this.isPastHyphenating(line, first) ? 0 : this.hyphenationMode(env);
        hyphenateLastWord(nodes, first, unfinished, mode, this.language, this.alphabet);
      }
      const place = chooseBreak(line, first, env);
      if (!place) {
        line.unbreakable = nodes.length - first;
        break;
      }
      first = this.breakAt(place, first, line, env);
    }
    if (first > 0) line.nodes = nodes.slice(first);
  }

  /** Outputs the lines that are full. Only a setter that collects whole paragraphs has any waiting. */
  flush(_line: Line, _env: Environment): void {}

  /** Outputs the last line of filled text. */
  finishFilled(line: Line, env: Environment): void {
    this.finish(line, env, shift(line.room - line.width, env.adjust));
  }

  /** Outputs a line as it was typed. */
  finishUnfilled(line: Line, env: Environment, adjust: Adjust): void {
    this.finish(line, env, shift(Math.max(line.room - line.width, 0), adjust));
  }

  /** A title goes out ahead of lines that are waiting for the end of a trap. */
  putTitle(nodes: Node[], width: number, env: Environment): void {
    const line = this.outputLine(nodes, width, env);
    env.hyphenatedLines = 0;
    if (this.output.traps.sprung) env.waiting.push(line);
    else this.output.current.put(line);
  }

  /** Outputs the lines that were finished while a trap waited, until another springs. */
  release(env: Environment): void {
    const { waiting } = env;
    let count = 0;
    while (count < waiting.length && !this.output.traps.sprung) this.output.current.put(waiting[count++]);
    if (count > 0) waiting.splice(0, count);
  }

  /** For a setter that collects whole paragraphs: `\p` ends the line at the space after it. False until that has come. */
  protected finishSpread(line: Line, env: Environment): boolean {
    if (!line.last || !isElastic(line.last)) return false;
    line.trimEnd();
    this.finishFilled(line, env);
    line.discarding = true;
    return true;
  }

  /** Outputs the whole line, moved right by `distance`. */
  protected finish(line: Line, env: Environment, distance: number): void {
    const { width } = line;
    env.hyphenatedLines = 0;
    this.put(line.take(), width, line.indent + distance, env);
  }

  /** Outputs the whole line with a node that says how it would have been set. */
  protected describe(line: Line, env: Environment, setting: number, adjust: Adjust): void {
    const centred = adjust === Adjust.Centre || adjust === Adjust.Right ? Setting.Centred : 0;
    line.nodes.unshift(vertical(Kind.Setting, env.indent.value - line.indent, 0, setting | centred));
    this.finish(line, env, 0);
  }

  protected outputLine(nodes: Node[], width: number, env: Environment): OutputLine {
    return new OutputLine(nodes, width, env.spacing.value, env.spaceAfter, !env.fill);
  }

  /** Whether the last word is sure to go whole to the next line of the page, since not even a letter and a hyphen fit. */
  private isPastHyphenating({ nodes, width, room }: Line, first: number): boolean {
    const at = nodes.length - 2;
    if (at < first + 2 || this.output.diversions.length > 0) return false;
    if (nodes[at].kind !== Kind.Run || nodes[at - 1] !== wordSpace || nodes[at + 1].kind !== Kind.Space) return false;
    return 4 * nodes[at].width < room && width - nodes[at + 1].width - nodes[at].width + 2 * Unit.Column > room;
  }

  private hyphenationMode(env: Environment): number {
    const mode = env.hyphenation;
    if (!(mode & Hyphenate.NotLastLine)) return mode;
    return this.output.current.distanceToTrap() <= env.spacing.value + env.spaceAfter ? 0 : mode;
  }

  /** Outputs the nodes from `first` to a break, and returns where the next line starts. */
  private breakAt({ index, width, gaps, hyphen }: Break, first: number, line: Line, env: Environment): number {
    const { nodes } = line;
    const spare = line.room - width;
    const taken = nodes.slice(first, index);
    if (spare < 0) this.watcher.overfull(taken);
    if (hyphen?.length) this.watcher.hyphenated(nodes, index, line.room);
    const extra = env.adjust === Adjust.Both && gaps > 0 ? spare : 0;
    stretch(taken, gaps, extra, this.fromRight);
    this.fromRight = !this.fromRight;
    line.width -= width;
    line.gaps -= gaps;
    if (hyphen?.length) {
      taken.push(hyphen[0]);
      line.width += hyphen[0].width;
    }
    env.hyphenatedLines = hyphen ? env.hyphenatedLines + 1 : 0;

    let next = index;
    do {
      line.width -= nodes[next].width;
      if (isElastic(nodes[next++])) line.gaps--;
    } while (next < nodes.length && isElastic(nodes[next]));
    line.inputStart -= width + extra;
    line.unbreakable = 0;
    line.started = false;
    line.discarding = true;

    this.put(taken, width + extra, line.indent + shift(spare, env.adjust), env);
    if (next < nodes.length) this.start(line, env);
    return next;
  }

  protected put(nodes: Node[], textWidth: number, indent: number, env: Environment): void {
    env.previousTextLength = textWidth;
    let width = indent + textWidth;
    width += env.margin.mark(nodes, env.lineLength.value - width);
    if (indent !== 0) prepend(nodes, motion(indent));
    if (env.numbering.counts()) {
      nodes.unshift(...env.numbering.field(this.lineNumber++));
      width += env.numbering.width;
    }
    const line = this.outputLine(nodes, width, env);
    if (env.waiting.length > 0) this.release(env);
    if (this.output.traps.sprung) env.waiting.push(line);
    else this.output.current.put(line);
  }
}
