import type { Budget } from "../diagnostics/budget.ts";
import type { Grid } from "../terminal/grid.ts";
import { emphasisBits, Mark } from "../terminal/marks.ts";
import { Kind, type Node } from "./material.ts";
import { Unit } from "./units.ts";

/** Puts formatted material on the grid, from the cell at `top` and `left`. */
export function print(grid: Grid, nodes: readonly Node[], top: number, left: number, budget: Budget): void {
  let row = top;
  let column = left;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const width = (node.width / Unit.Column) | 0;
    if (node.kind === Kind.Run) grid.put(row, column, width, node.text, node.emphasis & emphasisBits);
    else if (node.kind !== Kind.Space && node.kind !== Kind.Motion) row += printOther(grid, node, row, column, budget);
    column += width;
  }
}

/** Returns the number of rows that the node moves down. */
function printOther(grid: Grid, node: Node, row: number, column: number, budget: Budget): number {
  const { parts, height } = node.detail;
  const rows = (height / Unit.Line) | 0;
  const columns = (node.width / Unit.Column) | 0;
  switch (node.kind) {
    case Kind.Glyph:
    case Kind.Group:
      if (parts) {
        budget.enter();
        budget.spend(4 * parts.length);
        print(grid, parts, row, column, budget);
        budget.leave();
      } else grid.put(row, column, columns, node.text, Mark.Glyph | (node.emphasis & emphasisBits));
      return rows;
    case Kind.Rule:
      if (node.text === "") grid.rule(row, column, rows, columns);
      else grid.put(row, column, 1, node.text, Mark.Stroke);
      return rows;
    case Kind.Rise:
      return rows;
    case Kind.Control:
      if (node.flags !== 0) grid.put(row, column, 0, node.text, node.flags);
      return 0;
    default:
      return 0;
  }
}
