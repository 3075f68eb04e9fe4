// The default layout, which is groff's.
import { privateName } from "../../input/codes.ts";
import type { Engine } from "../../language/engine.ts";
import type { Typesetter } from "../../language/typesetter.ts";
import { dummy } from "../../page/material.ts";
import { Unit } from "../../page/units.ts";
import { Entries } from "../entries.ts";
import type { Table } from "../model.ts";
import { Settings } from "../settings.ts";
import { RowSetter } from "./rows.ts";
import { Measurer } from "./widths.ts";

/** Turns line numbers off, since each row gets just one. Returns the width that they take. */
function suspendNumbers(engine: Engine, setter: Typesetter): number {
  const next = engine.register("ln");
  if (!next) return 0;
  const sample = setter.divert();
  setter.indent(0);
  setter.putLine([dummy]);
  setter.indent();
  setter.undivert(sample);
  engine.setRegister("ln", next);
  setter.numberLines(false);
  return sample.width;
}

function checkWidth(width: number, engine: Engine): void {
  const excess = Math.trunc((width - engine.room() + Unit.Column / 2) / Unit.Column);
  if (excess <= 0) return;
  const advice = "shorten its cells or put long ones in T{ T} blocks";
  engine.report("wide-table", `the table is ${excess} column${excess > 1 ? "s" : ""} wider than the line; ${advice}`);
}

export function setOnPages(table: Table, engine: Engine, setter: Typesetter): void {
  const { options } = table.grid;
  const settings = new Settings(setter);
  settings.setMode(false);
  const numbers = suspendNumbers(engine, setter);
  const entries = new Entries(table, setter, settings.font);
  const measures = new Measurer(table, engine, setter, settings, entries).run();
  engine.setRegister("TW", measures.width);
  if (!options.nowarn) checkWidth(measures.width, engine);
  setter.clearFields();

  const { indent } = setter.env;
  if (options.center || settings.centredLines > 0) {
    const shift = Math.max(Math.trunc((engine.room() - measures.width) / 2), -indent.value);
    setter.indent(indent.value + setter.columns(shift));
  }
  if (numbers > 0) setter.indent(indent.value + numbers);
  new RowSetter(table, engine, setter, measures, entries, numbers > 0 ? settings.indent : undefined).run();
  settings.leave();
  // The bottom of a box lies on the lines that follow; a package may step over them.
  engine.setRegister(privateName("ts:box-depth"), options.frames);
  if (numbers > 0) setter.numberLines(true);
}
