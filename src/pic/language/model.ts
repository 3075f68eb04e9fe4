// Turns a picture's objects into the shapes and labels of a drawing, at its final size.
import { between, type Point, type Shape } from "../../tree/drawing.ts";
import { bounds, moved, origin, type PicObject, plus, type Text } from "./objects.ts";
import type { State } from "./state.ts";

/** What one object adds to the drawing. Its strings are still roff. */
export interface Item {
  readonly shape: Shape | undefined;
  readonly at: Point;
  readonly angle: number;
  readonly texts: readonly Text[];
  readonly passage: number;
}

export interface Model {
  readonly width: number;
  readonly height: number;
  readonly items: readonly Item[];
}

/** In inches, whatever `maxpswid` and `maxpsht` say. */
const largest = 50;
const largestHead = 1;

function flatten(objects: readonly PicObject[], offset: Point, flat: PicObject[]): PicObject[] {
  for (const object of objects) {
    const placed = moved(object, offset);
    if (placed.scope) flatten(placed.scope.objects, placed.offset ?? origin, flat);
    flat.push(placed);
  }
  return flat;
}

function shapeOf(object: PicObject, map: (point: Point) => Point, factor: number): Shape | undefined {
  const { type, pen, fill, slant, clockwise = false } = object;
  if (type === "text" || type === "block" || type === "move" || (pen.style === "none" && !fill)) return undefined;
  const centre = map(object.centre);
  const [width, height] = [Math.abs(object.width) * factor, Math.abs(object.height) * factor];
  if (object.heads) {
    const heads = {
      ...object.heads,
      length: sized(object.heads.length * factor),
      width: sized(object.heads.width * factor),
    };
    const points = object.points.map(map);
    if (type === "arc") return { kind: "arc", points, centre, clockwise, pen, heads };
    return { kind: type === "spline" && points.length > 2 ? "spline" : "line", points, pen, heads };
  }
  if (type === "box" && slant) {
    const low = plus(object.centre, { x: object.width, y: object.height }, -0.5);
    const [along, up] = [
      { x: object.width, y: slant.y },
      { x: slant.x, y: object.height },
    ];
    const points = [low, plus(low, along), plus(plus(low, along), up), plus(low, up), low].map(map);
    return { kind: "line", points, pen, fill, heads: { start: false, end: false, length: 0, width: 0 } };
  }
  const radius = type === "box" ? Math.min(Math.abs(object.radius) * factor, width / 2, height / 2) : 0;
  return { kind: type === "box" ? "box" : "ellipse", centre, width, height, radius, pen, fill };
}

function sized(inches: number): number {
  return Math.min(Math.abs(inches), largestHead) || 0;
}

/** The inches for each of the picture's units, given the width and height that its `.PS` line asks for. */
function scaleFactor(state: State, size: Point, [width = 0, height = 0]: readonly number[]): number {
  let factor = 1 / (state.style("scale") > 0 ? state.style("scale") : 1);
  if (width > 0 && size.x > 0) factor = width / size.x;
  if (height > 0 && size.y > 0 && (width <= 0 || size.y * factor > height)) factor = height / size.y;
  const limit = (name: string): number => (state.style(name) > 0 ? Math.min(state.style(name), largest) : largest);
  const asked = width > 0 || height > 0;
  return Math.min(
    factor,
    (asked ? largest : limit("maxpswid")) / size.x,
    (asked ? largest : limit("maxpsht")) / size.y,
    1e12,
  );
}

export function modelOf(state: State, wanted: readonly number[]): Model {
  const usable = (point: Point): boolean => Math.abs(point.x) < 1e100 && Math.abs(point.y) < 1e100;
  const objects = flatten(state.scope.objects, origin, []).map((object) => {
    const { centre, points, width, height, slant = origin } = object;
    if ([centre, slant, { x: width, y: height }, ...points].every(usable)) return object;
    // What lies beyond all measure keeps only its strings.
    return { ...object, type: "text" as const, centre: origin, points: [], width: 0, height: 0, slant: undefined };
  });
  const [low, high] = bounds(objects);
  const size = plus(high, low, -1);
  const factor = scaleFactor(state, size, wanted);
  const map = ({ x, y }: Point): Point => ({ x: (x - low.x) * factor, y: (high.y - y) * factor });
  const items = objects.map((object): Item => {
    const { texts, passage, points, slant = origin } = object;
    const [start, end] = [points[0], points[points.length - 1]];
    const angle = object.aligned && start ? (Math.atan2(start.y - end.y, end.x - start.x) * 180) / Math.PI : 0;
    const at = map(between(object.centre, plus(object.centre, slant)));
    return { shape: shapeOf(object, map, factor), at, angle, texts, passage };
  });
  return { width: size.x * factor, height: size.y * factor, items };
}
