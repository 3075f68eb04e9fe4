// What a picture is made of while it is evaluated. Lengths are the picture's own units, and y grows upwards.
import { type Arrowheads, between, type Fill, type Pen, type Point, sweep } from "../../tree/drawing.ts";
import type { Place } from "./lexer.ts";

export const primitives = ["box", "circle", "ellipse", "arc", "line", "arrow", "spline", "move"] as const;
export type Type = (typeof primitives)[number] | "text" | "block" | "place";

export const directions = {
  right: { x: 1, y: 0 },
  up: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  down: { x: 0, y: -1 },
} as const;
export type Direction = keyof typeof directions;

export function isDirection(word: string): word is Direction {
  return Object.hasOwn(directions, word);
}

/** A compass point is a step of -1, 0 or 1 on each axis. */
export type Corner = Point | "start" | "end";

export const origin: Point = { x: 0, y: 0 };

/** One string of an object, which is still roff. */
export interface Text {
  readonly source: string;
  readonly place: Place;
  /** In points. */
  readonly size: number;
  align: "start" | "middle" | "end";
  /** Half a line for `below`, and minus that for `above`. */
  drop: number;
}

export interface PicObject {
  readonly type: Type;
  centre: Point;
  width: number;
  height: number;
  radius: number;
  /** Of an open object, from its start to its end. */
  points: readonly Point[];
  clockwise?: boolean;
  /** How far a box's upper right corner is from its usual place. */
  slant?: Point;
  pen: Pen;
  fill?: Fill;
  heads?: Arrowheads;
  texts: readonly Text[];
  aligned?: boolean;
  /** A block's contents. They keep their own coordinates, whose origin is at `offset`. */
  scope?: Scope;
  offset?: Point;
  /** How many control lines of roff stand before it in the picture. */
  passage: number;
}

/** The objects, names and variables of a picture or of one block. */
export class Scope {
  readonly objects: PicObject[] = [];
  readonly names = new Map<string, PicObject>();
  private readonly byType = new Map<Type, PicObject[]>();

  constructor(
    readonly parent: Scope | undefined,
    readonly variables = new Map<string, number>(),
  ) {}

  add(object: PicObject): void {
    this.objects.push(object);
    const list = this.byType.get(object.type);
    if (list) list.push(object);
    else this.byType.set(object.type, [object]);
  }

  ofType(type: Type): readonly PicObject[] {
    return this.byType.get(type) ?? [];
  }

  named(name: string): PicObject | undefined {
    return this.names.get(name) ?? this.parent?.named(name);
  }

  /** The innermost scope that has this variable. */
  holder(variable: string): Scope | undefined {
    return this.variables.has(variable) ? this : this.parent?.holder(variable);
  }
}

export function plus(a: Point, b: Point, times = 1): Point {
  return { x: a.x + b.x * times, y: a.y + b.y * times };
}

/** A position that has a name. */
export function placeAt(centre: Point): PicObject {
  return {
    type: "place",
    centre,
    width: 0,
    height: 0,
    radius: 0,
    points: [],
    pen: { style: "none" },
    texts: [],
    passage: 0,
  };
}

export function moved(object: PicObject, by: Point): PicObject {
  const { centre, points, offset } = object;
  return {
    ...object,
    centre: plus(centre, by),
    points: points.map((p) => plus(p, by)),
    offset: offset && plus(offset, by),
  };
}

export function cornerOf({ type, centre, width, height, radius, points }: PicObject, corner: Corner): Point {
  if (corner === "start") return points[0] ?? centre;
  if (corner === "end") return points.at(-1) ?? centre;
  const { x, y } = corner;
  if (x === 0 && y === 0) return centre;
  if (points.length > 0 && type !== "arc") {
    // A line's compass point is the vertex that lies furthest that way.
    const further = (a: Point, b: Point): boolean =>
      (x === 0 || (b.x - a.x) * x > 0) && (y === 0 || (b.y - a.y) * y > 0);
    return points.reduce((best, point) => (further(best, point) ? point : best));
  }
  const diagonal = x !== 0 && y !== 0;
  const share = diagonal && (type === "circle" || type === "ellipse" || type === "arc") ? Math.SQRT1_2 : 1;
  const inset = diagonal && type === "box" ? radius * (1 - Math.SQRT1_2) : 0;
  return { x: centre.x + x * ((share * width) / 2 - inset), y: centre.y + y * ((share * height) / 2 - inset) };
}

/** The points that fix how far an object reaches. */
function extremes(object: PicObject): readonly Point[] {
  const { type, centre, width, height, points, slant = origin } = object;
  if (points.length === 0) {
    const half = { x: width / 2, y: height / 2 };
    return [plus(centre, half, -1), plus(centre, half), plus(plus(centre, half), slant)];
  }
  if (type === "spline" && points.length > 2) {
    const pulled = points.slice(1, -1).flatMap((point, n) => {
      const [before, after] = [between(points[n], point), between(point, points[n + 2])];
      return [before, between(point, between(before, after)), after];
    });
    return [points[0], ...pulled, points[points.length - 1]];
  }
  if (type !== "arc") return points;
  // With y upwards, angles grow the other way round.
  const { from, turn, radius } = sweep({ points, centre, clockwise: !object.clockwise });
  const passed = Object.values(directions).filter((_, quarter) => {
    const angle = Math.sign(turn) * ((quarter * Math.PI) / 2 - from);
    return (angle + 4 * Math.PI) % (2 * Math.PI) <= Math.abs(turn);
  });
  return [...points, ...passed.map((direction) => plus(centre, direction, radius))];
}

/** The lower left and upper right corners of the box around some objects. */
export function bounds(objects: readonly PicObject[]): [Point, Point] {
  const all = objects.flatMap(extremes);
  const extreme = (pick: (a: number, b: number) => number): Point =>
    all.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }), all[0] ?? origin);
  return [extreme(Math.min), extreme(Math.max)];
}
