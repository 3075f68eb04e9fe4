import type { DataLine } from "./data.ts";
import type { Descriptor } from "./format.ts";
import type { SourceLine } from "./source.ts";

/** What the modifiers of every format row say about one column. */
export interface Column {
  /** The least width, as a roff expression. */
  width?: SourceLine;
  /** Ens between this column and the next. */
  separation: number;
  equal: boolean;
  expand: boolean;
}

const defaultSeparation = 3;

/** The longest format row sets the number of columns; after a broken format, the longest data row may. */
function countColumns(data: readonly DataLine[]): number {
  let count = 1;
  let sound = true;
  for (const entry of data) {
    if (entry.kind === "format") {
      sound = entry.format.sound;
      for (const row of entry.format.rows) count = Math.max(count, row.descriptors.length);
    } else if (entry.kind === "row" && !sound) {
      count = Math.max(count, entry.items.length);
    }
  }
  return count;
}

function apply(column: Column, { width, equal, expand, line }: Descriptor): void {
  if (expand) column.expand = true;
  if (equal) column.equal = true;
  if (width !== undefined) column.width = { text: width, line };
}

export function describeColumns(data: readonly DataLine[]): Column[] {
  const columns = Array.from({ length: countColumns(data) }, (): Column => {
    return { separation: -1, equal: false, expand: false };
  });
  for (const entry of data) {
    if (entry.kind !== "format") continue;
    for (const row of entry.format.rows) {
      row.descriptors.forEach((descriptor, index) => {
        const column = columns[index];
        apply(column, descriptor);
        // Only the first format sets separations; the widest counts.
        if (entry === data[0]) column.separation = Math.max(column.separation, descriptor.separation ?? -1);
      });
    }
  }
  for (const column of columns) if (column.separation < 0) column.separation = defaultSeparation;
  return columns;
}
