import type { Budget } from "../diagnostics/budget.ts";
import {
  blank,
  breakPoint,
  Gap,
  inhibitor,
  isElastic,
  Kind,
  type Node,
  nodeSize,
  run,
  Trait,
  transparentDummy,
  wordSpace,
} from "../page/material.ts";
import type { Output } from "../page/output.ts";
import { Unit } from "../page/units.ts";
import { Mark } from "../terminal/marks.ts";
import { type Alphabet, endsSentence } from "./alphabet.ts";
import { Adjust, Environment } from "./environment.ts";
import { discretionary } from "./hyphenation.ts";
import type { Line } from "./line.ts";
import type { Setter } from "./setter.ts";

const lineEnd = blank(Kind.Space, Unit.Column, Gap.LineEnd, " ");
const emptySpace = blank(Kind.Space, 0);

/** The memory limit counts a rule or an overstrike as one node, so the rest of its size is charged as work. */
const stepsPerGroup = 80;
const stepsPerPart = 4;

function isEastAsian(node: Node | undefined): boolean {
  return node?.kind === Kind.Glyph && (node.flags & Trait.EastAsian) !== 0;
}

/** Collects words, spaces, tabs and ends of input lines into the current environment's line. */
export class Filler {
  env = new Environment("0");
  /** The environment's line or, while text is measured, a scratch one. */
  line: Line = this.env.line;

  constructor(
    readonly setter: Setter,
    private readonly output: Output,
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
  ) {}

  switchTo(env: Environment): void {
    this.env = env;
    this.line = env.line;
  }

  /** Starts the line, as even a character that prints nothing does. */
  begin(): void {
    if (!this.line.started) this.setter.start(this.line, this.env);
  }

  /** Adds a run or a glyph. */
  addText(node: Node): void {
    const { line } = this;
    if (line.interrupted) return;
    if (!line.started) this.setter.start(line, this.env);
    line.width += node.width;
    if (line.nodes.push(node) > 1000) this.budget.fit(line.nodes.length * nodeSize);
  }

  add(node: Node): void {
    const { line } = this;
    if (line.interrupted) return;
    if (!line.started) {
      if (line.discarding && isElastic(node)) return;
      this.setter.start(line, this.env);
    }
    if (node.kind === Kind.Group) this.budget.spend(stepsPerGroup + stepsPerPart * (node.detail.parts?.length ?? 0));
    line.push(node);
    if (line.nodes.length > 1000) this.budget.fit(line.nodes.length * nodeSize);
  }

  /** A role stays in the line whatever else is dropped. */
  addRole(node: Node): void {
    this.budget.fit(this.line.nodes.push(node) * nodeSize);
  }

  /** Adds finished material, such as a motion or part of a diversion, which may fill the line. */
  addMaterial(node: Node): void {
    const { line, env } = this;
    const overflows = line.started && line.width + node.width > line.room && env.fill && !line.scratch;
    if (overflows && node.kind === Kind.Run && node.text.length > 1) {
      // Such a word is hyphenated as it stands when the line fills, without its remaining letters.
      this.budget.spend(8 * node.text.length);
      for (const letter of node.text) this.addMaterial(run(letter, node.emphasis));
      return;
    }
    this.add(node);
    if (line.width > line.room || node.width < 0) this.setter.breakFull(line, env, true, false);
  }

  /** Chinese and Japanese break between characters, and have no space where input lines join. */
  addEastAsian(glyph: Node): void {
    const { line, env } = this;
    if (line.interrupted) return;
    if (line.last === lineEnd && isEastAsian(line.nodes.at(-2))) line.pop();
    const { last } = line;
    if (env.fill && last && last.kind <= Kind.Glyph && !(glyph.flags & Trait.NoLineStart)) {
      const opens = last.kind === Kind.Run ? "([{<\"'".includes(last.text.slice(-1)) : last.flags & Trait.NoLineEnd;
      if (!opens) this.addBreakPoint();
    }
    this.addText(glyph);
  }

  /** Lets the line break between an East Asian character and other text that is about to be added. */
  leaveEastAsian(code: number): void {
    const { last } = this.line;
    if (!this.env.fill || !last || !isEastAsian(last) || last.flags & Trait.NoLineEnd) return;
    if (!")]}>,.;:!?\"'".includes(String.fromCharCode(code))) this.addBreakPoint();
  }

  /** `\%`. */
  addHyphenIndicator(): void {
    const { line } = this;
    if (line.tab || line.field) return;
    const { last } = line;
    if (last?.kind !== Kind.Discretionary) {
      this.add(last && last.kind <= Kind.Glyph ? discretionary(last, this.alphabet) : inhibitor);
    }
  }

  space(): void {
    const { line, env } = this;
    if (line.interrupted) return;
    const { last } = line;
    if (last?.kind === Kind.Space) {
      const second =
        isElastic(last) &&
        last.width === env.spaceWidth &&
        endsSentence(line.nodes, line.nodes.length - 1, this.alphabet);
      if (line.widenSpace(second ? env.sentenceSpaceWidth : env.spaceWidth, " ")) return;
    }
    this.addSpace(env.spaceSize === 12 ? wordSpace : blank(Kind.Space, env.spaceWidth, 0, " "));
  }

