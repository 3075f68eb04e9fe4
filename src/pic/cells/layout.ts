// Fits a drawing to a number of columns. Several ways are tried, from the roomiest, and the most legible is kept.
import type { Spot } from "../../terminal/trace.ts";
import type { Drawing, Point } from "../../tree/drawing.ts";
import { Axis, type Need, nearest, spacing } from "./axis.ts";
import { Beside, wings } from "./beside.ts";
import { Lettering, type Placed } from "./lettering.ts";
import { forms, gaps, proportions, rowNeeds } from "./needs.ts";
import { paint } from "./paint.ts";
import { markOf, type Row, rowsOf, type Sheet } from "./rows.ts";
import { type Block, coarsened, cornersOf, isSnug, near, type Piece, type Scene, sceneOf, staggered } from "./scene.ts";
import { simplified } from "./simplify.ts";

export interface Terminal {
  readonly columns: number;
  readonly unicode: boolean;
  spend(steps: number): void;
}

interface Manner {
  /** The blanks between a label and what is beside it. */
  readonly air: number;
  /** Above 1, labels get rows of their own so as to need fewer columns. */
  readonly reach: number;
  /** Small shapes are specks, and lines that are close together may merge. */
  readonly coarse?: boolean;
  /** The rows over which a long row of labels is dealt out. */
  readonly tiers?: number;
  /** What gives way when the drawing is too wide: labels that are in no shape first, or the longest of any kind. */
  readonly yields?: "free" | "longest";
}

const manners: readonly Manner[] = [
  { air: 1, reach: 1 },
  { air: 0, reach: 1 },
  { air: 0, reach: 2 },
  { air: 0, reach: 2, coarse: true },
  { air: 0, reach: 2, coarse: true, tiers: 2 },
  { air: 0, reach: 3, coarse: true, tiers: 3 },
  { air: 0, reach: 1.5, yields: "free" },
  { air: 0, reach: 3, coarse: true, yields: "free" },
  { air: 0, reach: 1.5, coarse: true, yields: "longest" },
];

/** Cells to the inch, where there is room. */
const natural: Point = { x: 11, y: 5 };
/** The share of the scale that holds between any two places; whole sides and lines get the rest. */
const looseness = 0.8;
const tallest = 120;
/** The cost of sending a label to the legend, beside those of `Lettering`. */
const legendCost = 40;
/** A fit that costs no more is not worth bettering. */
const goodEnough = 4;
/** How many times labels give way before the drawing is squeezed. */
const mostRounds = 60;
/** After so many steps of work, no more manners are tried. */
const patience = 1_000_000;
const stepsPerNeed = 8;
const stepsPerPlace = 150;

class Fit {
  private readonly rows: Axis;
  /** The places down the page of the shapes, and of the labels. */
  private readonly heights: readonly (readonly number[])[];
  private readonly columns: Axis<Block>;
  /** Blocks that a number stands for. */
  private readonly numbered = new Map<Block, readonly Piece[]>();
  /** Blocks for which no room is made. */
  private readonly loose = new Set<Block>();
  /** Columns to the inch if the drawing had no labels. */
  private readonly scale: number;
  cost = 0;
  height = 0;

  constructor(
    private readonly scene: Scene,
    private readonly manner: Manner,
    private readonly terminal: Terminal,
    private readonly markWidth: number,
  ) {
    const corners = scene.shapes.flatMap(cornersOf);
    const xs = [...corners, ...scene.blocks.flatMap(({ pieces }) => pieces)].map(({ x }) => x);
    this.heights = [corners, scene.blocks.map(({ centre }) => centre)].map((points) => points.map(({ y }) => y));
    // A label may share a row with an edge that is a little above or below it.
    this.rows = new Axis(this.heights.flat(), 0.9);
    this.columns = new Axis(xs);
    this.scale = Math.min(natural.x, (terminal.columns - 1) / (this.columns.pack([], 1) || 0.01));
    terminal.spend(
      stepsPerPlace * xs.length +
        (scene.crowded ? 0 : (scene.blocks.length * (scene.edges.length + scene.blocks.length)) >> 1),
    );
  }

