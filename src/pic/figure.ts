// One picture on its way through the formatter: its labels are set, then it is laid out, then printed.
import { privateName } from "../input/codes.ts";
import type { Engine } from "../language/engine.ts";
import { type Instruction, Op } from "../language/operations.ts";
import { Unit } from "../page/units.ts";
import type { Drawing, Label } from "../tree/drawing.ts";
import { layOut } from "./cells/layout.ts";
import { type Row, widthOf } from "./cells/rows.ts";
import { textOfSpans } from "./cells/scene.ts";
import type { Place } from "./language/lexer.ts";
import type { Item, Model } from "./language/model.ts";
import { resized } from "./language/state.ts";
import { nodesOf, spansOf, stepsPerLetter } from "./spans.ts";

/** Calls the package's `.PS` or `.PE`, if it has one, as pic's output does. */
export const packageCall = privateName("pic:call");

/** In columns, unless `--width` asks for more. */
const widest = 80;
const narrowest = 12;
/** The work of laying out any picture, however small. */
const layoutCost = 4000;

export class Figure {
  private readonly labels = new Map<Item, Label>();
  /** The items that have strings, by the number of control lines before them. */
  private readonly passages = new Map<number, Item[]>();
  private rows: readonly Row[] = [];
  private columns = 0;

  /** `inline` translates the equations in a string. */
  constructor(
    private readonly model: Model,
    private readonly inline: (text: string, place: Place) => string,
  ) {
    for (const item of model.items.filter(({ texts }) => texts.length > 0)) {
      const items = this.passages.get(item.passage);
      if (items) items.push(item);
      else this.passages.set(item.passage, [item]);
    }
  }

  hasLabels(passage: number): boolean {
    return this.passages.has(passage);
  }

  letter(passage: number, engine: Engine): void {
    for (const item of this.passages.get(passage) ?? []) {
      const { at, angle, texts } = item;
      const lines = texts.map(({ source, place, size, align, drop }, n) => {
        // In a macro's body, escapes were typed doubled.
        const { nodes } = engine.format(this.inline(source, place).replace(/\\\\(?=[$*n])/g, "\\"));
        const change = /^(?:\\f(?:\(..|.))?\\s([-+]?)([1-3]\d(?<![-+]..)|[1-9])/.exec(source);
        engine.spend(stepsPerLetter * source.length);
        return {
          spans: spansOf(nodes),
          align,
          drop: drop + n - (texts.length - 1) / 2,
          size: change ? resized(size, change[1], change[2]) : size,
        };
      });
      this.labels.set(item, { at, angle, lines });
    }
  }

  layOut(engine: Engine): void {
    engine.spend(layoutCost);
    const isTree = engine.layout === "tree";
    const margin = (engine.register(".o") ?? 0) + (engine.register(".i") ?? 0);
    const window = Math.max(engine.register(privateName("ts:width")) ?? 0, widest * Unit.Column);
    const room = isTree ? widest : Math.floor(Math.min(engine.room(), window - margin) / Unit.Column);
    this.rows = layOut(this.drawing(), {
      columns: Math.max(room, narrowest),
      unicode: engine.device === "utf8",
      spend: (steps) => engine.spend(steps),
    });
    this.columns = this.rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
    // A package centres the picture by its width. The tree wants no indent.
    const size = [`${this.rows.length * Unit.Line}u`, `${isTree ? engine.room() : this.columns * Unit.Column}u`];
    engine.define(packageCall, packageCaller.bind(undefined, engine, size));
  }

  print(engine: Engine): void {
    const { rows, columns } = this;
    engine.spend(4 * rows.length * columns);
    if (engine.layout === "tree")
      engine.announce({ role: "figure", lines: rows.map(textOfSpans), drawing: this.drawing() });
    else engine.print(rows.map((row) => nodesOf(row, columns)));
  }

  private drawing(): Drawing {
    const { width, height, items } = this.model;
    return { width, height, shapes: items.flatMap(({ shape }) => shape ?? []), labels: [...this.labels.values()] };
  }
}

function packageCaller(engine: Engine, size: readonly string[], [name]: string[]): Instruction[] {
  return engine.string(name) === undefined ? [] : [{ op: Op.Call, value: name === "PS" ? [name, ...size] : [name] }];
}
