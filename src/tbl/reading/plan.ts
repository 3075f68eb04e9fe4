// Shares the window among the columns, or finds that they do not fit in it.
import type { Grid } from "../grid.ts";
import type { Span } from "../rows.ts";
import type { Need, Sample, Survey } from "./survey.ts";

/** Where the table may stand: from its indent, or at a pinch from further left, up to `end`. */
export interface Room {
  readonly indent: number;
  readonly end: number;
}

export interface Plan {
  readonly indent: number;
  readonly widths: readonly number[];
  /** The space to the left of each column, and to the right of the last. */
  readonly gaps: readonly number[];
  /** Whether vertical rules are drawn. */
  readonly barred: boolean;
}

/** A column of prose is hard to read when it is narrower. A short cell may take up to `fewLines` in place of that. */
export const narrowestProse = 18;
const fewLines = 3;
/** A cell of this width stays on one line. */
const neverBroken = 8;
const tightGap = 2;
const widestGap = 8;
/** What a line of any cell costs beside a line of the table, so that short cells stay whole. */
const brokenCost = 0.5;

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** The width of a run of columns, with the gaps inside it. */
export function widthAcross({ widths, gaps }: Pick<Plan, "widths" | "gaps">, { left, right }: Span): number {
  return left === right ? widths[left] : sum(widths.slice(left, right + 1)) + sum(gaps.slice(left + 1, right + 1));
}

/** A rule has a space on each side of it that faces text. */
function gapsOf({ columns, rows, options }: Grid, barred: boolean, widest: number): number[] {
  return Array.from({ length: columns.length + 1 }, (_, edge) => {
    const outer = edge === 0 || edge === columns.length;
    const boxed = outer ? options.frames > 0 : options.allbox;
    if (barred && (boxed || rows.outlines.some(({ bars }) => bars[edge] > 0))) return outer ? 2 : 3;
    return outer ? 0 : Math.max(Math.min(columns[edge - 1].separation, widest), 1);
  });
}

function comfortable({ least, body }: Need): number {
  return Math.max(least, Math.min(body, neverBroken), Math.min(Math.ceil(body / fewLines), narrowestProse));
}

/** The lines that a cell takes when each is filled in turn. */
function heightOf(sample: Sample, width: number): number {
  let height = 0;
  for (const words of sample) {
    height++;
    for (let at = 0, used = 0; at < words.length; at += 2) {
      if (at > 0 && used + words[at] > width) [height, used] = [height + 1, 0];
      used += words[at] + words[at + 1];
    }
  }
  return height;
}

class Planner {
  constructor(
    private readonly grid: Grid,
    private readonly survey: Survey,
    private readonly room: Room,
    private readonly spend: (steps: number) => void,
  ) {}

  /** No line is broken. The widths that the format asks for are kept if they fit. */
  unbroken(asked: ReadonlyMap<number, number>): Plan | undefined {
    const { grid, survey, room } = this;
    const natural = survey.columns.map((need) => need.natural);
    const wanted = natural.map((width, column) => Math.max(width, asked.get(column) ?? 0));
    const equal = wanted.reduce((widest, width, column) => Math.max(widest, grid.columns[column].equal ? width : 0), 0);
    const gaps = gapsOf(grid, true, widestGap);
    for (const widths of [wanted.map((width, column) => (grid.columns[column].equal ? equal : width)), natural]) {
      this.widenUnderSpans(widths, gaps, ({ natural }) => natural);
      if (sum(widths) + sum(gaps) <= room.end - room.indent) return { indent: room.indent, widths, gaps, barred: true };
    }
    return undefined;
  }

  /** Cells wrap. The table moves left only as far as it must. */
  wrapped(barred: boolean): Plan | undefined {
    const { survey, room } = this;
    const gaps = gapsOf(this.grid, barred, tightGap);
    const widths = survey.columns.map(comfortable);
    this.widenUnderSpans(widths, gaps, comfortable);
    const indent = Math.min(room.indent, room.end - sum(widths) - sum(gaps));
    if (indent < 0) return undefined;
    const spare = (): number => room.end - indent - sum(widths) - sum(gaps);
    this.shareOut(widths, spare());
    // What is left goes to the cells that were not sampled.
    for (const { left, natural } of survey.columns)
      widths[left] += Math.max(Math.min(natural - widths[left], spare()), 0);
    this.widenUnderSpans(widths, gaps, (need) => Math.min(need.natural, widthAcross({ widths, gaps }, need) + spare()));
    return { indent, widths, gaps, barred };
  }

  private widenUnderSpans(widths: number[], gaps: readonly number[], wanted: (need: Need) => number): void {
    for (const need of [...this.survey.spans.values()].sort((a, b) => a.right - a.left - (b.right - b.left))) {
      this.spend(4 * widths.length);
      let lack = wanted(need) - widthAcross({ widths, gaps }, need);
      for (let column = need.left; column <= need.right && lack > 0; column++) {
        const share = Math.floor(lack / (need.right - column + 1));
        widths[column] += share;
        lack -= share;
      }
    }
  }

  /** Widens, again and again, the column that saves the most lines for the room that it takes. */
  private shareOut(widths: number[], room: number): void {
    const { columns, samples } = this.survey;
    // For each column, the widths at which any of its cells gets shorter, with their heights there.
    const steps = samples.map((cells, column) => {
      const found: { width: number; heights: number[] }[] = [];
      const words = sum(cells.map((sample) => sum(sample.map(({ length }) => length)) + 1));
      for (let width = widths[column]; width <= Math.min(columns[column].natural, widths[column] + room); width++) {
        this.spend(words >> 2);
        const heights = cells.map((sample) => heightOf(sample, width));
        if (found.length === 0 || sum(heights) < sum(found[found.length - 1].heights)) found.push({ width, heights });
      }
      return found.length > 0 ? found : [{ width: widths[column], heights: cells.map(() => 1) }];
    });
    for (let spare = room; ; ) {
      let best = { gain: 0, column: -1, step: 0 };
      steps.forEach((found, column) => {
        if (found.length < 2) return;
        this.spend((found[0].heights.length * (steps.length + found.length)) >> 1);
        const others = found[0].heights.map((_, row) =>
          steps.reduce(
            (tallest, [{ heights }], other) => (other === column ? tallest : Math.max(tallest, heights[row])),
            0,
          ),
        );
        const costs = found.map(({ heights }) =>
          sum(heights.map((own, row) => Math.max(own, others[row]) + brokenCost * own)),
        );
        for (let step = 1; step < found.length && found[step].width - widths[column] <= spare; step++) {
          const gain = (costs[0] - costs[step]) / (found[step].width - widths[column]);
          if (gain > best.gain) best = { gain, column, step };
        }
      });
      if (best.column < 0) return;
      steps[best.column].splice(0, best.step);
      const [{ width }] = steps[best.column];
      spare -= width - widths[best.column];
      widths[best.column] = width;
    }
  }
}

/** Undefined when the columns cannot stand side by side without breaking words or squeezing prose. */
export function planColumns(
  grid: Grid,
  survey: Survey,
  room: Room,
  asked: ReadonlyMap<number, number>,
  spend: (steps: number) => void,
): Plan | undefined {
  const planner = new Planner(grid, survey, room, spend);
  const unbroken = planner.unbroken(asked);
  if (unbroken) return unbroken;
  // Vertical rules are given up before the margin is.
  const barred = planner.wrapped(true);
  return barred?.indent === room.indent ? barred : planner.wrapped(false);
}
