// What is remembered of the constructs that one macro opens and another must close.

import type { Position } from "../diagnostics/diagnostic.ts";
import type { Content, Output } from "./output.ts";

export interface Block {
  opener: string;
  closer: string;
  /** Where it was opened; undefined once it has been reported. */
  at: Position | undefined;
  /** Reports an end of the wrong kind that came while it was open, which is a fault of its own if the right one follows. */
  reportWrongEnd?: () => void;
}

export interface Enclosure extends Block {
  /** It has outlasted the line that opened it, so its text is being collected. */
  diverted: boolean;
}

export interface Display extends Block {
  /** The requests that undo it. */
  restore: Content;
}

export interface FontBlock extends Block {
  outerFont: number;
}

/** How the items of one kind of list are set. */
export interface ListKind {
  /** The width of the heads when the list gives none. Without one, bodies are not indented. */
  width?: number;
  /** The head is fixed, and any arguments of `.It` start the body. */
  mark?(list: List): Content;
  /** Follows a head of the given width, which is the unfinished text of `out`. */
  afterHead?(out: Output, list: List, width: number, stretched: boolean): void;
}

/** What stands around and between the cells of a column list. */
export interface Cells {
  /** These two come before the first row and after the last. */
  readonly start: Content;
  readonly end: Content;
  /** Starts a row and its first cell. `texts` has the words of the cells that are on its input line. */
  row(texts: readonly string[], heading: boolean): Content;
  next(): Content;
}

export interface List extends Block {
  kind: ListKind;
  width: number;
  offset: number;
  compact: boolean;
  items: number;
  /** What a nested enumeration puts before its numbers. */
  prefix: string;
  /** How many enclosures were open around the list. */
  depth: number;
  /** The head of the current item runs on in an enclosure and is being collected. */
  headDiverted: boolean;
  /** The input line of the latest item. */
  itemLine: number;
  /** The widths that a column list gives. */
  columns: readonly number[];
  /** From the first row on, for a column list that is not set with tabs. */
  cells?: Cells;
}

export interface Reference extends Block {
  /** For each field macro, the text of each call. */
  fields: Map<string, Content[]>;
}

export interface Prototype extends Block {
  name: string;
  parameters: number;
}
