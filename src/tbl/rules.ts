import { type Grid, isAllRules, type Row } from "./grid.ts";
import { registers, units } from "./output.ts";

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
  readonly tracks: string[];
  readonly rules: VerticalRule[];
}

function isCrossed({ cells }: Row, edge: number): boolean {
  return edge > 0 && cells[edge - 1] === cells[edge];
}

function meetsRule({ cells }: Row, edge: number): boolean {
  return [cells[edge - 1], cells[edge]].some((cell) => cell?.kind === "rule" && cell.top === cell.bottom);
}

/** Adds the vertical rules of the rows from `first` up to `end`. */
export function findVerticalRules(grid: Grid, first: number, end: number, found: VerticalRules): void {
  const { rows, options } = grid;
  const last = grid.columns.length;
  const allRules = rows.map(isAllRules);
  const extend = (bottom: number, edge: number): boolean => {
    const below = rows[bottom + 1];
    if (!below || (allRules[bottom] && bottom > 0)) return false;
    if (below.before[0]?.kind === "rule") return false;
    return !allRules[bottom + 1] && meetsRule(below, edge);
  };
  /** Adds a track with a rule for each run of rows that are `ruled`. */
  const addTrack = (edge: number, offset: string, ruled: (row: Row) => boolean): void => {
    const track = found.tracks.length;
    for (let bottom = first; bottom < end; bottom++) {
      const top = bottom;
      while (bottom < end && ruled(rows[bottom]) && !isCrossed(rows[bottom], edge)) bottom++;
      if (bottom === top) continue;
      found.tracks[track] = units(registers.edge(edge)) + offset;
      const lowered = allRules[top] && top < rows.length - 1;
      found.rules.push({ track, top, bottom: bottom - 1, lowered, extended: extend(bottom - 1, edge) });
    }
  };
  for (let edge = last; edge >= 0; edge--) {
    addTrack(edge, "", (row) => row.bars[edge] === 1);
    for (const offset of ["-1p", "+1p"]) addTrack(edge, offset, (row) => row.bars[edge] === 2);
  }
  for (let edge = last; edge >= 0; edge--) {
    if (edge === 0 || edge === last ? options.frames > 0 : options.allbox) addTrack(edge, "", () => true);
  }
}

function line(from: string, to: string): string {
  return `\\h'|${from}'\\D'l |${to} 0'`;
}

/** A rule between two column edges. It reaches the far line of a double vertical rule in the `rows` it touches. */
export function ruleBetween(left: number, right: number, rows: readonly (Row | undefined)[]): string {
  const double = (edge: number): boolean => rows.some((row) => row?.bars[edge] === 2);
  return line(
    units(registers.edge(left)) + (double(left) ? "-1p" : ""),
    units(registers.edge(right)) + (double(right) ? "+1p" : ""),
  );
}

/** The horizontal rule above row `index`, which stops short of cells that span down through it. */
export function ruleAbove({ rows, columns }: Grid, index: number): string {
  const row = rows[index];
  if (!row) return ruleBetween(0, columns.length, []);
  let text = "\\&";
  for (let right = 0; right < columns.length; right++) {
    const left = right;
    while (right < columns.length && row.cells[right].top === index) right++;
    if (right > left) text += ruleBetween(left, right, [rows[index - 1], row]);
  }
  return text;
}
