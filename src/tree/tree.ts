// A document's structure. Writers know this and nothing of roff.
import type { Position } from "../diagnostics/diagnostic.ts";
import type { Drawing } from "./drawing.ts";
import type { Formula } from "./math.ts";

export interface Tree {
  /** The title line of a manual page. */
  page?: PageTitle;
  title: Inline[];
  /** Authors, institutions and dates. */
  authors: Inline[][];
  blocks: Block[];
  /** Footnotes, in the order of their calls. */
  notes: Block[][];
}

export interface PageTitle {
  name: string;
  section: string;
  date: string;
  source: string;
  volume: string;
}

export type Inline = Text | Break | Link | NoteCall | InlineMath;

export interface Text {
  kind: "text";
  text: string;
  bold: boolean;
  italic: boolean;
  /** Set in a constant-width font. */
  code: boolean;
  /** Raised or lowered by part of a line. */
  script?: "sup" | "sub";
}

export interface Break {
  kind: "break";
}

export type Target =
  | { to: "address"; address: string }
  | { to: "page"; name: string; section: string }
  | { to: "section"; title: string }
  | { to: "work"; id: string };

export interface Link {
  kind: "link";
  target: Target;
  content: Inline[];
}

export interface NoteCall {
  kind: "note";
  /** An index into the tree's notes. */
  index: number;
}

export interface InlineMath {
  kind: "math";
  formula: Formula;
  text: string;
}

export type Block = Heading | Paragraph | Listing | List | Quote | Table | Equation | Figure;

interface Placed {
  /** Where the block begins in the source. */
  place: Position;
  /** The source leaves space above it. */
  spaced: boolean;
}

export interface Heading extends Placed {
  kind: "heading";
  /** From 1. */
  level: number;
  content: Inline[];
}

export interface Paragraph extends Placed {
  kind: "paragraph";
  content: Inline[];
  style: "plain" | "centred" | "caption" | "hanging";
  /** The work that it describes, in a bibliography. */
  work?: string;
}

export interface Listing extends Placed {
  kind: "listing";
  lines: Inline[][];
  /** The columns by which a terminal indents it. */
  hang: number;
}

export interface List extends Placed {
  kind: "list";
  /** What the items' terms are. Numbers count up by one from `start`. */
  marks: "bullets" | "numbers" | "terms";
  start: number;
  items: Item[];
  /** The columns by which a terminal indents it. */
  hang: number;
}

export interface Item {
  /** A bullet, a number, or the terms that share one description. */
  terms: Inline[][];
  blocks: Block[];
  /** The columns by which a terminal indents the blocks. */
  hang: number;
  spaced: boolean;
}

export interface Quote extends Placed {
  kind: "quote";
  /** The source calls it a quotation; otherwise it is only indented. */
  quoted: boolean;
  blocks: Block[];
  /** The columns by which a terminal indents it. */
  hang: number;
}

export type Alignment = "left" | "centre" | "right";

export interface Cell {
  blocks: Block[];
  columns: number;
  rows: number;
  align: Alignment;
}

export interface Row {
  heading: boolean;
  cells: Cell[];
}

export interface Table extends Placed {
  kind: "table";
  rows: Row[];
}

export interface Equation extends Placed {
  kind: "equation";
  formula: Formula;
  text: string;
  label: string;
}

export interface Figure extends Placed {
  kind: "figure";
  lines: readonly string[];
  drawing: Drawing | undefined;
}
