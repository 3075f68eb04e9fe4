// How each construct is drawn in two dimensions, from the blocks of its parts.
import { type Block, beside, compose, gap, heightOf, type Placed, stack, stroke, upright } from "./block.ts";
import type { Alignment } from "./model.ts";

const columnGap = 2;

/** The bar of a `compound` fraction overhangs the bars in it, and a short one is kept from looking like a minus. */
export function fraction(numerator: Block, denominator: Block, compound: boolean, unicode: boolean): Block {
  const width = Math.max(numerator.width, denominator.width);
  const bar = (unicode ? "─" : "-").repeat(compound || width < 2 ? width + 2 : width);
  return stack(numerator, stroke(bar), denominator);
}

/** A root with a bar over all of its body. */
export function root(body: Block, unicode: boolean): Block {
  const height = heightOf(body);
  const [short, side, foot] = unicode ? ["√", " │", "╲│"] : ["\\/", " |", "\\|"];
  const sign = height === 1 ? stroke(short) : upright([...Array(height - 1).fill(side), foot], body.above);
  const isBoxed = unicode && height > 1;
  const bar = stroke(isBoxed ? `┌${"─".repeat(body.width + 1)}` : "_".repeat(body.width + (height > 1 ? 1 : 0)));
  return compose([
    { block: sign, x: 0, y: 0 },
    { block: body, x: sign.width + (height > 1 ? 1 : 0), y: 0 },
    { block: bar, x: sign.width - (isBoxed ? 1 : 0), y: -body.above - 1 },
  ]);
}

export function tallIntegral(): Block {
  return upright(["⌠", "⎮", "⌡"], 1);
}

/** A script, and whether it is written in Unicode's small characters. */
export interface Script {
  readonly block: Block;
  readonly small: boolean;
}

/**
 * Scripts stand at the corners of a `tall` base, such as a bracket. Beside any other, small ones stay on the baseline
 * and the rest take the row above or below it.
 */
export function scripted(base: Block, tall: boolean, lower: Script | undefined, upper: Script | undefined): Block {
  const parts: Placed[] = [{ block: base, x: 0, y: 0 }];
  const offset = ({ small }: Script, extent: number): number => Math.max(tall ? extent : 0, small ? 0 : 1);
  const down = lower ? offset(lower, base.below) : 0;
  if (lower) parts.push({ block: lower.block, x: base.width, y: down + lower.block.above });
  if (upper) {
    const up = offset(upper, base.above);
    const x = base.width + (lower && up + down === 0 ? lower.block.width : 0);
    parts.push({ block: upper.block, x, y: -up - upper.block.below });
  }
  return compose(parts);
}

/** The rows of a `loose` matrix are parted by a blank one where that helps: if any is tall, or there are just two. */
export function matrix(
  columns: readonly { readonly alignment: Alignment; readonly cells: readonly Block[] }[],
  loose: boolean,
): Block {
  const rows: Placed[][] = [];
  let left = 0;
  for (const { alignment, cells } of columns) {
    const width = cells.reduce((most, cell) => Math.max(most, cell.width), 0);
    for (const [index, block] of cells.entries()) {
      const spare = width - block.width;
      rows[index] ??= [];
      rows[index].push({
        block,
        x: left + (alignment === "left" ? 0 : alignment === "right" ? spare : spare >> 1),
        y: 0,
      });
    }
    left += width + columnGap;
  }
  const blocks = rows.map((row) => compose(row));
  const blank = blocks.some((block) => heightOf(block) > 1) || (loose && blocks.length === 2) ? 1 : 0;
  const height = blocks.reduce((sum, block) => sum + heightOf(block) + blank, -blank);
  // With an odd number of rows the middle one is on the baseline; otherwise the middle of the whole is.
  const baselines: number[] = [];
  let top = 0;
  for (const block of blocks) {
    baselines.push(top + block.above);
    top += heightOf(block) + blank;
  }
  const middle = blocks.length % 2 === 1 ? baselines[blocks.length >> 1] : (height - 1) >> 1;
  return compose(blocks.map((block, index) => ({ block, x: 0, y: baselines[index] - middle })));
}

/** A body between brackets. A `padded` one has a column of space inside each. */
export function fenced(left: Block, body: Block, right: Block, padded: boolean): Block {
  const pad = (bracket: Block): Block => gap(padded && bracket.width > 0 ? 1 : 0);
  return beside([left, pad(left), body, pad(right), right]);
}
