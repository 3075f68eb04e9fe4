// A picture's shapes. Lengths are inches, from the top left corner, and y grows downwards.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Pen {
  readonly style: "solid" | "dashed" | "dotted" | "none";
  /** In points; undefined for the usual line. */
  readonly thickness?: number;
  readonly colour?: string;
}

export interface Fill {
  /** From 0, the colour of the paper, to 1, that of the ink. */
  readonly shade: number;
  readonly colour?: string;
}

/** A box, or an ellipse that touches the sides of that box. */
export interface Closed {
  readonly kind: "box" | "ellipse";
  readonly centre: Point;
  readonly width: number;
  readonly height: number;
  /** Of a box's corners. */
  readonly radius: number;
  readonly pen: Pen;
  readonly fill?: Fill;
}

export interface Arrowheads {
  readonly start: boolean;
  readonly end: boolean;
  readonly length: number;
  readonly width: number;
}

/** A line passes through its points. A spline joins its first and last, and the others pull it aside. */
export interface Path {
  readonly kind: "line" | "spline";
  readonly points: readonly Point[];
  readonly pen: Pen;
  readonly heads: Arrowheads;
  readonly fill?: Fill;
}

export interface Arc {
  readonly kind: "arc";
  /** Its start and end. */
  readonly points: readonly Point[];
  readonly centre: Point;
  readonly clockwise: boolean;
  readonly pen: Pen;
  readonly heads: Arrowheads;
}

export type Shape = Closed | Path | Arc;

export interface Span {
  readonly text: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** Set in a constant-width font. */
  readonly code: boolean;
}

export interface LabelLine {
  readonly spans: readonly Span[];
  /** Which part of the text stands at the label's place. */
  readonly align: "start" | "middle" | "end";
  /** How many lines below the label's place it stands: a multiple of one half. */
  readonly drop: number;
  /** In points. */
  readonly size: number;
}

/** The strings of one object. */
export interface Label {
  readonly at: Point;
  readonly lines: readonly LabelLine[];
  /** In degrees, clockwise. */
  readonly angle: number;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** In the order in which they are drawn: a filled shape hides what is under it. */
  readonly shapes: readonly Shape[];
  readonly labels: readonly Label[];
}

/** Where an arc starts, and how far it turns, in radians; clockwise is positive. */
export function sweep({ points: [start, end], centre, clockwise }: Pick<Arc, "points" | "centre" | "clockwise">): {
  from: number;
  turn: number;
  radius: number;
} {
  const from = Math.atan2(start.y - centre.y, start.x - centre.x);
  let turn = Math.atan2(end.y - centre.y, end.x - centre.x) - from;
  if (clockwise && turn < 0) turn += 2 * Math.PI;
  if (!clockwise && turn > 0) turn -= 2 * Math.PI;
  return { from, turn, radius: Math.hypot(start.x - centre.x, start.y - centre.y) };
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The inches that a typesetter's font takes for a line, near enough. */
export function printedWidth({ spans, size }: LabelLine): number {
  let ems = 0;
  for (const { text, code } of spans) {
    for (const character of text) {
      if (character >= "\u2e80") ems += 1;
      else if (code) ems += 0.6;
      else ems += /[ .,:;'!|()/fijlrtI-]/.test(character) ? 0.29 : /[A-Zmw]/.test(character) ? 0.69 : 0.48;
    }
  }
  return (ems * size) / 72;
}

/** The inches from one line of a label to the next. */
export function leading({ size }: LabelLine): number {
  return (1.2 * size) / 72;
}
