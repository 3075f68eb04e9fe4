// Finds where the rules of a table run.
import type { Grid } from "../grid.ts";
import { isAllRules, type Row } from "../rows.ts";
import type { Pen } from "./pen.ts";

/** Each line of a double rule stands a point to one side of its place. */
const point = 3;

/** A vertical rule, from the line above row `top` to the last line of row `bottom`. */
export interface VerticalRule {
  /** Rules that never overlap share a track, which has one horizontal position. */
  readonly track: number;
  readonly top: number;
  readonly bottom: number;
  /** It starts on the line of its first row. */
  readonly lowered: boolean;
  /** It reaches into the row below, to meet a horizontal rule there. */
  readonly extended: boolean;
}

export interface VerticalRules {
  /** The position of each track. Where rules overlap, the earlier track shapes the junctions. */
  readonly tracks: number[];
  readonly rules: VerticalRule[];
}

function meetsRule({ cells }: Row, edge: number): boolean {
  return [cells[edge - 1], cells[edge]].some((cell) => cell?.kind === "rule" && cell.top === cell.bottom);
}

/** Adds the vertical rules of the rows from `first` up to `end`. */
export function findVerticalRules(
  grid: Grid,
  edges: readonly number[],
  first: number,
  end: number,
  found: VerticalRules,
): void {
  const { rows, options } = grid;
  const last = grid.columns.length;
  const allRules = (row: number): boolean => isAllRules(rows.at(row));
  const extend = (bottom: number, edge: number): boolean => {
    if (bottom + 1 === rows.length || (allRules(bottom) && bottom > 0)) return false;
    const below = rows.at(bottom + 1);
    if (below.before[0]?.kind === "rule") return false;
    return !allRules(bottom + 1) && meetsRule(below, edge);
  };
  /** Adds a track with a rule for each run of rows that are `ruled`. */
  const addTrack = (edge: number, offset: number, ruled: (bars: readonly number[]) => boolean): void => {
    const track = found.tracks.length;
    for (let bottom = first; bottom < end; bottom++) {
      const top = bottom;
      while (bottom < end && ruled(rows.outlines[bottom].bars) && !rows.isCrossed(bottom, edge)) bottom++;
      if (bottom === top) continue;
      found.tracks[track] = edges[edge] + offset;
      const lowered = allRules(top) && top < rows.length - 1;
      found.rules.push({ track, top, bottom: bottom - 1, lowered, extended: extend(bottom - 1, edge) });
    }
  };
  for (let edge = last; edge >= 0; edge--) {
    if (rows.outlines.every(({ bars }) => bars[edge] === 0)) continue;
    addTrack(edge, 0, (bars) => bars[edge] === 1);
    for (const offset of [-point, point]) addTrack(edge, offset, (bars) => bars[edge] === 2);
  }
  for (let edge = last; edge >= 0; edge--) {
    if (edge === 0 || edge === last ? options.frames > 0 : options.allbox) addTrack(edge, 0, () => true);
  }
}

/**
 * Draws the horizontal rule above row `index`. It stops short of cells that span down through it, and reaches the far
 * line of a double vertical rule.
 */
export function drawRuleAbove({ rows, columns }: Grid, edges: readonly number[], index: number, pen: Pen): void {
  if (index === rows.length) {
    pen.rule(edges[0], edges[columns.length]);
    return;
  }
  const row = rows.at(index);
  const reach = (edge: number): number =>
    row.bars[edge] === 2 || rows.outlines[index - 1]?.bars[edge] === 2 ? point : 0;
  for (let right = 0; right < columns.length; right++) {
    const left = right;
    while (right < columns.length && row.cells[right].top === index) right++;
    if (right > left) pen.rule(edges[left] - reach(left), edges[right] + reach(right));
  }
}
