// The files of a paper, read ahead, since a label can depend on every citation that follows it.
import type { Position } from "../diagnostics/diagnostic.ts";
import type { ReferContext, Text } from "./context.ts";
import { type Item, scan, syntaxOf } from "./scan.ts";

/** Includes are followed so deep. */
const deepest = 16;

/** A file in which refer replaces lines one for one, so that every line keeps its number. */
export class Sheet {
  readonly lines: string[];

  constructor(readonly source: Text) {
    this.lines = source.text.split("\n");
  }

  place(index: number): Position {
    return { file: this.source.name, line: this.source.firstLine + index, column: 1 };
  }

  /** Empty requests fill what the new lines leave. */
  replace({ at, end }: Item, lines: readonly string[]): void {
    for (let index = at; index < end; index++) this.lines[index] = lines[index - at] ?? ".";
  }
}

export interface Manuscript {
  readonly sheets: readonly Sheet[];
  /** In the order of reading. */
  readonly items: readonly (readonly [Sheet, Item])[];
}

/** `done` names the files that have been read ahead already. */
export function readAhead(texts: readonly Text[], done: ReadonlySet<string>, context: ReferContext): Manuscript {
  const sheets: Sheet[] = [];
  const items: [Sheet, Item][] = [];
  const seen = new Set(texts.map(({ name }) => name));
  function visit(text: Text, depth: number): void {
    context.spend(2 * text.text.length);
    const sheet = new Sheet(text);
    sheets.push(sheet);
    for (const item of scan(sheet.lines, syntaxOf(text.text))) {
      context.spend(100 + 20 * (item.end - item.at));
      if (item.kind !== "include") items.push([sheet, item]);
      else if (depth < deepest) {
        const included = context.include(item.file, text.name);
        if (!included || seen.has(included.name) || done.has(included.name)) continue;
        seen.add(included.name);
        visit(included, depth + 1);
      }
    }
  }
  for (const text of texts) if (!done.has(text.name)) visit(text, 0);
  return { sheets, items };
}
