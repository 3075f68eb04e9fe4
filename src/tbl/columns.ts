import type { DataLine } from "./data.ts";
import type { Descriptor, Format } from "./format.ts";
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

function apply(column: Column, { width, equal, expand, line }: Descriptor): void {
  if (expand) column.expand = true;
  if (equal) column.equal = true;
  if (width !== undefined) column.width = { text: width, line };
}

/** The longest format row sets the number of columns; after a broken format, the longest data row may. */
export function describeColumns(data: Iterable<DataLine>): Column[] {
  const columns: Column[] = [];
  const reach = (count: number): void => {
    while (columns.length < count) columns.push({ separation: -1, equal: false, expand: false });
  };
  let format: Format | undefined;
  for (const entry of data) {
    if (entry.kind === "row" && !format?.sound) reach(entry.items.length);
    if (entry.kind !== "format") continue;
    for (const { descriptors } of entry.format.rows) {
      reach(descriptors.length);
      descriptors.forEach((descriptor, index) => {
        const column = columns[index];
        apply(column, descriptor);
        // Only the first format sets separations; the widest counts.
        if (!format) column.separation = Math.max(column.separation, descriptor.separation ?? -1);
      });
    }
    format = entry.format;
  }
  for (const column of columns) if (column.separation < 0) column.separation = defaultSeparation;
  return columns;
}
