// Reads the model for the tree: announces rows and cells, with each cell's roff going through the formatter in between.
import type { Engine } from "../language/engine.ts";
import type { Typesetter } from "../language/typesetter.ts";
import type { Diversion } from "../page/diversion.ts";
import { Kind, type Node, wordSpace } from "../page/material.ts";
import type { Alignment } from "../tree/tree.ts";
import { Entries } from "./entries.ts";
import { countHeadingRows, rowsWithText } from "./headings.ts";
import type { RowVisitor, Table } from "./model.ts";
import type { Cell } from "./rows.ts";
import { Settings } from "./settings.ts";

const alignments: Readonly<Record<Cell["align"], Alignment>> = {
  l: "left",
  a: "left",
  c: "centre",
  r: "right",
  n: "right",
};

function alignmentOf(cell: Cell): Alignment {
  const { key } = cell.style;
  // An empty cell, or a word among numbers, goes with its column.
  if (key === "r" || (key === "n" && cell.kind !== "block")) return "right";
  return key === "c" ? "centre" : alignments[cell.align];
}

function isInk(item: Node | string): boolean {
  return typeof item !== "string" && item.kind <= Kind.Glyph;
}

class Announcer implements RowVisitor {
  private readonly settings: Settings;
  private readonly entries: Entries;
  private readonly headingRows: number;
  /** For each row, how many above it are announced. Rules and spacing are not. */
  private readonly ranks: Int32Array;
  private lastRow = -1;
  private requests: Diversion | undefined = undefined;

  constructor(
    private readonly table: Table,
    private readonly engine: Engine,
    private readonly setter: Typesetter,
  ) {
    const { grid } = table;
    this.settings = new Settings(setter);
    this.entries = new Entries(table, setter, this.settings.font);
    this.headingRows = countHeadingRows(grid);
    this.ranks = new Int32Array(grid.rows.length + 1);
    for (const index of rowsWithText(grid)) this.ranks[index + 1] = 1;
    for (let index = 1; index < this.ranks.length; index++) this.ranks[index] += this.ranks[index - 1];
  }

  run(): void {
    const { engine, setter, settings } = this;
    settings.setMode(true);
    engine.announce({ role: "table" });
    this.table.visit(this, setter);
    setter.break();
    engine.announce({ role: "end", of: "table" });
    settings.leave();
  }

  row(index: number): void {
    const { engine, ranks, table } = this;
    if (ranks[index + 1] === ranks[index]) return;
    const row = table.grid.rows.at(index);
    const extra = table.extras.get(row);
    engine.announce({ role: "row", heading: index < this.headingRows });
    row.cells.forEach((cell, column) => {
      if (cell.left !== column || (cell.top < index && cell.top <= this.lastRow)) return;
      const rows = ranks[cell.bottom + 1] - ranks[index];
      engine.announce({ role: "cell", columns: cell.right - cell.left + 1, rows, align: alignmentOf(cell) });
      if (cell.kind === "block") this.putBlock(cell);
      else if (cell.kind === "text") this.putLine(this.entries.format(cell).nodes);
    });
    if (extra !== undefined) this.putLine(this.setter.format(extra).nodes);
    this.lastRow = index;
  }

  beforeRequests(): void {
    this.requests = this.setter.divert();
  }

  /** Text that requests print between rows is a row of its own, unless a cell spans past it. */
  afterRequests(): void {
    const { engine, setter, settings, requests } = this;
    if (!requests) return;
    setter.break();
    setter.undivert(requests);
    setter.indent(settings.indent);
    if (requests.material.some(isInk)) {
      const { rows, columns } = this.table.grid;
      const next = this.lastRow + 1;
      if (rows.startsSection(next)) {
        engine.announce({ role: "row", heading: next < this.headingRows });
        engine.announce({ role: "cell", columns: columns.length, rows: 1, align: "left" });
      }
      settings.setMode(false);
      setter.indent(0);
      setter.replay(requests.material);
      setter.indent(settings.indent);
    }
    setter.discard(requests);
    settings.setMode(true);
  }

  private putLine(nodes: readonly Node[]): void {
    // An uninterpreted tab or leader still parts two words.
    this.setter.putLine(nodes.map((node) => (node.kind === Kind.Embedded ? wordSpace : node)));
    this.setter.break();
  }

  private putBlock(cell: Cell): void {
    const { setter, settings } = this;
    const { value } = setter.env.font;
    setter.env.font.set(settings.font);
    this.table.readBlock(cell, setter, settings.lineLength);
    settings.restore();
    settings.setMode(true);
    setter.env.font.set(value);
  }
}

export function announceTable(table: Table, engine: Engine, setter: Typesetter): void {
  new Announcer(table, engine, setter).run();
}
