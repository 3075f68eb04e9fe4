// Thai, Lao, Khmer and Burmese have no spaces between words; a dictionary finds where they end.
import { breakPoint, Kind, type Node } from "../page/material.ts";

/** The segmenter is quadratic, so it gets this many characters at a time. */
const window = 512;

let segmenter: Intl.Segmenter | undefined;

export function isUnspaced({ kind, text }: Node): boolean {
  if (kind !== Kind.Glyph) return false;
  const code = text.charCodeAt(0);
  return (code >= 0xe01 && code <= 0xeff) || (code >= 0x1000 && code <= 0x109f) || (code >= 0x1780 && code <= 0x17ff);
}

/** Stops, and the signs that repeat or shorten the word before them. */
const mayNotStartLine = /^[ๆฯ๚๛ໆຯ။၊។៕៖ៗ]/;

/** The nodes, with a place to break before each word of such a script that follows another. */
export function withWordBreaks(nodes: readonly Node[]): Node[] {
  const starts = wordStarts(nodes.map((node) => (isUnspaced(node) ? node.text : " ")).join(""));
  let offset = 0;
  let inText = false;
  return nodes.flatMap((node) => {
    const unspaced = isUnspaced(node);
    const breaks = unspaced && inText && starts.has(offset) && !mayNotStartLine.test(node.text);
    offset += unspaced ? node.text.length : 1;
    // Closing punctuation stays with the word before it, and the next word may start a line.
    inText = unspaced || (inText && /^[)\],.;:!?”’]+$/.test(node.text));
    return breaks ? [breakPoint, node] : node;
  });
}

function wordStarts(text: string): Set<number> {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  const starts = new Set<number>();
  for (let from = 0; from < text.length; ) {
    const found = Array.from(segmenter.segment(text.slice(from, from + window)), ({ index }) => from + index);
    // The last words of a window may be cut short, and are read again.
    const sure = from + window < text.length && found.length > 4 ? found.slice(0, -3) : found;
    for (const start of sure) starts.add(start);
    from = sure === found ? from + window : (sure.at(-1) as number);
  }
  return starts;
}
