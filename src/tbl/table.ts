// The table preprocessor. options, format and data read the source; columns and grid make a model of it;
// widths, rows, cells and rules turn the model into roff, which calls macros/tbl.tmac.
import { type Region, type RegionContext, Translation } from "../language/preprocessor.ts";
import { field, padding } from "./cells.ts";
import { readData } from "./data.ts";
import { endsFormat } from "./format.ts";
import { buildGrid, type Grid } from "./grid.ts";
import { readOptions } from "./options.ts";
import { Output } from "./output.ts";
import { setRows } from "./rows.ts";
import { calls, Source } from "./source.ts";
import { measureColumns } from "./widths.ts";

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

function setTable(grid: Grid, out: Output): void {
  out.add(".nr 3C \\n(.C");
  out.add(".cp 0");
  out.add(".if !d 3begin .mso tbl.tmac");
  out.add(`.3begin ${Number(grid.options.center)}`);
  measureColumns(grid, out);
  if (!grid.options.nowarn) out.add(".3check-width");
  out.add(`.fc ${field}${padding}`);
  setRows(grid, out);
  out.add(".cp \\n(3C");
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
  const data = readData(source, options);
  const grid = buildGrid(data, options, headed, source);
  if (headed && !grid.heading) {
    context.report("bad-argument", "the table has no .TH to end its heading; add one, or remove the H", firstLine);
  }

  const out = new Output(translation, firstLine, context);
  // The heading is repeated here, in any package, so the package must not look for one.
  out.add(headed ? ".TS" : lines[0]);
  if (grid.rows.length > 0) setTable(grid, out);
  else for (const { kind, text, line } of grid.after) if (kind === "request") out.add(text, line);
  if (!closed) out.add(".TE");
  for (let index = end; index < lines.length; index++) out.add(lines[index], firstLine + index);
}
