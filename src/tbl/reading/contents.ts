// What a cell holds, as paragraphs that can be broken at any width. Lengths in this folder are in columns.
import type { Typesetter } from "../../language/typesetter.ts";
import { isUnspaced } from "../../line/unspaced.ts";
import { blank, Gap, isInk, Kind, motion, type Node, Setting, widthOf, wordSpace } from "../../page/material.ts";
import { Unit } from "../../page/units.ts";
import { Mark } from "../../terminal/marks.ts";

/** One with no nodes is a blank line. */
export interface Paragraph {
  readonly nodes: readonly Node[];
  readonly width: number;
  /** Of its first line, and of the others. */
  indent: number;
  hang: number;
}

export type Content = readonly Paragraph[];

/** A line of a cell. */
export interface CellLine {
  readonly nodes: readonly Node[];
  readonly indent: number;
  readonly width: number;
}

/** The further lines of an unfilled line stand so much to the right. */
const runover = 2;

export function columnsOf(length: number): number {
  return Math.round(length / Unit.Column);
}

function shows(node: Node): boolean {
  return isInk(node) || node.kind === Kind.Rule;
}

/** The blanks before the text become its indent, and those after it go. */
function paragraphOf(line: readonly Node[]): Paragraph {
  const [first, last] = [line.findIndex(shows), line.findLastIndex(shows)];
  if (first < 0) return { nodes: [], width: 0, indent: 0, hang: 0 };
  const nodes = line.flatMap((node, index) => {
    if (index < first || index > last) return node.kind === Kind.Control || node.kind === Kind.Rise ? [node] : [];
    if (node.kind === Kind.Embedded) return [wordSpace];
    return node.kind === Kind.Setting || node.kind === Kind.LineSpacing ? [] : [node];
  });
  const indent = columnsOf(widthOf(line.slice(0, first)));
  const at = line.findIndex(({ kind }) => kind === Kind.Setting);
  const filled = at >= 0 && (line[at].flags & Setting.Filled) !== 0;
  const hang = filled
    ? columnsOf(widthOf(line.slice(0, at)) + line[at].detail.height)
    : indent + (at < 0 ? 0 : runover);
  return { nodes, width: columnsOf(widthOf(nodes)), indent, hang };
}

export function entryContent(nodes: readonly Node[]): Content {
  const paragraph = paragraphOf(nodes);
  paragraph.hang = paragraph.indent = Math.max(paragraph.indent, 0);
  return paragraph.nodes.length > 0 ? [paragraph] : [];
}

/** The paragraphs of a diversion in which none was broken, with one blank line wherever it has space. */
export function divertedContent(material: readonly (Node | string)[]): Paragraph[] {
  const content: Paragraph[] = [];
  let line: Node[] = [];
  let space = 0;
  for (const item of material) {
    if (typeof item === "string") {
      if (item === "\t" || item === "\x01") line.push(wordSpace);
    } else if (item.kind === Kind.DivertedSpace) space += item.detail.height;
    else if (item.kind !== Kind.LineSpacing) line.push(item);
    else {
      const paragraph = paragraphOf(line);
      line = [];
      if (paragraph.nodes.length === 0) space += Unit.Line;
      else {
        append(content, paragraph, space);
        space = 0;
      }
    }
  }
  if (space > 0) content.push(paragraphOf([]));
  const printed = content.filter(({ nodes }) => nodes.length > 0);
  const margin = printed.reduce((least, { indent }) => Math.min(least, indent), Number.POSITIVE_INFINITY);
  for (const paragraph of printed) {
    paragraph.indent -= margin;
    paragraph.hang = Math.max(paragraph.hang - margin, 0);
  }
  return content;
}

/** Text that has moved up beside a tag joins it. */
function append(content: Paragraph[], paragraph: Paragraph, space: number): void {
  const tag = space < 0 ? content.at(-1) : undefined;
  const gap = tag ? paragraph.indent - tag.indent - tag.width : 0;
  if (tag && gap > 0) {
    const nodes = [...tag.nodes, motion(gap * Unit.Column), ...paragraph.nodes];
    content[content.length - 1] = { ...paragraph, nodes, width: tag.width + gap + paragraph.width, indent: tag.indent };
    return;
  }
  if (space > 0) content.push(paragraphOf([]));
  content.push(paragraph);
}

/** Without the blank lines at its ends. */
export function trimmed(content: Content): Content {
  const printed = ({ nodes }: Paragraph): boolean => nodes.length > 0;
  return content.slice(content.findIndex(printed), content.findLastIndex(printed) + 1);
}

/** The widths of a paragraph's words and of the gaps after them, in turn. */
export function wordsOf({ nodes }: Paragraph): number[] {
  const widths = [0, 0];
  for (const node of nodes) {
    const width = node.width / Unit.Column;
    if (node.kind === Kind.Space && (node.flags & Gap.InWord) === 0)
      widths[widths.length - 1] += width + Number.MIN_VALUE;
    else if (widths[widths.length - 1] > 0 || isUnspaced(node)) widths.push(width, 0);
    else widths[widths.length - 2] += width;
  }
  return widths.map(Math.round);
}

/** The width at which no line is broken. */
export function naturalWidth(content: Content): number {
  return content.reduce((widest, { indent, width }) => Math.max(widest, indent + width), 0);
}

/** The width at which no word is broken. */
export function leastWidth(content: Content): number {
  let least = 0;
  for (const paragraph of content) {
    const words = wordsOf(paragraph);
    for (let at = 0; at < words.length; at += 2) least = Math.max(least, words[at] + (at === 0 ? paragraph.indent : 0));
  }
  return least;
}

/** A link or an underline that runs on to the next line must not take in the cells beside it. */
function closed(lines: readonly (readonly Node[])[]): (readonly Node[])[] {
  const open = new Map<number, Node>();
  return lines.map((nodes) => {
    const before = [...open.values()];
    for (const node of nodes) {
      if (node.kind !== Kind.Control || (node.flags !== Mark.Link && node.flags !== Mark.UnderlineSpaces)) continue;
      if (node.text === "") open.delete(node.flags);
      else open.set(node.flags, node);
    }
    if (before.length + open.size === 0) return nodes;
    return [...before, ...nodes, ...[...open.keys()].map((mark) => blank(Kind.Control, 0, mark))];
  });
}

/** The content in lines of at most `room`. Indents give way to words. */
export function linesOf(content: Content, room: number, setter: Typesetter): CellLine[] {
  const indents: number[] = [];
  const lines = content.flatMap((paragraph) => {
    const { nodes, width } = paragraph;
    const fits = paragraph.indent + width <= room;
    const longest = fits ? 0 : leastWidth([{ ...paragraph, indent: 0 }]);
    const most = fits ? room : Math.max(Math.min(room >> 1, room - longest), 0);
    const [indent, hang] = [Math.min(paragraph.indent, most), Math.min(paragraph.hang, most)];
    const broken = setter.breakLines(nodes, (room - indent) * Unit.Column, (room - hang) * Unit.Column);
    for (const index of broken.keys()) indents.push(index === 0 ? indent : hang);
    return broken;
  });
  return closed(lines).map((nodes, index) => ({ nodes, indent: indents[index], width: columnsOf(widthOf(nodes)) }));
}
