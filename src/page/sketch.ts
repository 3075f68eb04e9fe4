// The slopes and curves of `\D`, drawn as those of a picture are.
import type { Budget } from "../diagnostics/budget.ts";
import { Canvas } from "../terminal/canvas.ts";
import { arc, ellipse, line, quarters, type Spot, type Step, spline } from "../terminal/trace.ts";
import { Emphasis } from "../terminal/writer.ts";
import { dummy, group, Kind, motion, Node, vertical } from "./material.ts";
import { Unit } from "./units.ts";

const stepsPerCell = 60;

function cell({ x, y }: Spot): Spot {
  return { x: Math.round(x / Unit.Column), y: Math.round(y / Unit.Line) };
}

/** An arc turns anticlockwise from the start, about the second place, to the third. */
function arcSteps([start, centre, end]: readonly Spot[]): Step[] {
  const [from, to] = [start, end].map(({ x, y }) => Math.atan2(y - centre.y, x - centre.x));
  const radius = Math.hypot(centre.x, centre.y);
  const angles = quarters(from, to < from ? to - from : to - from - 2 * Math.PI);
  const passed = angles
    .slice(1, -1)
    .map((angle) => ({ x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) }));
  return arc([start, ...passed, end].map(cell), angles);
}

function strokes(command: string, lengths: readonly number[]): Step[][] {
  const places: Spot[] = [{ x: 0, y: 0 }];
  for (let n = 0; n < lengths.length; n += 2) {
    const { x, y } = places[places.length - 1];
    places.push({ x: x + lengths[n], y: y + (lengths[n + 1] ?? 0) });
  }
  if (command === "a") return places.length > 2 ? [arcSteps(places)] : [];
  if (command === "~") return [spline(places.map(cell))];
  if (/[ce]/i.test(command)) {
    const [width, height] = [lengths[0], Math.abs(/c/i.test(command) ? lengths[0] : (lengths[1] ?? 0))];
    const half = Math.max(Math.round(height / 2 / Unit.Line), 1);
    const [left, right] = [Math.min(width, 0), Math.max(width, 0)].map((x) => x / Unit.Column);
    return width === 0 ? [] : [ellipse({ x: left, y: -half }, { x: right, y: half })];
  }
  const corners = (command === "l" ? places : [...places, places[0]]).map(cell);
  // Level and upright sides of an outline are rules, which join those around them.
  const isDrawn = (a: Spot, b: Spot): boolean => command === "P" || (a.x !== b.x && a.y !== b.y);
  return corners.slice(1).flatMap((to, n) => (isDrawn(corners[n], to) ? [line(corners[n], to)] : []));
}

/** What a drawing command shows besides rules. It leaves the position where it was. */
export function sketch(command: string, lengths: readonly number[], unicode: boolean, budget: Budget): Node {
  const cells = lengths.reduce((sum, length) => sum + Math.abs(length) / Unit.Column, 0);
  budget.spend(stepsPerCell * cells * (/[ace]/i.test(command) ? 4 : 1));
  const canvas = new Canvas(unicode);
  for (const steps of strokes(command, lengths)) canvas.stroke(steps, "solid");
  const parts = Array.from(canvas.inks(), (ink) => {
    const stroke = new Node(Kind.Rule, 0, canvas.character(ink), Emphasis.None, 0, dummy.detail);
    return group([motion(ink.x * Unit.Column), vertical(Kind.Rise, ink.y * Unit.Line), stroke], 0);
  });
  return group(parts, 0);
}
