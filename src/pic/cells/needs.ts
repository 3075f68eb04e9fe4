// The room that shapes need, and the rows that labels need.
import { distance, type Point, type Shape } from "../../tree/drawing.ts";
import { hair, type Need } from "./axis.ts";
import { type Block, cornersOf, type Edge, isClosed, isSpeck, near, type Scene } from "./scene.ts";

type Way = keyof Point;

const edgeOfAll = Number.POSITIVE_INFINITY;
/** How many edges are looked at to find the next that faces one. */
const facingSearch = 40;
/** How many labels under one are kept clear of it. Those keep the rest clear. */
const mostBelow = 12;

function apart(a: Point, b: Point, way: Way, cells: number): Need<Block> {
  return { from: Math.min(a[way], b[way]), to: Math.max(a[way], b[way]), cells };
}

/** Whole numbers of cells for each side and line, so that equal ones come out equal. */
export function proportions({ shapes, blocks }: Scene, way: Way, scale: number): Need<Block>[] {
  const lines = new Map<Shape | undefined, number>(blocks.map(({ holder, pieces }) => [holder, pieces.length]));
  return shapes.flatMap((shape) => {
    const points = cornersOf(shape);
    return points.slice(1).map((point, n) => {
      const isSlope = !isClosed(shape) && point.x !== points[n].x && point.y !== points[n].y;
      let cells = Math.floor(Math.abs(point[way] - points[n][way]) * scale + (isSlope ? 0.51 : 0.25));
      // A shape has a middle row for its label and its arrows.
      if (way === "y" && isClosed(shape) && cells > 2 && (cells + (lines.get(shape) ?? 1)) % 2 === 0) cells--;
      return apart(points[n], point, way, cells);
    });
  });
}

/** The least in which a shape can be recognised. `air` is 1 where there is room to spare, and else 0. */
function leastSize(shape: Shape, way: Way, air: number): Need<Block>[] {
  const points = cornersOf(shape);
  return points.slice(1).flatMap((point, n) => {
    const [dx, dy] = [Math.abs(point.x - points[n].x), Math.abs(point.y - points[n].y)];
    const [along, across] = way === "x" ? [dx, dy] : [dy, dx];
    if (along < near * 1.5) return [];
    if (isClosed(shape)) {
      const hasInside = (shape.fill?.shade ?? 0) > 0.4 || (way === "x" ? air > 0 : along > 0.28);
      return [apart(points[n], point, way, hasInside ? 2 : 1)];
    }
    const heads = Number(n === 0 && shape.heads.start) + Number(n === points.length - 2 && shape.heads.end);
    // A slope needs rows to show in.
    if (way === "y" && shape.kind === "line" && across > 0.1 && along > 0.2)
      return [apart(points[n], point, way, 2 + Math.min(heads, 1))];
    if (heads > 0 && along >= across * 0.6) return [apart(points[n], point, way, 1 + heads + (way === "x" ? air : 0))];
    return across < hair || shape.kind === "arc" ? [apart(points[n], point, way, 1)] : [];
  });
}

/** Shapes keep their form, and specks in a row stay apart. */
export function forms({ shapes }: Scene, way: Way, air: number): Need<Block>[] {
  const specks = shapes.filter(isSpeck).map((shape) => cornersOf(shape)[0]);
  const beside = specks
    .slice(1)
    .flatMap((point, n) =>
      way === "x" && distance(point, specks[n]) < 0.15 && point.y === specks[n].y
        ? [apart(point, specks[n], way, 1)]
        : [],
    );
  // An arrow that slants needs a row for its tail, one to cross in and one for its head.
  const slants = shapes.flatMap((shape) => {
    if (way === "x" || isClosed(shape) || shape.kind === "arc" || !(shape.heads.start || shape.heads.end)) return [];
    const [start, end] = [shape.points[0], shape.points[shape.points.length - 1]];
    return Math.abs(start.y - end.y) > 0.12 && Math.abs(start.x - end.x) > 0.1 ? [apart(start, end, way, 3)] : [];
  });
  return [...beside, ...slants, ...shapes.flatMap((shape) => leastSize(shape, way, air))];
}

/** Parallel lines that face each other stay apart. */
export function gaps({ edges }: Scene, way: Way): Need<Block>[] {
  const other = way === "x" ? "y" : "x";
  const needs: Need<Block>[] = [];
  // Rows are cheap, so there lines that only meet at a corner are kept apart too.
  const overlap = way === "x" ? near : -hair;
  const parallel = edges.filter(({ low, high }) => high[other] - low[other] > near);
  parallel.sort((a, b) => a.low[way] - b.low[way]);
  for (const [n, { low, high }] of parallel.entries()) {
    const faces = (edge: Edge): boolean =>
      edge.low[way] - low[way] > near &&
      Math.min(high[other], edge.high[other]) - Math.max(low[other], edge.low[other]) > overlap;
    for (const facing of parallel.slice(n + 1, n + facingSearch).filter(faces))
      needs.push(apart(low, facing.low, way, 1));
  }
  return needs;
}

function halfHeight({ pieces }: Block): number {
  return (pieces.length - 1) / 2;
}

/** Labels stay clear of what is over and under them, if they are taken to be `reach` times as wide as in print. */
export function rowNeeds({ blocks, edges, crowded }: Scene, reach: number): Need[] {
  const needs: Need[] = [];
  const halfWidth = ({ low, high }: Block): number => ((high.x - low.x) * reach) / 2;
  const downwards = blocks.toSorted((a, b) => a.centre.y - b.centre.y);
  for (const [n, block] of downwards.entries()) {
    const { x, y } = block.centre;
    const half = halfHeight(block);
    needs.push({ from: -edgeOfAll, to: y, cells: half }, { from: y, to: edgeOfAll, cells: half });
    if (crowded || block.isPoint) continue;
    let [above, below] = [-edgeOfAll, edgeOfAll];
    for (const { low, high, shape } of edges) {
      // A shape that only the end of a label reaches is moved aside, not away.
      const extent = halfWidth(block) * (isClosed(shape) && reach === 1 ? 0.5 : 1) - near;
      if (high.x < x - extent || low.x > x + extent) continue;
      const isAcross = low.x <= x && x <= high.x && low.y === high.y && isClosed(shape);
      const clear = isAcross ? near : near + Math.max(block.high.y - y - 0.07, 0);
      if (high.y < y - clear) above = Math.max(above, high.y);
      else if (low.y > y + clear) below = Math.min(below, low.y);
    }
    if (above > -edgeOfAll) needs.push({ from: above, to: y, cells: half + 1 });
    if (below < edgeOfAll) needs.push({ from: y, to: below, cells: half + 1 });
    for (let at = n + 1, found = 0; at < downwards.length && found < mostBelow; at++) {
      const next = downwards[at];
      if (next.centre.y - y < 2 * near || next.isPoint) continue;
      // Tall blocks that stand side by side stay so.
      if (next.low.y < block.high.y - 0.1 && (next.high.x < block.low.x || next.low.x > block.high.x)) continue;
      // Lines of text keep their order even where they do not overlap.
      const aside = next.centre.y - y > 0.11 && !block.holder && !next.holder ? 0.5 : 0;
      if (Math.abs(next.centre.x - x) > halfWidth(block) + halfWidth(next) + aside) continue;
      found++;
      needs.push({ from: y, to: next.centre.y, cells: half + halfHeight(next) + 1 });
    }
  }
  return needs;
}
