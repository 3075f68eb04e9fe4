import type { OutputLine } from "../page/destination.ts";
import { Unit } from "../page/units.ts";
import { Line } from "./line.ts";
import { Margin } from "./margin.ts";
import { Numbering } from "./numbering.ts";
import { defaultTabs, type TabStops } from "./tabs.ts";

/** Adjustment, numbered as the register `.j` shows it. An even value is a mode that `na` has turned off. */
export enum Adjust {
  Left = 0,
  Both = 1,
  Centre = 3,
  Right = 5,
}

/** A parameter that remembers its previous value, as most do. */
export class Parameter<Value> {
  previous: Value;

  constructor(public value: Value) {
    this.previous = value;
  }

  /** Without a value, goes back to the previous one. */
  set(value: Value | undefined): void {
    const next = value ?? this.previous;
    this.previous = this.value;
    this.value = next;
  }
}

/** The parameters that control text processing, and the partly filled line. */
export class Environment {
  line = new Line();
  /** Lines finished while a trap was waiting to run. */
  readonly waiting: OutputLine[] = [];

  /** A position in the font table. */
  readonly font = new Parameter(1);
  readonly size = new Parameter(10);
  readonly family = new Parameter("T");
  readonly colour = new Parameter("");
  readonly fillColour = new Parameter("");
  readonly lineLength = new Parameter(65 * Unit.Column);
  readonly titleLength = new Parameter(65 * Unit.Column);
  readonly indent = new Parameter(0);
  readonly spacing = new Parameter<number>(Unit.Line);
  readonly postSpacing = new Parameter(0);
  readonly lineSpacing = new Parameter(1);
  readonly numbering = new Numbering();
  readonly margin = new Margin();

  temporaryIndent: number | undefined = undefined;
  /** The width of the table cell that is being set, which the paragraphs of our packages keep to. */
  measure = Number.POSITIVE_INFINITY;
  /** In the reading layout, paragraphs are left whole for a table that has yet to choose its widths. */
  unbroken = false;
  fill = true;
  adjust: number = Adjust.Both;
  /** In twelfths of a space. */
  spaceSize = 12;
  sentenceSpaceSize = 12;
  tabs: TabStops = defaultTabs;
  lineTabs = false;

  hyphenation = 1;
  hyphenLineLimit = -1;
  hyphenatedLines = 0;
  hyphenationSpace = 0;
  hyphenationMargin = 0;

  /** Characters, by name; empty for none. */
  hyphenIndicator = "";
  tabCharacter = "";
  leaderCharacter = ".";
  controlCharacter = 46;
  noBreakCharacter = 39;

  /** Counts of input lines. */
  centredLines = 0;
  rightLines = 0;
  underlinedLines = 0;
  inputTrapLines = 0;

  fontBeforeUnderline = 1;
  underlineSpaces = false;
  inputTrap = "";
  /** `itc`: a line that ends in `\c` does not count. */
  inputTrapSkipsInterrupted = false;
  /** The register `.n`. */
  previousTextLength = 0;

  constructor(readonly name: string) {}

  get spaceWidth(): number {
    return ((this.spaceSize / 12) | 0) * Unit.Column;
  }

  get sentenceSpaceWidth(): number {
    return ((this.sentenceSpaceSize / 12) | 0) * Unit.Column;
  }

  /** The space after each line. */
  get spaceAfter(): number {
    return this.postSpacing.value + (this.lineSpacing.value - 1) * this.spacing.value;
  }

  /** `evc`: takes over parameters, but nothing that belongs to text already begun. */
  copy(from: Environment): void {
    for (const key of copiedParameters) Object.assign(this[key], from[key]);
    for (const key of copiedValues) Object.assign(this, { [key]: from[key] });
    this.numbering.on = false;
    this.line = new Line();
    this.temporaryIndent = undefined;
    this.centredLines = this.rightLines = this.underlinedLines = this.inputTrapLines = this.hyphenatedLines = 0;
    this.underlineSpaces = false;
  }
}

const copiedParameters = [
  "font",
  "size",
  "family",
  "colour",
  "fillColour",
  "lineLength",
  "titleLength",
  "indent",
  "spacing",
  "postSpacing",
  "lineSpacing",
  "numbering",
  "margin",
] as const;

const copiedValues = [
  "fill",
  "adjust",
  "spaceSize",
  "sentenceSpaceSize",
  "tabs",
  "lineTabs",
  "hyphenation",
  "hyphenLineLimit",
  "hyphenationSpace",
  "hyphenationMargin",
  "hyphenIndicator",
  "tabCharacter",
  "leaderCharacter",
  "controlCharacter",
  "noBreakCharacter",
  "previousTextLength",
] as const;
