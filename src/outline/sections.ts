// Divides a manual page's tree at its headings.
import type { Position } from "../diagnostics/diagnostic.ts";
import { textOf } from "../tree/inlines.ts";
import type { Block } from "../tree/tree.ts";
import { splitNameLine } from "./headings.ts";
import { linesOf } from "./plain-text.ts";

/** A heading, and what follows it up to the next. */
export interface Part {
  readonly level: number;
  readonly title: string;
  readonly at: Position;
  readonly blocks: Block[];
}

export function partsOf(blocks: readonly Block[]): Part[] {
  const parts: Part[] = [];
  for (const block of blocks) {
    if (block.kind !== "heading") parts.at(-1)?.blocks.push(block);
    else
      parts.push({
        level: block.level,
        title: textOf(block.content).replace(/\s+/g, " "),
        at: block.place,
        blocks: [],
      });
  }
  return parts;
}

/** Each section's own part, followed by those of its subsections. */
export function sectionsOf(parts: readonly Part[]): Part[][] {
  const sections: Part[][] = [];
  for (const part of parts) {
    if (part.level > 1 && sections.length > 0) sections[sections.length - 1].push(part);
    else sections.push([part]);
  }
  return sections;
}

/** A NAME section may describe several names, each on a line of its own; the summary is the first. */
export function namesIn(blocks: readonly Block[]): { names: string[]; summary: string } {
  const lines = linesOf(blocks);
  const texts = lines.map(({ text }) => text.replace(/\s+/g, " "));
  const entries = texts.map((text) => splitNameLine(text));
  if (entries.every((entry) => entry?.summary && entry.names.length > 0)) {
    return { names: [...new Set(entries.flatMap((entry) => entry?.names ?? []))], summary: entries[0]?.summary ?? "" };
  }
  const end = lines.findIndex(({ spaced }, index) => spaced && entries[index - 1]?.summary);
  return splitNameLine(texts.slice(0, end < 0 ? undefined : end).join(" ")) ?? { names: [], summary: "" };
}
