// The layout of --read, in which every table fits the window.
import type { Engine } from "../../language/engine.ts";
import type { Typesetter } from "../../language/typesetter.ts";
import { Unit } from "../../page/units.ts";
import { countHeadingRows } from "../headings.ts";
import type { Table } from "../model.ts";
import { Settings } from "../settings.ts";
import { ColumnSetter } from "./columns.ts";
import { type Content, columnsOf } from "./contents.ts";
import { Painter } from "./painter.ts";
import { planColumns, sum } from "./plan.ts";
import { RecordSetter } from "./records.ts";
import { Survey } from "./survey.ts";

/** The work of breaking and placing a cell, beside its text. */
const cellCost = 60;

export function setInWindow(table: Table, engine: Engine, setter: Typesetter): void {
  const { grid } = table;
  const { spend } = engine;
  const settings = new Settings(setter);
  settings.setMode(true);
  const [indent, end] = setter.margins().map(columnsOf);
  const room = { indent, end };
  const numbered = setter.env.numbering.on;
  setter.numberLines(false);
  setter.indent(0);

  const asked = new Map([...table.leastWidths(engine, setter)].map(([column, width]) => [column, columnsOf(width)]));
  const survey = new Survey(table, setter, settings, spend, countHeadingRows(grid));
  const plan = planColumns(grid, survey, room, asked, spend);
  const width = plan ? sum(plan.widths) + sum(plan.gaps) : end - indent;
  engine.setRegister("TW", width * Unit.Column);
  const shift = plan && (grid.options.center || settings.centredLines > 0) ? (end - plan.indent - width) >> 1 : 0;
  const painter = plan && new Painter({ ...plan, indent: plan.indent + shift }, engine.device === "utf8", setter);
  const columns = plan && painter && new ColumnSetter(grid, survey, plan, room, painter, setter);
  const rows = columns ?? new RecordSetter(grid, survey, room, setter);

  let collected: (() => Content) | undefined;
  table.visit(
    {
      rule(index) {
        spend(cellCost);
        columns?.rule(index);
      },
      row(index) {
        spend(cellCost * grid.columns.length + width);
        rows.row(index);
      },
      beforeRequests() {
        collected = survey.collect();
      },
      afterRequests: () => rows.note(collected?.() ?? []),
    },
    setter,
  );
  rows.finish();
  settings.leave();
  if (numbered) setter.numberLines(true);
}