  /** Undefined if the drawing is too wide in this manner. */
  sheet(): Sheet | undefined {
    this.fitRows();
    return this.fitColumns() ? this.letter() : undefined;
  }

  private shown(block: Block): readonly Piece[] {
    return this.numbered.get(block) ?? block.pieces;
  }

  private fitRows(): void {
    const { scene, rows, manner } = this;
    const isPlot = scene.blocks.filter((block) => block.isPoint).length > scene.shapes.length;
    const scale = (isPlot ? 2 : 1) * natural.y * Math.max(Math.min((1.15 * this.scale) / natural.x, 1), 0.4);
    const labels = [
      ...rowNeeds(scene, manner.reach),
      ...this.heights.flatMap((places) => spacing(places, scale * looseness)),
    ];
    const detailed = [
      ...labels,
      ...proportions(scene, "y", scale),
      ...forms(scene, "y", manner.air),
      ...gaps(scene, "y"),
    ];
    if (rows.pack(detailed, scale * looseness) > tallest) rows.pack(labels, scale);
    rows.spread();
    rows.squeeze(tallest + 3 * scene.blocks.length);
    this.height = rows.length;
  }

  private fitColumns(): boolean {
    const { scene, columns, manner, terminal } = this;
    const room = terminal.columns - 1;
    let shapes = [...forms(scene, "x", manner.air), ...(manner.coarse ? [] : gaps(scene, "x"))];
    if (columns.pack(shapes, 0) > room) {
      if (!manner.coarse) return false;
      shapes = [];
    }
    const beside = new Beside(scene, this.rows, manner.air);
    const gather = (): Need<Block>[] => [...shapes, ...beside.needs((block) => this.shown(block), this.loose)];
    const pack = (needs: readonly Need<Block>[], scale: number): number => {
      const all = scale > 0 ? [...needs, ...proportions(scene, "x", scale)] : needs;
      terminal.spend(stepsPerNeed * all.length);
      return columns.pack(all, scale * looseness);
    };
    let needs = scene.crowded ? [] : gather();
    for (let round = 0; pack(needs, manner.yields ? this.scale / 5 : 0) > room; round++) {
      if (!manner.yields) return false;
      // More give way in each round, so that the rounds are few.
      if (scene.crowded || round === mostRounds || !this.giveWay(1 + ((round * round) >> 5))) break;
      needs = gather();
    }
    let [low, high] = [0, this.scale];
    if (pack(needs, high) <= room) low = high;
    while (high - low > 0.1) {
      const middle = (low + high) / 2;
      if (pack(needs, middle) <= room) low = middle;
      else high = middle;
    }
    pack(needs, low);
    columns.spread();
    columns.squeeze(room);
    this.cost += 30 * Math.max(0.5 - (low / this.scale || 0), 0);
    return true;
  }

  /** Gives up the room of some of the labels that make the drawing as wide as it is. False if none can. */
  private giveWay(count: number): boolean {
    const width = (block: Block): number => this.shown(block).reduce((most, { columns }) => Math.max(most, columns), 0);
    const culprits = [...new Set(this.columns.tightest().flatMap(({ causes }) => causes ?? []))];
    culprits.sort((a, b) => width(b) - width(a));
    const held = culprits.filter((block) => !this.loose.has(block));
    const free = this.manner.yields === "free" ? held.filter((block) => !isSnug(block)) : [];
    const long = free.length > 0 ? [] : culprits.filter((block) => width(block) > this.markWidth);
    for (const block of long.slice(0, count)) this.number(block);
    if (long.length > 0) return true;
    for (const block of (free.length > 0 ? free : held).slice(0, count)) this.loose.add(block);
    return held.length > 0;
  }

  private number(block: Block): void {
    this.numbered.set(block, [{ ...block.pieces[0], spans: [], columns: this.markWidth }]);
  }

