// The table preprocessor. options, format and data read the source; columns, grid and model make a model of it.
// Its readers are pages/ for the default layout, reading/ for --read, and structure for the tree.
import type { Engine } from "../language/engine.ts";
import { type Region, type RegionContext, Translation } from "../language/preprocessor.ts";
import type { Typesetter } from "../language/typesetter.ts";
import type { Layout } from "../line/layout.ts";
import { endsFormat } from "./format.ts";
import { type Grid, readGrid } from "./grid.ts";
import { Table } from "./model.ts";
import { readOptions } from "./options.ts";
import { setOnPages } from "./pages/layout.ts";
import { setInWindow } from "./reading/layout.ts";
import { calls, Source } from "./source.ts";
import { announceTable } from "./structure.ts";

const readers: Readonly<Record<Layout, (table: Table, engine: Engine, setter: Typesetter) => void>> = {
  pages: setOnPages,
  read: setInWindow,
  tree: announceTable,
};

/** The work of going through a table, and through each of its cells, beside that of formatting them. */
const tableCost = 400;
const cellCost = 8;

/** How many lines are looked at, to tell whether a format follows. */
const longestFormat = 20;

/** Where a table with no `.TE` most likely ends: at the first heading or paragraph outside a text block. */
function guessEnd(lines: readonly string[]): number {
  let inBlock = false;
  const end = lines.findIndex((text) => {
    inBlock = text.endsWith("T{") || (inBlock && !text.startsWith("T}"));
    return /^\.(S[HShs]|NH)\b/.test(text) || (!inBlock && /^\.([PLTIHQ]P|P|Pp)\b/.test(text));
  });
  return end < 0 ? lines.length : end;
}

/** Adds the call that sets the table, and after it the user's roff that the call takes from the input. */
function handOver(grid: Grid, translation: Translation, context: RegionContext, firstLine: number): void {
  const call = translation.lines.length;
  translation.add("", firstLine);
  const table = new Table(grid, translation, context, firstLine);
  translation.lines[call] = context.call(setTable.bind(undefined, table));
}

function setTable(table: Table, engine: Engine): void {
  const { rows, columns } = table.grid;
  engine.spend(tableCost + cellCost * rows.length * columns.length);
  engine.typeset(table.lines, (setter) => readers[engine.layout](table, engine, setter));
}

/** Whether a table starts at `lines[index]`: options or a whole format follow a `.TS`. */
function startsTable(lines: readonly string[], index: number): boolean {
  if (!calls(lines[index], "TS")) return false;
  const next = lines.slice(index + 1, index + 1 + longestFormat);
  return /;[ \t]*$/.test(next[0] ?? "") || next.some(endsFormat);
}

/** Translates the lines from a `.TS` through its `.TE`, which belongs to a later table if the first lacks its own. */
export function translateTable({ lines, firstLine }: Region, context: RegionContext): Translation {
  const translation = new Translation();
  for (let start = 0, end = 1; end <= lines.length; end++) {
    if (end < lines.length && !startsTable(lines, end)) continue;
    addTable({ lines: lines.slice(start, end), firstLine: firstLine + start }, context, translation);
    start = end;
  }
  return translation;
}

function addTable(region: Region, context: RegionContext, translation: Translation): void {
  const { lines, firstLine } = region;
  const closed = lines.length > 1 && lines[lines.length - 1].startsWith(".TE");
  const end = closed ? lines.length - 1 : guessEnd(lines);
  if (!closed) context.report("unclosed-table", "the table does not end; add .TE after its last row", firstLine);
  // Where the end is guessed, other faults in the structure are mostly echoes of the guess.
  const report: RegionContext["report"] = (rule, ...rest) => {
    if (closed || rule !== "bad-table") context.report(rule, ...rest);
  };
  const source = new Source(region, end, { ...context, report });
  const options = readOptions(source);
  const headed = /^\.TS[ \t]*H\b/.test(lines[0]);
  const grid = readGrid(options, headed, source);
  if (headed && !grid.heading) {
    context.report("bad-argument", "the table has no .TH to end its heading; add one, or remove the H", firstLine);
  }

  // The heading is repeated here, in any package, so the package must not look for one.
  translation.add(headed ? ".TS" : lines[0], firstLine);
  if (grid.rows.length > 0) handOver(grid, translation, context, firstLine);
  else for (const { kind, text, line } of grid.after) if (kind === "request") translation.add(text, line);
  if (!closed) translation.add(".TE", firstLine);
  for (let index = end; index < lines.length; index++) translation.add(lines[index], firstLine + index);
}
