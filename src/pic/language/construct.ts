// Makes an object from its attributes, and moves on past it.
import { between, distance, type Point } from "../../tree/drawing.ts";
import { type Attributes, usualLength } from "./attributes.ts";
import {
  bounds,
  cornerOf,
  type Direction,
  directions,
  moved,
  origin,
  type PicObject,
  placeAt,
  plus,
  type Scope,
} from "./objects.ts";
import { member } from "./places.ts";
import type { State } from "./state.ts";

const turns = Object.keys(directions) as Direction[];

function plain(given: Attributes, state: State): PicObject {
  const { type, texts, aligned, shade, shaded } = given;
  const thickness = given.thickness ?? state.style("linethick");
  const style = given.invisible || type === "move" || type === "text" || type === "block" ? "none" : given.style;
  const filled = shade !== undefined || shaded !== undefined;
  return {
    ...placeAt(origin),
    type,
    pen: { style, thickness: thickness < 0 ? undefined : thickness, colour: given.outline },
    fill: filled ? { shade: Math.min(Math.max(shade ?? 0.5, 0), 1), colour: shaded } : undefined,
    texts,
    aligned,
    passage: state.passage,
  };
}

/** The point of an object that `with` names. A member that the block lacks counts as the whole block. */
function handleOf(object: PicObject, { handle }: Attributes): Point {
  if (handle?.position) return plus(object.offset ?? object.centre, handle.position);
  const part = (handle?.members ?? []).reduce((block, name) => member(block, name) ?? block, object);
  return cornerOf(part, handle?.corner ?? origin);
}

function closed(given: Attributes, state: State, scope: Scope | undefined): PicObject {
  const { type } = given;
  const object = plain(given, state);
  const model = given.same ? state.latest.get(type) : undefined;
  if (scope) {
    const [low, high] = bounds(scope.objects);
    Object.assign(object, {
      scope,
      offset: origin,
      centre: between(low, high),
      width: high.x - low.x,
      height: high.y - low.y,
    });
  } else if (type === "circle") {
    const across = given.width ?? given.height;
    object.radius = given.radius ?? (across === undefined ? (model?.radius ?? state.style("circlerad")) : across / 2);
    object.width = object.height = 2 * object.radius;
  } else {
    object.width = given.width ?? model?.width ?? state.style(`${type}wid`);
    object.height =
      given.height ?? model?.height ?? state.style(`${type}ht`) * (type === "text" ? given.texts.length : 1);
    if (type === "box") object.radius = given.radius ?? model?.radius ?? state.style("boxrad");
    object.slant = given.slant;
  }
  const way = directions[state.direction];
  const held = given.at || given.handle ? handleOf(object, given) : cornerOf(object, plus(origin, way, -1));
  const placed = moved(object, plus(given.at ?? state.here, held, -1));
  state.here = cornerOf(placed, way);
  return placed;
}

function open(given: Attributes, state: State): PicObject {
  const { type, startHead, endHead } = given;
  const heads = {
    start: startHead,
    end: endHead || (type === "arrow" && !startHead),
    length: given.height ?? state.style("arrowht"),
    width: given.width ?? state.style("arrowwid"),
  };
  return { ...plain(given, state), heads };
}

function chopped(from: Point, towards: Point, length: number): Point {
  const whole = distance(from, towards);
  return whole === 0 ? from : between(from, towards, length / whole);
}

function line(given: Attributes, state: State): PicObject {
  const { segments, chops, at, handle } = given;
  const points = [given.from ?? (handle ? undefined : at) ?? state.here];
  for (const { to, by } of segments) points.push(plus(to ?? points[points.length - 1], by));
  if (segments.length === 0) {
    const model = given.same ? state.latest.get(given.type === "move" ? "move" : "line") : undefined;
    if (model) points.push(plus(points[0], plus(cornerOf(model, "end"), cornerOf(model, "start"), -1)));
    else points.push(plus(points[0], directions[given.direction], usualLength(given, state)));
  }
  const last = points.length - 1;
  if (chops.length > 0) {
    const start = chopped(points[0], points[1], chops[0]);
    points[last] = chopped(points[last], points[last - 1], chops[1] ?? chops[0]);
    points[0] = start;
  }
  const object = { ...open(given, state), points, centre: between(points[0], points[last]) };
  state.direction = given.direction;
  return at && handle ? moved(object, plus(at, handleOf(object, given), -1)) : object;
}

function arc(given: Attributes, state: State): PicObject {
  const { clockwise, at } = given;
  const start = given.from ?? state.here;
  let radius = Math.abs(given.radius ?? state.style("arcrad"));
  let end = given.segments.findLast(({ to }) => to)?.to;
  const fixed = end !== undefined;
  state.direction = given.direction;
  if (!end) {
    state.direction = turns[(turns.indexOf(given.direction) + (clockwise ? 3 : 1)) % 4];
    end = plus(plus(start, directions[given.direction], radius), directions[state.direction], radius);
  }
  // The centre lies on the line that halves the chord at a right angle.
  const chord = distance(start, end);
  const middle = between(start, end);
  const normal = chord === 0 ? origin : { x: (start.y - end.y) / chord, y: (end.x - start.x) / chord };
  const rise =
    at && fixed && !given.handle
      ? (at.x - middle.x) * normal.x + (at.y - middle.y) * normal.y
      : Math.sqrt(Math.max(radius ** 2 - chord ** 2 / 4, 0)) * (clockwise ? -1 : 1);
  const centre = plus(middle, normal, rise);
  radius = distance(centre, start);
  const object = {
    ...open(given, state),
    points: [start, end],
    centre,
    radius,
    width: 2 * radius,
    height: 2 * radius,
    clockwise,
  };
  return at && (given.handle || !fixed) ? moved(object, plus(at, handleOf(object, given), -1)) : object;
}

/** `scope` holds the contents of a block. */
export function construct(given: Attributes, state: State, scope?: Scope): PicObject {
  const { type } = given;
  const straight = type === "line" || type === "arrow" || type === "spline" || type === "move";
  const object = straight ? line(given, state) : type === "arc" ? arc(given, state) : closed(given, state, scope);
  state.here = object.points.at(-1) ?? state.here;
  state.latest.set(straight && type !== "move" ? "line" : type, object);
  state.scope.add(object);
  return object;
}