  /** `\c`. The dummy keeps the spaces before it from being trimmed. */
  interrupt(): void {
    if (this.line.scratch) return;
    this.add(transparentDummy);
    this.line.interrupted = true;
  }

  /** Moves to the next tab stop, if there is one, over a filler character or a gap. */
  tab(filler: Node | undefined): void {
    const { line, env } = this;
    if (line.interrupted) return;
    line.closeTab();
    const position = env.lineTabs ? line.width : line.position;
    const stop = env.tabs.after(position);
    if (!stop && this.setter.spacesLateTabs && line.last && line.last.kind <= Kind.Glyph) this.space();
    if (!stop) return;
    if (!line.started) this.setter.start(line, env);
    if (filler) this.budget.spend(stepsPerGroup + (stop.position - position) / Unit.Column);
    line.openTab(stop.position - position, stop.alignment, filler);
  }

  /** Opens a field that reaches to the next tab stop, or closes the open one. */
  delimitField(): void {
    const { line, env } = this;
    if (line.interrupted) return;
    if (line.field) {
      line.closeField();
      return;
    }
    const position = env.lineTabs ? line.width : line.position;
    const stop = env.tabs.after(position);
    if (!stop) return;
    if (!line.started) this.setter.start(line, env);
    line.openField(stop.position - position);
  }

  /** `ul` and `cu`: sets the next input lines in a font; zero lines ends it. */
  underline(lines: number, font: number, spaces: boolean): void {
    const { env } = this;
    if (lines > 0) {
      env.fontBeforeUnderline = env.font.value;
      env.font.value = font;
      if (spaces) this.underlineSpaces(true);
    } else if (env.underlinedLines > 0) {
      env.font.set(env.fontBeforeUnderline);
      if (env.underlineSpaces) this.underlineSpaces(false);
    }
    env.underlinedLines = Math.max(lines, 0);
  }

  /** The end of an input line of text. */
  newline(): void {
    const { line, env } = this;
    if (env.underlinedLines === 1) this.underline(0, 0, false);
    else if (env.underlinedLines > 1) env.underlinedLines--;
    if (line.field !== undefined) line.closeField();
    if (line.tab !== undefined) line.closeTab();
    line.trimEnd();
    line.continued = line.interrupted;
    line.interrupted = false;
    if (line.continued) line.inputStart = line.width;
    else if (line.scratch || (env.fill && env.centredLines === 0 && env.rightLines === 0)) {
      this.joinLines();
      line.inputStart = line.width;
    } else this.finishUnfilled();
    if (env.inputTrapLines > 0 && !line.scratch && !(env.inputTrapSkipsInterrupted && line.continued)) {
      if (--env.inputTrapLines === 0) this.output.traps.spring(env.inputTrap);
    }
  }

  /** A break: outputs the partly filled line, adjusted only with `spread`. */
  breakLine(spread = false): void {
    const { line, env, setter } = this;
    if (this.output.awaitsPage) {
      this.output.page.begin(0);
      return;
    }
    if (line.tab !== undefined) line.closeTab();
    if (line.started && (spread || line.width > line.room)) {
      if (!line.last || !isElastic(line.last)) line.push(emptySpace);
      setter.breakFull(line, env, false, spread);
    }
    line.trimEnd();
    line.discarding = line.continued = false;
    line.inputStart = 0;
    line.field = undefined;
    if (!line.started) return;
    if (env.fill) setter.finishFilled(line, env);
    else setter.finishUnfilled(line, env, Adjust.Left);
  }

  /** An empty input line. */
  blankLine(): void {
    this.breakLine();
    this.output.spaceAfterBreak(this.env.spacing.value);
  }

  private underlineSpaces(on: boolean): void {
    this.env.underlineSpaces = on;
    this.add(blank(Kind.Control, 0, Mark.UnderlineSpaces, on ? "on" : ""));
  }

  private addBreakPoint(): void {
    this.add(breakPoint);
    if (this.line.width > this.line.room) this.setter.breakFull(this.line, this.env, false, false);
  }

  private addSpace(space: Node): void {
    const { line } = this;
    this.add(space);
    if (line.spread || line.width - space.width > line.room) {
      this.setter.breakFull(line, this.env, false, line.spread);
      line.spread = false;
    }
  }

  private joinLines(): void {
    const { line, env } = this;
    const { last } = line;
    if (isEastAsian(last) && !line.spread) {
      this.add(lineEnd);
      return;
    }
    const sentence = endsSentence(line.nodes, line.nodes.length, this.alphabet);
    const width = env.spaceWidth + (sentence ? env.sentenceSpaceWidth : 0);
    const typed = sentence ? "  " : " ";
    if (last?.kind === Kind.Space && line.widenSpace(width, typed)) return;
    this.addSpace(width === Unit.Column && !sentence ? wordSpace : blank(Kind.Space, width, 0, typed));
  }

  private finishUnfilled(): void {
    const { line, env } = this;
    let adjust = Adjust.Left;
    if (env.centredLines > 0) {
      env.centredLines--;
      adjust = Adjust.Centre;
    } else if (env.rightLines > 0) {
      env.rightLines--;
      adjust = Adjust.Right;
    }
    line.inputStart = 0;
    if (line.started) this.setter.finishUnfilled(line, env, adjust);
  }
}
