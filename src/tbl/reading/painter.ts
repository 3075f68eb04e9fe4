// Sets lines of cells and rules. Rules are characters of the line itself, so no text can fall on one.
import type { Typesetter } from "../../language/typesetter.ts";
import { dummy, motion, type Node, run } from "../../page/material.ts";
import { Unit } from "../../page/units.ts";
import { Emphasis } from "../../terminal/writer.ts";
import type { CellLine } from "./contents.ts";
import type { Plan } from "./plan.ts";

/** One line of a table. */
export interface Stripe {
  /** For each column, the line of the cell that starts in it. */
  readonly texts: (CellLine | undefined)[];
  /** For each column, whether a horizontal rule crosses it. */
  readonly ruled: boolean[];
  /** For each edge, whether a vertical rule passes. A line of rules has none, and joins those above and below it. */
  readonly bars: readonly boolean[] | undefined;
}

/** By the sum of 1 for left, 2 for right, 4 for up and 8 for down. */
const junctions = { unicode: " ───│┘└┴│┐┌┬│┤├┼", ascii: " ---|+++|+++|+++" };

/** Sets pieces of text, each at its own distance from the left of the window, as one line. */
export function putPieces(pieces: readonly CellLine[], setter: Typesetter): void {
  const line: Node[] = [dummy];
  let position = 0;
  for (const { nodes, indent, width } of pieces) {
    if (nodes.length === 0) continue;
    if (indent > position) line.push(motion((indent - position) * Unit.Column));
    for (const node of nodes) line.push(node);
    position = Math.max(indent, position) + width;
  }
  const { env } = setter;
  env.fill = false;
  setter.putLine(line);
  env.fill = true;
}

export class Painter {
  readonly dash: string;
  private readonly glyphs: string;
  private readonly starts: number[] = [];
  /** Where the rule to the left of each column, and to the right of the last, stands. */
  private readonly edges: number[] = [];
  private above: readonly boolean[] = [];
  /** A line of rules waits for the vertical rules below it. */
  private waiting: Stripe | undefined = undefined;

  constructor(
    { indent, widths, gaps }: Plan,
    unicode: boolean,
    private readonly setter: Typesetter,
  ) {
    this.glyphs = unicode ? junctions.unicode : junctions.ascii;
    this.dash = this.glyphs[3];
    let position = indent;
    gaps.forEach((gap, edge) => {
      this.edges.push(edge === 0 ? position : edge === widths.length ? position + gap - 1 : position + (gap >> 1));
      this.starts.push(position + gap);
      position += gap + (widths[edge] ?? 0);
    });
  }

  put(stripe: Stripe): void {
    const { waiting } = this;
    const { bars } = stripe;
    if (waiting && !bars && stripe.texts.every((text) => !text)) {
      // Rules that follow one another are one.
      for (const [column, ruled] of stripe.ruled.entries()) waiting.ruled[column] ||= ruled && !waiting.texts[column];
      return;
    }
    this.finish(bars ?? this.above);
    if (bars) {
      this.paint(stripe, bars, bars);
      this.above = bars;
    } else this.waiting = stripe;
  }

  finish(below: readonly boolean[] = []): void {
    if (this.waiting) this.paint(this.waiting, this.above, below);
    this.waiting = undefined;
  }

  private paint({ texts, ruled }: Stripe, up: readonly boolean[], down: readonly boolean[]): void {
    const { edges, starts } = this;
    const pieces: CellLine[] = [];
    const draw = (text: string, indent: number): void => {
      if (text !== "") pieces.push({ nodes: [run(text, Emphasis.None)], indent, width: text.length });
    };
    edges.forEach((position, edge) => {
      const arms =
        Number(ruled[edge - 1] ?? 0) + 2 * Number(ruled[edge] ?? 0) + (up[edge] ? 4 : 0) + (down[edge] ? 8 : 0);
      if (arms > 0) draw(this.glyphs[arms], position);
      const text = texts[edge];
      if (ruled[edge]) draw(this.dash.repeat(Math.max(edges[edge + 1] - position - 1, 0)), position + 1);
      else if (text) pieces.push({ ...text, indent: starts[edge] + text.indent });
    });
    putPieces(pieces, this.setter);
  }
}
