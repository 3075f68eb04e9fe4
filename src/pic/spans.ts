// Labels between their two forms: the formatter's nodes, and spans of plain text.
import { dummy, fixedPitch, Kind, motion, Node, run } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { clusterEnd, textWidth } from "../terminal/width.ts";
import { Emphasis } from "../terminal/writer.ts";
import type { Span } from "../tree/drawing.ts";

/** A motion within a label is at most so many blanks. */
const widestGap = 40;

/** The work of measuring and placing a character of a label. */
export const stepsPerLetter = 40;

/** Motions up, down and backwards are left out, so that a label keeps to its own cells. */
export function spansOf(nodes: readonly Node[], spans: Span[] = []): Span[] {
  for (const { kind, width, text, emphasis, detail } of nodes) {
    const { parts } = detail;
    const last = spans.at(-1);
    // Of characters struck over one another to make one, the last says most.
    if (parts) spansOf(kind === Kind.Glyph && width === Unit.Column ? lastStruck(parts) : parts, spans);
    else if (kind === Kind.Run || kind === Kind.Glyph) {
      const [bold, italic, code] = [Emphasis.Bold, Emphasis.Underline, fixedPitch].map((bit) => (emphasis & bit) !== 0);
      const continues = last?.bold === bold && last.italic === italic && last.code === code;
      spans.push({ text: continues ? spans.pop()?.text + text : text, bold, italic, code });
    } else if (width > 0 && kind !== Kind.Rule) {
      const blanks = " ".repeat(Math.min(Math.ceil(width / Unit.Column), widestGap));
      spans.push({ bold: false, italic: false, code: false, ...spans.pop(), text: (last?.text ?? "") + blanks });
    }
  }
  return spans;
}

function lastStruck(parts: readonly Node[]): readonly Node[] {
  return parts.filter(({ text, detail }) => text !== "" || detail.parts).slice(-1);
}

/** A row that is `columns` wide, so that centring moves all rows alike. */
export function nodesOf(spans: readonly Span[], columns: number): Node[] {
  const nodes: Node[] = [];
  let [used, gap] = [0, 0];
  for (const { text, bold, italic } of spans) {
    const emphasis = (bold ? Emphasis.Bold : 0) | (italic ? Emphasis.Underline : 0);
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = clusterEnd(text, start);
      const character = text.slice(start, end);
      const width = textWidth(character);
      used += width;
      if (character === " ") {
        gap++;
        continue;
      }
      if (gap > 0) nodes.push(motion(gap * Unit.Column));
      gap = 0;
      const isPlain = width === 1 && character.length === 1;
      nodes.push(
        isPlain
          ? run(character, emphasis)
          : new Node(Kind.Glyph, width * Unit.Column, character, emphasis, 0, dummy.detail),
      );
    }
  }
  if (nodes.length > 0) nodes.push(motion((gap + Math.max(columns - used, 0)) * Unit.Column));
  return nodes;
}
