// The flat record of a document, between the formatter's events and the tree.
import type { Position } from "../diagnostics/diagnostic.ts";
import type { Block, InlineMath, NoteCall, Target, Text } from "./tree.ts";

/** White space that a tab or a motion made. */
export interface Gap {
  kind: "gap";
  columns: number;
  /** The column at which it ends. */
  end: number;
}

/** Spans of one link share its target. */
export type Span = (Text | NoteCall | InlineMath | Gap) & { link?: Target };

/** A role that holds text alone. Its lines share this object. */
export interface Passage {
  readonly role: "title" | "author" | "heading" | "term" | "caption" | "work";
  readonly argument: string;
  readonly place: Position;
  /** Nothing will say where it ends. */
  readonly oneLine: boolean;
}

/** An output line. A filled one is all the text from one break to the next. */
export interface Line {
  kind: "line";
  spans: Span[];
  /** The column of its first character, and that at which a second line would start. */
  first: number;
  body: number;
  /** The column after its last character. */
  end: number;
  filled: boolean;
  centred: boolean;
  /** The blank lines above it. */
  space: number;
  /** A role has begun or ended since the line before, so this one continues no paragraph. */
  fresh: boolean;
  passage: Passage | undefined;
  place: Position;
}

/** The start or end of a role that encloses blocks. */
export interface Edge {
  kind: "begin" | "end";
  role: "list" | "listing" | "quote";
}

/** A table, equation or figure. */
export interface Finished {
  kind: "block";
  block: Block;
  indent: number;
}

export type Piece = Line | Edge | Finished;

export function spanText(span: Span): string {
  return span.kind === "gap" ? " " : span.kind === "note" ? "" : span.text;
}

export function lineText({ spans }: Pick<Line, "spans">): string {
  return spans.map(spanText).join("").trim();
}
