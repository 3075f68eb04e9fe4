// What stands for a picture that is not drawn.
import type { Engine } from "../language/engine.ts";
import { Unit } from "../page/units.ts";
import { folded, plain, type Row } from "./cells/rows.ts";
import { textOfSpans } from "./cells/scene.ts";
import { nodesOf, spansOf, stepsPerLetter } from "./spans.ts";

/** Prints `[graph: "time", "size"]`. The labels are roff. */
export function printMark(what: string, labels: readonly string[], engine: Engine): void {
  const parts = labels.map((label, n): Row => {
    engine.spend(stepsPerLetter * label.length);
    return [plain('"'), ...spansOf(engine.format(label).nodes), plain(n < labels.length - 1 ? '",' : '"]')];
  });
  const columns = Math.floor(engine.room() / Unit.Column);
  const rows = folded([[plain(`[${what}${labels.length > 0 ? ":" : "]"}`)], ...parts], 1, columns);
  if (engine.layout === "tree") engine.announce({ role: "figure", lines: rows.map(textOfSpans) });
  else engine.print(rows.map((row) => nodesOf(row, 0)));
}
