// Display width in columns, as string-width counts it.
import { widthRuns } from "../generated/widths.ts";

/** Set in the class of a code point that can form a grapheme cluster with a neighbour. */
const joins = 4;

/** A cluster is cut after this many UTF-16 units, so that a flood of marks costs no more than other text. */
const longestCluster = 64;

let stringWidth: ((text: string) => number) | undefined;
let segmenter: Intl.Segmenter | undefined;

function classOf(code: number): number {
  if (code >= 0x20 && code < 0x7f) return 1;
  if (code >= 0x4e00 && code <= 0x9fff) return 2;
  const key = code * 8 + 7;
  let low = 0;
  let high = widthRuns.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (widthRuns[middle] <= key) low = middle;
    else high = middle - 1;
  }
  return widthRuns[low] & 7;
}

/** The width of a character that stands alone. */
export function codePointWidth(code: number): 0 | 1 | 2 {
  return (classOf(code) & 3) as 0 | 1 | 2;
}

/** The width of any text, emoji sequences and conjoining letters included. */
export function textWidth(text: string): number {
  let width = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) ?? 0;
    const kind = classOf(code);
    if (kind & joins && !isPlainAccent(code)) return measureClusters(text);
    width += kind & 3;
    if (code > 0xffff) i++;
  }
  return width;
}

/** The end of the grapheme cluster that starts at `start`. */
export function clusterEnd(text: string, start: number): number {
  const first = text.codePointAt(start) ?? 0;
  let end = start + (first > 0xffff ? 2 : 1);
  const kind = classOf(first);
  // A control or format character takes no marks.
  if (kind === 0) return end;
  if (!(kind & joins)) {
    while (end - start < longestCluster && isPlainAccent(text.charCodeAt(end))) end++;
    if (end >= text.length || !(classOf(text.codePointAt(end) ?? 0) & joins)) return end;
  }
  segmenter ??= new Intl.Segmenter();
  const splitsPair = (text.codePointAt(start + longestCluster - 1) ?? 0) > 0xffff;
  const window = text.slice(start, start + longestCluster - (splitsPair ? 1 : 0));
  return start + (segmenter.segment(window).containing(0)?.segment.length ?? 1);
}

/** Combining diacritical marks and the kana voicing marks add nothing to the character before them. */
function isPlainAccent(code: number): boolean {
  return (code >= 0x300 && code <= 0x36f) || code === 0x3099 || code === 0x309a;
}

function measureClusters(text: string): number {
  // string-width takes longer to load than a page takes to format. The bundler defers a `require`, not an `import`.
  stringWidth ??= (require("string-width") as typeof import("string-width")).default;
  let width = 0;
  // One cluster at a time, since the segmenter is quadratic in the length of its text.
  for (let start = 0; start < text.length; ) {
    const end = clusterEnd(text, start);
    width += end === start + 1 ? codePointWidth(text.charCodeAt(start)) : stringWidth(text.slice(start, end));
    start = end;
  }
  return width;
}
