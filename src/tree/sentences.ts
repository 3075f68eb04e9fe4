// Mends sentences that a line's leading spaces have broken, as converters from HTML leave them.
import { isPlainProse } from "../page/typed-prose.ts";
import { plain } from "./inlines.ts";
import { type Line, lineText } from "./pieces.ts";

/** A shorter line was broken on purpose. */
const shortestFullLine = 45;
const widestStrayIndent = 8;

function goesOn(last: Line, next: Line): boolean {
  const indent = next.first - next.body;
  if (!next.filled || next.centred || next.passage || indent <= 0 || indent > widestStrayIndent) return false;
  const [before, after] = [lineText(last), lineText(next)];
  if (before.length < shortestFullLine || /[:;]$/.test(before) || !/^[("“]?[\p{L}-]/u.test(after)) return false;
  // A new sentence is known to belong only among lines that all have the stray indent.
  if (/[.?!]$/.test(before) && last.first !== next.first) return false;
  return (
    [last, next].every(({ spans }) => spans.every(({ kind }) => kind !== "gap")) && isPlainProse(`${before} ${after}`)
  );
}

export function withSentencesJoined(lines: readonly Line[]): readonly Line[] {
  if (lines.length < 2) return lines;
  const groups: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    if (index > 0 && goesOn(lines[index - 1], line)) groups[groups.length - 1].push(line);
    else groups.push([line]);
  }
  return groups.map((group) => {
    if (group.length === 1) return group[0];
    const spans = group.flatMap((line, index) => (index === 0 ? line.spans : [plain(" "), ...line.spans]));
    return { ...group[0], spans, end: group.reduce((sum, { first, end }) => sum + end - first, group[0].first) };
  });
}