  /** What is in the middle of a shape stays there, however unevenly the shape is stretched. */
  private middle({ holder }: Block, way: keyof Point, place: number): number {
    const axis = way === "x" ? this.columns : this.rows;
    if (!holder || Math.abs(holder.centre[way] - place) > near / 2) return axis.position(place);
    const [low, high] = cornersOf(holder).map((corner) => axis.cell(corner[way]));
    const middle = (low + high) / 2;
    return Math.abs(middle - axis.position(place)) <= (way === "y" ? 0.5 : 0) ? axis.position(place) : middle;
  }

  private letter(): Sheet {
    const { scene, columns, rows, terminal } = this;
    const margin = Math.max((terminal.columns - 1 - nearest(columns.length)) >> 1, 0);
    const place = ({ x, y }: Point): Spot => ({ x: margin + columns.cell(x), y: rows.cell(y) });
    const painting = paint(scene, place, terminal.unicode, terminal.spend);
    const lettering = new Lettering(painting, terminal.columns, terminal.spend, scene.crowded);
    const wanted = (block: Block): Placed[] =>
      this.shown(block).map((piece, n) => {
        const x = margin + nearest(this.middle(block, "x", piece.x) - wings(piece)[0]);
        const y = nearest(this.middle(block, "y", block.centre.y) - (this.shown(block).length - 1) / 2);
        return { x: Math.max(Math.min(x, terminal.columns - piece.columns), 0), y: y + n, piece };
      });
    const legend: Sheet["legend"] = [];
    const rank = (block: Block): number => (block.isPoint ? 3 : this.loose.has(block) ? 2 : isSnug(block) ? 0 : 1);
    for (const block of scene.blocks.toSorted((a, b) => rank(a) - rank(b))) {
      if (block.isPoint && lettering.plot(wanted(block)[0])) continue;
      const within = block.holder && cornersOf(block.holder).map(place);
      let placing = lettering.best(wanted(block), within, block.isOnLine);
      if (!this.numbered.has(block) && (!placing || placing.cost > legendCost)) {
        this.number(block);
        const mark = lettering.best(wanted(block), within);
        if (placing && (!mark || mark.cost + legendCost / 2 > placing.cost)) this.numbered.delete(block);
        else placing = mark;
      }
      if (this.numbered.has(block)) legend.push({ block, mark: placing?.placed[0] });
      lettering.put(placing?.placed ?? []);
      this.cost += (placing?.cost ?? legendCost) + (this.numbered.has(block) ? legendCost : 0);
    }
    return { canvas: painting.canvas, placed: lettering.placed, legend };
  }
}

function fitOf(scene: Scene, manner: Manner, terminal: Terminal, markWidth: number): Fit | undefined {
  const arranged = manner.tiers ? staggered(scene, manner.tiers) : scene;
  if (manner.tiers && arranged === scene) return undefined;
  return new Fit(manner.coarse ? coarsened(arranged) : arranged, manner, terminal, markWidth);
}

/** The rows of a drawing, and of its legend if it needs one. */
export function layOut(drawing: Drawing, terminal: Terminal): Row[] {
  const scene = sceneOf(simplified(drawing));
  let spent = 0;
  const metered: Terminal = {
    ...terminal,
    spend(steps) {
      spent += steps;
      terminal.spend(steps);
    },
  };
  const markWidth = (count: number): number => markOf(count).length;
  let best: { sheet: Sheet; manner: Manner; cost: number } | undefined;
  for (const [n, manner] of manners.entries()) {
    // The last manner always gives a sheet.
    if ((scene.crowded || spent > patience) && (best || n < manners.length - 1)) continue;
    const fit = fitOf(scene, manner, metered, markWidth(1));
    const sheet = fit?.sheet();
    if (!fit || !sheet) continue;
    const cost = fit.cost + fit.height / 8 + 3 * n;
    if (!best || cost < best.cost) best = { sheet, manner, cost };
    if (best.cost <= goodEnough + fit.height / 8 + 3 * n) break;
  }
  if (!best) return [];
  let { sheet } = best;
  for (let width = markWidth(1); width < markWidth(sheet.legend.length); ) {
    width = markWidth(sheet.legend.length);
    sheet = fitOf(scene, best.manner, terminal, width)?.sheet() ?? sheet;
  }
  return rowsOf(sheet, terminal.columns);
}
