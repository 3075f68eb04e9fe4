// How a line meets the outline of a shape.
import { keyOf } from "../../terminal/canvas.ts";
import { line, type Spot, type Step, stairs } from "../../terminal/trace.ts";

/** An end of a line. If that is on an outline, `door` is the cell just outside by which the line leaves. */
export interface Port {
  readonly at: Spot;
  readonly door?: Spot;
}

/** In cells. An outline is never drawn further than this from where it truly is. */
const drift = 4;
/** In cells. A line would rather go this far round an ellipse than leave it across its own way. */
const sideways = 3;

/** The straight cell of an outline that is nearest to `end` and faces `far`, the line's other end. */
export function portOf(end: Spot, far: Spot, outline: readonly Step[]): Port {
  const middle = (way: keyof Spot): number => outline.reduce((sum, step) => sum + step[way], 0) / outline.length;
  const centre = { x: middle("x"), y: middle("y") };
  let [best, least]: [Port, number] = [{ at: end }, drift + 1 + sideways];
  const isSteep = 2 * Math.abs(far.y - end.y) > Math.abs(far.x - end.x);
  for (let n = 1; n < outline.length - 1; n++) {
    const [before, { x, y }, after] = [outline[n - 1], outline[n], outline[n + 1]];
    const dx = before.x === after.x ? Math.sign(x - centre.x) : 0;
    const dy = before.y === after.y ? Math.sign(y - centre.y) : 0;
    const isSideways = outline[n].round && isSteep === (dx !== 0);
    const cost = Math.abs(x - end.x) + 2 * Math.abs(y - end.y) + (isSideways ? sideways : 0);
    if (cost >= least || dx * (far.x - x) + dy * (far.y - y) < 2) continue;
    [best, least] = [{ at: { x, y }, door: { x: x + dx, y: y + dy } }, cost];
  }
  return best;
}

/** A sloping line between two ports. One that has too few rows for a slope is an elbow. */
export function connect(start: Port, end: Port): Step[] {
  const [from, to] = [start.door ?? start.at, end.door ?? end.at];
  const [columns, rows] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const isUpright = ({ at, door }: Port): boolean | undefined => door && door.x === at.x;
  const [leaves, arrives] = [isUpright(start), isUpright(end)];
  if (rows <= 2 && columns > 1.5 * rows && leaves !== undefined && arrives === !leaves) {
    return stairs([start.at, leaves ? { x: from.x, y: to.y } : { x: to.x, y: from.y }, end.at]);
  }
  const way = line(from, to);
  if (way[0].slope) return [...(start.door ? [start.at] : []), ...way, ...(end.door ? [end.at] : [])];
  // An arrowhead needs a straight cell.
  if (leaves && arrives && rows === 1) return stairs([start.at, from, { x: to.x, y: from.y }, end.at]);
  return stairs([start.at, from, to, end.at]);
}

/** Carries a line straight on to an outline that it stops just short of. */
export function reachOutline(steps: Step[], outline: readonly Step[]): void {
  const [before, last] = [steps.at(-2), steps[steps.length - 1]];
  if (!before || before.slope || last.slope) return;
  const cells = new Set(outline.map(keyOf));
  const ahead = Array.from({ length: drift }, (_, n) => ({
    x: last.x + n * (last.x - before.x),
    y: last.y + n * (last.y - before.y),
  }));
  steps.push(...ahead.slice(1, ahead.findIndex((spot) => cells.has(keyOf(spot))) + 1));
}
