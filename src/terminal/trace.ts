// The cells that a line, curve or ellipse passes through. A cell is about twice as tall as it is wide.

/** A column and a row. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

export type Slope = "╱" | "╲" | "_";

/** One cell of a stroke. Neighbouring steps with no slope are joined by box-drawing characters. */
export interface Step extends Spot {
  readonly slope?: Slope;
  /** A turn here is rounded. */
  readonly round?: boolean;
  /** It ends a sloping line, and gives way to whatever else is there. */
  readonly tip?: boolean;
}

/** In columns to the row. A line beyond these is drawn as stairs, and any other with slashes. */
const steepest = 0.6;
const shallowest = 3.5;

/** Joins spots by moves along rows and columns that keep close to the straight way between them. */
export function stairs(spots: readonly Spot[], round = true): Step[] {
  let [x, y] = [Math.round(spots[0].x), Math.round(spots[0].y)];
  const steps: Step[] = [{ x, y, round }];
  for (const spot of spots) {
    const [dx, dy] = [Math.round(spot.x) - x, Math.round(spot.y) - y];
    const [columns, rows] = [Math.abs(dx), Math.abs(dy)];
    for (let across = 0, down = 0; across < columns || down < rows; ) {
      if ((across + 0.5) * rows < (down + 0.5) * columns) [x, across] = [x + Math.sign(dx), across + 1];
      else [y, down] = [y + Math.sign(dy), down + 1];
      const back = steps.at(-2);
      // A curve that only grazes a cell would leave a stub there.
      if (round && back?.x === x && back.y === y) steps.pop();
      else steps.push({ x, y, round });
    }
  }
  return steps;
}

/** A straight line between two cells. */
export function line(from: Spot, to: Spot): Step[] {
  if (from.y > to.y) return line(to, from).reverse();
  const [dx, rows] = [to.x - from.x, to.y - from.y];
  if (dx === 0 || rows === 0) return stairs([from, to], false);
  const ratio = Math.abs(dx) / rows;
  if (ratio < steepest || ratio > (rows > 1 ? shallowest : 2)) return stairs([from, to]);
  const slash = dx > 0 ? "╲" : "╱";
  const way = Math.sign(dx);
  const gone = (row: number): number => Math.round(Math.min(row, rows) * ratio);
  const steps: Step[] = [];
  for (let row = 0; row <= rows; row++) {
    const [y, tip] = [from.y + row, row === 0 || row === rows];
    steps.push({ x: from.x + way * gone(row), y, tip, slope: slash });
    for (let n = gone(row) + 1; n < gone(row + 1); n++) steps.push({ x: from.x + way * n, y, slope: "_" });
  }
  return steps;
}

function mix(a: Spot, b: Spot, share: number): Spot {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

function span(a: Spot, b: Spot): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

/** troff's spline: it joins the first and last points, and touches the middle of each line between the others. */
export function spline(points: readonly Spot[]): Step[] {
  const isSquare = points.every((point, n) => n === 0 || point.x === points[n - 1].x || point.y === points[n - 1].y);
  if (isSquare) return stairs(points);
  const spots = [points[0]];
  for (let n = 1; n < points.length - 1; n++) {
    const [from, pull, to] = [mix(points[n - 1], points[n], 0.5), points[n], mix(points[n], points[n + 1], 0.5)];
    const count = Math.ceil((span(from, pull) + span(pull, to)) / 2) + 1;
    for (let k = 0; k <= count; k++) spots.push(mix(mix(from, pull, k / count), mix(pull, to, k / count), k / count));
  }
  return stairs([...spots, points[points.length - 1]]);
}

/** The angles at which an arc starts, passes a compass point, and ends. */
export function quarters(from: number, turn: number): number[] {
  const [quarter, way, slack] = [Math.PI / 2, Math.sign(turn), 0.05];
  const angles = [from];
  const first = (Math.floor((way * from + slack) / quarter) + 1) * quarter;
  for (let angle = first; angle < way * (from + turn) - slack; angle += quarter) angles.push(way * angle);
  return [...angles, from + turn];
}

/** An arc that passes through `spots` at the `angles` that `quarters` gave, however the drawing is stretched. */
export function arc(spots: readonly Spot[], angles: readonly number[]): Step[] {
  const way = [spots[0]];
  for (let n = 1; n < spots.length; n++) {
    const [from, to, start, end] = [spots[n - 1], spots[n], angles[n - 1], angles[n]];
    const share = (wave: (angle: number) => number, angle: number): number =>
      (wave(angle) - wave(start)) / (wave(end) - wave(start)) || 0;
    const middle = (start + end) / 2;
    if (Math.abs(to.y - from.y) <= 2 && Math.abs(to.x - from.x) <= 5 && Math.abs(end - start) > 1) {
      // A small one is a rounded corner.
      way.push(share(Math.cos, middle) > share(Math.sin, middle) ? { x: to.x, y: from.y } : { x: from.x, y: to.y });
    } else {
      for (let k = 1, count = span(from, to); k < count; k++) {
        const angle = start + ((end - start) * k) / count;
        const [across, down] = [Math.cos, Math.sin].map((wave) => Math.min(Math.max(share(wave, angle), 0), 1));
        way.push({ x: mix(from, to, across).x, y: mix(from, to, down).y });
      }
    }
    way.push(to);
  }
  return stairs(way);
}

/** How far in from its box an ellipse's side is, between `row` and the next. A low ellipse is a rounded box. */
export function inset(row: number, rows: number, columns: number): number {
  if (rows < 6) return 0;
  const height = (2 * Math.min(Math.max(row, 0), rows - 1) + 1) / rows - 1;
  return Math.round(Math.max(Math.min(columns / 2 - 1, 1.5 * rows), 0) * (1 - Math.sqrt(1 - height ** 2)));
}

/** The ellipse in the box with these upper left and lower right corners. */
export function ellipse(low: Spot, high: Spot): Step[] {
  const [columns, rows] = [high.x - low.x, high.y - low.y];
  if (rows === 0) return line(low, high);
  const left: Spot[] = [];
  for (let row = 0; row < rows; row++) {
    const x = low.x + inset(row, rows, columns);
    left.push({ x, y: low.y + row }, { x, y: low.y + row + 1 });
  }
  const right = left.map(({ x, y }) => ({ x: high.x - (x - low.x), y })).reverse();
  return stairs([...left, ...right, left[0]]);
}
