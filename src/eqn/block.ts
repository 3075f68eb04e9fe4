// Rectangles of cells, from which a stacked equation is built.
import { Kind, motion, type Node, run } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { Emphasis } from "../terminal/writer.ts";

/** Its size is in columns, and in rows above and below its baseline. */
export interface Block {
  readonly width: number;
  readonly above: number;
  readonly below: number;
  /** Formatted text on the baseline. */
  readonly nodes?: readonly Node[];
  readonly parts?: readonly Placed[];
}

/** A block whose left edge is `x` columns to the right, and whose baseline is `y` rows down. */
export interface Placed {
  readonly block: Block;
  readonly x: number;
  readonly y: number;
}

export function heightOf({ above, below }: Block): number {
  return above + 1 + below;
}

export function gap(width: number): Block {
  return { width, above: 0, below: 0 };
}

/** Characters that draw, each one column wide. */
export function stroke(text: string): Block {
  return { width: text.length, above: 0, below: 0, nodes: [run(text, Emphasis.None)] };
}

/** The smallest block that holds these and is at least `width` wide. */
export function compose(parts: readonly Placed[], width = 0): Block {
  let [right, above, below] = [width, 0, 0];
  for (const { block, x, y } of parts) {
    right = Math.max(right, x + block.width);
    above = Math.max(above, block.above - y);
    below = Math.max(below, block.below + y);
  }
  return { width: right, above, below, parts };
}

/** Blocks side by side on one baseline. */
export function beside(blocks: readonly Block[]): Block {
  const parts: Placed[] = [];
  let x = 0;
  for (const block of blocks) {
    parts.push({ block, x, y: 0 });
    x += block.width;
  }
  return compose(parts);
}

/** `base` with a block centred over it and another under it. */
export function stack(over: Block | undefined, base: Block, under: Block | undefined): Block {
  const width = Math.max(over?.width ?? 0, base.width, under?.width ?? 0);
  const centred = (block: Block, y: number): Placed => ({ block, x: (width - block.width) >> 1, y });
  const parts = [centred(base, 0)];
  if (over) parts.push(centred(over, -base.above - 1 - over.below));
  if (under) parts.push(centred(under, base.below + 1 + under.above));
  return compose(parts);
}

/** Strokes one under another, with `above` of them above the baseline. */
export function upright(strokes: readonly string[], above: number): Block {
  const parts = strokes.map((text, row) => ({ block: stroke(text.trimEnd()), x: 0, y: row - above }));
  return compose(parts, strokes[0].length);
}

/** The rows of a block from the top. Each is as wide as the block, so that centring moves them all alike. */
export function paint(whole: Block): Node[][] {
  const inks: Placed[][] = Array.from({ length: heightOf(whole) }, () => []);
  const visit = (block: Block, x: number, y: number): void => {
    if (block.nodes) inks[y].push({ block, x, y });
    for (const part of block.parts ?? []) visit(part.block, x + part.x, y + part.y);
  };
  visit(whole, 0, whole.above);
  return inks.map((row) => {
    const nodes: Node[] = [];
    let column = 0;
    for (const { block, x } of row.sort((a, b) => a.x - b.x)) {
      if (x !== column) nodes.push(motion((x - column) * Unit.Column));
      for (const node of block.nodes ?? []) nodes.push(node);
      column = x + block.width;
    }
    if (column < whole.width) nodes.push(motion((whole.width - column) * Unit.Column));
    return nodes;
  });
}

/** A block of one row with each character replaced from `forms`; undefined if any has no form there. */
export function respell(block: Block, forms: ReadonlyMap<string, string>): Block | undefined {
  const nodes: Node[] = [];
  for (const node of paint(block)[0]) {
    if (node.kind === Kind.Run || node.kind === Kind.Glyph) {
      const letters = Array.from(node.text, (character) => forms.get(character));
      if (letters.length * Unit.Column !== node.width || letters.includes(undefined)) return undefined;
      nodes.push(run(letters.join(""), node.emphasis));
    } else if (node.kind === Kind.Group || node.kind === Kind.Rule || node.kind === Kind.Rise) return undefined;
    else nodes.push(node);
  }
  return { width: block.width, above: 0, below: 0, nodes };
}
