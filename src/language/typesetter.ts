import type { Environment } from "../line/environment.ts";
import type { Diversion } from "../page/diversion.ts";
import type { Node } from "../page/material.ts";

/** A line of roff: the number of a passage (input/passages.ts), or ASCII text with no escape. */
export type Phrase = number | string;

export interface Formatted {
  readonly nodes: readonly Node[];
  readonly width: number;
}

/**
 * What a model that lays out its own lines, as a table does, may ask of the formatter. Each operation is over when it
 * returns: the roff that it reads and the traps that it springs have run. Lengths are in basic units.
 */
export interface Typesetter {
  readonly env: Environment;
  /** Whether lines go to a diversion. */
  readonly diverted: boolean;
  /** The vertical position on the page or in the diversion. */
  readonly position: number;
  readonly distanceToTrap: number;
  readonly pageNumber: number;

  /** Formats a phrase that starts `at` so far along its line. Changes of font outlast it. */
  format(phrase: Phrase, at?: number): Formatted;
  /** The value of the numeric expression in a passage; undefined when it is none. */
  evaluate(passage: number): number | undefined;
  /** Reads a passage of whole lines, in groff's syntax unless `asTyped` leaves that to the document. */
  read(passage: number, asTyped: boolean): void;
  /** Runs operations from a call that stands in a passage. */
  resume(operations: () => void): void;
  /** Counts as getting on through so many characters of input, which the limit on work allows for. */
  advance(characters: number): void;

  /** Each of these does what its request does. A distance is rounded, and checked against the limit. */
  selectFont(name: string): void;
  break(): void;
  indent(length?: number): void;
  space(distance: number): void;
  /** A package may have its own `ne`, which is then called. */
  need(distance: number): void;
  numberLines(on: boolean): void;
  clearFields(): void;
  columns(length: number): number;

  /** These two are for the reading layout: where a paragraph's lines start and end, and the lines that it makes. */
  margins(): [start: number, end: number];
  breakLines(paragraph: readonly Node[], firstRoom: number, room: number): Node[][];

  /** Sets nodes as one line of text. */
  putLine(nodes: readonly Node[]): void;
  divert(): Diversion;
  /** Ends a diversion, with any that were left open in it. Its material counts against the memory limit until `discard`. */
  undivert(diversion: Diversion): void;
  /** Reads back diverted material. */
  replay(material: readonly (Node | string)[], from?: number, to?: number): void;
  discard(diversion: Diversion): void;
}
