// Puts what cells cannot show in a form that they can.
import {
  type Closed,
  type Drawing,
  distance,
  type Label,
  type Path,
  type Point,
  type Shape,
} from "../../tree/drawing.ts";
import { extentOf, isSpeck, outside } from "./scene.ts";

/** In inches. The barbs of an arrowhead that is drawn as lines are no longer. */
const longestBarb = 0.22;
/** In inches. Points this near are the same, in a drawing made with a mouse. */
const slip = 0.025;
/** In inches. A circle no larger, with a label, is shown as brackets. */
const badge = 0.26;
/** Among more shapes than this, nothing is looked for. */
const mostShapes = 600;

/** Makes level or upright the lines that miss it by a little. */
function straightened(shape: Shape): Shape {
  if (shape.kind !== "line" && shape.kind !== "spline") return shape;
  const points = [shape.points[0]];
  for (const point of shape.points.slice(1)) {
    const last = points[points.length - 1];
    const slack = Math.min(distance(last, point) / 12, 0.045);
    const [x, y] = (["x", "y"] as const).map(
      (axis) => (Math.abs(point[axis] - last[axis]) < slack ? last : point)[axis],
    );
    points.push({ x, y });
  }
  return { ...shape, points };
}

/** The sine of the angle at `tip` between a shaft and a barb, or 0 if they make no arrowhead. */
function splay(tip: Point, shaft: Point, barb: Point): number {
  const turn = Math.atan2(barb.y - tip.y, barb.x - tip.x) - Math.atan2(shaft.y - tip.y, shaft.x - tip.x);
  return Math.cos(turn) > 0.6 && distance(tip, barb) > slip ? Math.sin(turn) : 0;
}

/** Drawing programs write an arrowhead as two short lines, or as one bent one. */
function withArrowheads(shapes: readonly Shape[]): Shape[] {
  const short = shapes.filter((shape): shape is Path => {
    if (shape.kind !== "line" || shape.points.length > 4 || shape.heads.start || shape.heads.end) return false;
    return shape.points.every((point, n) => n === 0 || distance(point, shape.points[n - 1]) <= longestBarb);
  });
  const barbs = new Set<Shape>();
  const hasHead = (shape: Shape, tip: Point, shaft: Point): boolean => {
    const touching = short.filter((one) => one !== shape && one.points.some((point) => distance(point, tip) < slip));
    const [left, right] = [1, -1].map((side) =>
      touching.find(({ points }) => points.some((point) => side * splay(tip, shaft, point) > 0.1)),
    );
    // Three short lines that meet are no arrow.
    if (!left || !right || distance(left.points[0], left.points[1]) > 1.2 * distance(tip, shaft) + slip) return false;
    barbs.add(left).add(right);
    return true;
  };
  const headed = shapes.map((shape) => {
    if (shape.kind !== "line" && shape.kind !== "spline") return shape;
    const { points, heads } = shape;
    const start = hasHead(shape, points[0], points[1]) || heads.start;
    const end = hasHead(shape, points[points.length - 1], points[points.length - 2]) || heads.end;
    return { ...shape, heads: { ...heads, start, end } };
  });
  return headed.filter((_, n) => !barbs.has(shapes[n]));
}

/** A small ellipse is drawn as a rounded box, so a line that comes to it ends on that box, on the side that it faces. */
function docked(end: Point, before: Point, ellipses: readonly Closed[]): Point {
  const ellipse = ellipses.find((one) => Math.abs(outside(one, end)) < 2 * slip);
  if (!ellipse) return end;
  const { low, high } = extentOf(ellipse);
  const ways =
    Math.abs(before.y - end.y) > 0.6 * Math.abs(before.x - end.x) ? (["y", "x"] as const) : (["x", "y"] as const);
  for (const way of ways) {
    const side = end[way] < ellipse.centre[way] ? low[way] : high[way];
    const isBeyond = (before[way] - side) * (side - ellipse.centre[way]) > 0;
    if (isBeyond && Math.abs(before[way] - end[way]) > slip) return { ...end, [way]: side };
  }
  return end;
}

function withDockedEnds(shape: Shape, ellipses: readonly Closed[]): Shape {
  if (shape.kind !== "line" && shape.kind !== "spline") return shape;
  const points = [...shape.points];
  const last = points.length - 1;
  points[0] = docked(points[0], points[1], ellipses);
  points[last] = docked(points[last], points[last - 1], ellipses);
  return { ...shape, points };
}

function bracketed(label: Label): Label {
  const [line] = label.lines;
  const bracket = (text: string): (typeof line.spans)[number] => ({ text, bold: false, italic: false, code: false });
  // The brackets stand for the circle, so they add nothing to the label's width in print.
  return { ...label, lines: [{ ...line, size: line.size / 2, spans: [bracket("("), ...line.spans, bracket(")")] }] };
}

export function simplified(drawing: Drawing): Drawing {
  if (drawing.shapes.length > mostShapes) return { ...drawing, shapes: drawing.shapes.map(straightened) };
  const shapes = new Set(withArrowheads(drawing.shapes).map(straightened));
  const small = [...shapes].filter(
    (shape): shape is Closed => shape.kind === "ellipse" && Math.max(shape.width, shape.height) <= badge,
  );
  const labels = drawing.labels.map((label) => {
    const [line, second] = label.lines;
    const isShort =
      !second &&
      line.align === "middle" &&
      line.drop === 0 &&
      /^\S{1,3}$/.test(line.spans.map(({ text }) => text).join(""));
    const circle = isShort && small.find(({ centre }) => distance(centre, label.at) < slip);
    return circle && shapes.delete(circle) ? bracketed(label) : label;
  });
  const boxy = [...shapes].filter(
    (shape): shape is Closed => shape.kind === "ellipse" && shape.height < 1.2 && !isSpeck(shape),
  );
  return { ...drawing, shapes: [...shapes].map((shape) => withDockedEnds(shape, boxy)), labels };
}
