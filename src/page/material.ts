import type { Budget } from "../diagnostics/budget.ts";
import { Emphasis } from "../terminal/writer.ts";
import { Unit } from "./units.ts";

/** The kinds of formatted material. Those up to `Motion` can be part of a word. */
export enum Kind {
  /** Ordinary characters in one font, each one column wide. */
  Run,
  /** Any other character, with its own width and properties. */
  Glyph,
  /** `\&`. */
  Dummy,
  /** `\)`, which does not hide the end of a sentence. */
  TransparentDummy,
  /** `\~`: stretches like a space, but is no place to break. */
  Tie,
  Motion,
  /** A place to break. Its text is the spaces as they were typed. */
  Space,
  /** A place to break with the hyphen that is its one part. */
  Discretionary,
  /** `\%` before a word. */
  Inhibitor,
  /** A vertical motion. Its flags are the distance before it was rounded to whole lines. */
  Rise,
  /** Parts that are set as one thing. */
  Group,
  /** A drawn line. */
  Rule,
  /** A switch for the terminal; its flags are the Mark. */
  Control,
  /** `\x`: extra space before (negative) or after the line. */
  ExtraSpace,
  /** In a diversion, the spacing that a line had: its height before, its flags after. */
  LineSpacing,
  /** In a diversion, space between lines. */
  DivertedSpace,
  /** `\?`: input that is read when the diversion that holds it is. */
  Embedded,
  /** For the tree: an announcement, which is its payload. */
  Role,
  /** For the tree: how the line was set. Its flags are a Setting, and its height the indent of further lines. */
  Setting,
}

/** The flags of a Setting. */
export enum Setting {
  Filled = 1,
  Centred = 2,
  /** Made by `tl`. */
  Title = 4,
}

/** Added to the emphasis of text in a constant-width font, where a layout wants to know. A terminal does not show it. */
export const fixedPitch = 8;

/** The flags of a Space, Tie or Motion. */
export enum Gap {
  /** Its width is settled: it neither stretches nor vanishes at a break. */
  Fixed = 1,
  /** `\:`, which is inside a word. */
  InWord = 2,
  /** Made by a tab. */
  Tab = 4,
  /** `unformat` has marked it to be read as the space or tab that it came from. */
  Unformatted = 8,
  /** Made by the end of an input line. */
  LineEnd = 16,
}

/** The flags of a Glyph, as `cflags` numbers them. */
export enum Trait {
  EndsSentence = 1,
  BreakBefore = 2,
  BreakAfter = 4,
  OverlapsHorizontally = 8,
  OverlapsVertically = 16,
  Transparent = 32,
  BreakAnywhere = 64,
  EastAsian = 1024,
  NoLineEnd = 2048,
  NoLineStart = 4096,
}

/** What few nodes need, kept apart so that words stay small. */
export class Detail {
  constructor(
    readonly height: number,
    readonly parts: readonly Node[] | undefined,
    readonly name: string,
    /** The hyphenation code, or "" for a character that is no letter. */
    readonly letter: string,
    readonly payload: unknown = undefined,
  ) {}
}

const noDetail = new Detail(0, undefined, "", "");

/** A piece of a line. Nodes never change, so lines, diversions and caches can share them. */
export class Node {
  readonly width: number;

  constructor(
    readonly kind: Kind,
    width: number,
    readonly text: string,
    readonly emphasis: Emphasis,
    readonly flags: number,
    readonly detail: Detail,
  ) {
    // After a single width of -0, V8 would keep the width of every node in a box of its own.
    this.width = width | 0;
  }
}

/** What a node weighs against the memory limit, in characters. */
export const nodeSize = 12;

export function run(text: string, emphasis: Emphasis): Node {
  return new Node(Kind.Run, text.length * Unit.Column, text, emphasis, 0, noDetail);
}

export function blank(kind: Kind, width: number, flags = 0, text = ""): Node {
  return new Node(kind, width, text, Emphasis.None, flags, noDetail);
}

export function motion(width: number): Node {
  return blank(Kind.Motion, width);
}

export function vertical(kind: Kind, height: number, width = 0, flags = 0): Node {
  return new Node(kind, width, "", Emphasis.None, flags, new Detail(height, undefined, "", ""));
}

/** Parts set one after another; what follows starts `width` right of and `height` below the first. */
export function group(parts: readonly Node[], width: number, height = 0, kind = Kind.Group): Node {
  return new Node(kind, width, "", Emphasis.None, 0, new Detail(height, parts, "", ""));
}

export function carrier(payload: unknown): Node {
  return new Node(Kind.Role, 0, "", Emphasis.None, 0, new Detail(0, undefined, "", "", payload));
}

export const dummy = blank(Kind.Dummy, 0);
export const transparentDummy = blank(Kind.TransparentDummy, 0);
export const inhibitor = blank(Kind.Inhibitor, 0);
export const wordSpace = blank(Kind.Space, Unit.Column, 0, " ");
/** A place to break that takes no room. */
export const breakPoint = blank(Kind.Space, 0, Gap.Fixed);
const fixedSpaces = [1, 2, 3, 4].map((columns) => blank(Kind.Space, columns * Unit.Column, Gap.Fixed, " "));

/** Whether a node stretches when the line is adjusted, and vanishes at a break. */
export function isElastic({ kind, flags }: Node): boolean {
  return (kind === Kind.Space || kind === Kind.Tie) && (flags & Gap.Fixed) === 0;
}

/** An elastic node with its width settled. */
export function settle(node: Node, extra: number): Node {
  if (node === wordSpace && extra >= 0 && extra < fixedSpaces.length * Unit.Column) {
    return fixedSpaces[extra / Unit.Column];
  }
  return blank(node.kind, node.width + extra, node.flags | Gap.Fixed, node.text);
}

/** The characters that material shows, with its gaps as spaces. */
export function textOf(nodes: readonly Node[], budget: Budget): string {
  let text = "";
  budget.spend(4 * nodes.length);
  for (const node of nodes) {
    if (isInk(node)) {
      text += node.detail.parts ? textOf(node.detail.parts, budget) : node.text;
    } else if (node.width > 0) text += " ";
  }
  return text;
}

export function widthOf(nodes: readonly Node[]): number {
  let width = 0;
  for (const node of nodes) width += node.width;
  return width;
}

export function isInk({ kind }: Node): boolean {
  return kind === Kind.Run || kind === Kind.Glyph || kind === Kind.Group;
}
