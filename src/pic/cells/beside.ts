// The columns that labels need, once the rows are settled and it is known what stands beside what.
import { inset } from "../../terminal/trace.ts";
import type { Closed } from "../../tree/drawing.ts";
import { type Axis, type Need, nearest } from "./axis.ts";
import { type Block, cornersOf, type Edge, isClosed, near, type Piece, type Scene } from "./scene.ts";

const edgeOfAll = Number.POSITIVE_INFINITY;

/** The columns of a piece that are left of its place, and right of it. */
export function wings({ columns, lead }: Piece): [number, number] {
  return [(columns - 1) * lead, (columns - 1) * (1 - lead)];
}

export class Beside {
  private readonly edgesByRow = new Map<number, Edge[]>();
  private readonly known = new Map<Piece, Need<Block>[]>();

  /** `air` is the blanks between a label and its neighbour. */
  constructor(
    private readonly scene: Scene,
    private readonly rows: Axis,
    private readonly air: number,
  ) {
    for (const edge of scene.crowded ? [] : scene.edges) {
      for (let row = rows.cell(edge.low.y), last = rows.cell(edge.high.y); row <= last; row++) {
        append(this.edgesByRow, row, edge);
      }
    }
  }

  /** `shown` gives the pieces that stand for a block. A `loose` block need only be within the drawing. */
  needs(shown: (block: Block) => readonly Piece[], loose: ReadonlySet<Block>): Need<Block>[] {
    const { scene, rows, air, known } = this;
    const needs: Need<Block>[] = [];
    const byRow = new Map<number, { piece: Piece; block: Block }[]>();
    for (const block of scene.blocks) {
      const pieces = shown(block);
      const top = nearest(rows.position(block.centre.y) - (pieces.length - 1) / 2);
      for (const [n, piece] of pieces.entries()) {
        const [before, after] = wings(piece);
        needs.push({ from: -edgeOfAll, to: piece.x, cells: before, causes: [block] });
        needs.push({ from: piece.x, to: edgeOfAll, cells: after, causes: [block] });
        if (scene.crowded || block.isPoint || loose.has(block)) continue;
        const own = known.get(piece) ?? this.clearOfEdges(block, piece, top + n);
        known.set(piece, own);
        needs.push(...own);
        append(byRow, top + n, { piece, block });
      }
    }
    for (const row of byRow.values()) {
      row.sort((a, b) => a.piece.x - b.piece.x);
      for (let n = 1; n < row.length; n++) {
        const [left, right] = [row[n - 1], row[n]];
        const cells = wings(left.piece)[1] + wings(right.piece)[0] + 2 + air;
        needs.push({ from: left.piece.x, to: right.piece.x, cells, causes: [left.block, right.block] });
      }
    }
    return needs;
  }

  private clearOfEdges(block: Block, piece: Piece, row: number): Need<Block>[] {
    const { air, edgesByRow } = this;
    const [before, after] = wings(piece);
    const [middle, width] = [(piece.left + piece.right) / 2, piece.right - piece.left];
    const within = (left: number, right: number, clear: number): Need<Block>[] =>
      [
        { from: left, to: piece.x, cells: before + clear, causes: [block] },
        { from: piece.x, to: right, cells: after + clear, causes: [block] },
      ].filter(({ from, to }) => Number.isFinite(to - from));
    let [left, right] = [-edgeOfAll, edgeOfAll];
    for (const { low, high } of edgesByRow.get(row) ?? []) {
      if (high.x < middle - 0.2 * width) left = Math.max(left, high.x);
      else if (low.x > middle + 0.2 * width) right = Math.min(right, low.x);
    }
    const needs = within(left, right, 1 + air);
    if (block.holder?.kind === "ellipse") {
      const [low, high] = cornersOf(block.holder);
      needs.push(...within(low.x, high.x, 1 + air + this.curvature(block.holder, row)));
    }
    // A label on or along a line is no longer than the line.
    const isAlong = ({ low, high, shape }: Edge): boolean =>
      !isClosed(shape) && high.y - low.y < near && low.x < piece.left + near && high.x > piece.right - near;
    for (let other = row - air; other <= row + air; other++) {
      const line = edgesByRow.get(other)?.find(isAlong);
      if (line) needs.push(...within(line.low.x, line.high.x, other === row ? 2 + air : 0));
    }
    return needs;
  }

  /** The columns that an ellipse's outline takes from each end of a row. */
  private curvature(ellipse: Closed, row: number): number {
    const [top, bottom] = cornersOf(ellipse).map(({ y }) => this.rows.cell(y));
    return Math.max(...[1, 0].map((back) => inset(row - top - back, bottom - top, edgeOfAll)));
  }
}

function append<Item>(lists: Map<number, Item[]>, row: number, item: Item): void {
  const list = lists.get(row);
  if (list) list.push(item);
  else lists.set(row, [item]);
}
