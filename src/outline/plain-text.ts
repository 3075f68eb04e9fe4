// Writes blocks as plain text, in which a paragraph is one line.
import { textWidth } from "../terminal/width.ts";
import { textOf } from "../tree/inlines.ts";
import type { Block, Inline, Item, Row } from "../tree/tree.ts";

export interface TextLine {
  readonly indent: number;
  readonly text: string;
  /** A blank line stands above it. */
  readonly spaced: boolean;
}

/** A wider cell does not widen its column. */
const widestColumn = 60;
const gutter = "   ";

/** An address follows the text of its link. */
function shownText(content: readonly Inline[]): string {
  const texts = content.map((item) => {
    const text = textOf([item]);
    const address =
      item.kind === "link" && item.target.to === "address" ? item.target.address.replace(/^mailto:/, "") : "";
    return text.includes(address) ? text : `${text} ⟨${address}⟩`;
  });
  return texts.join("");
}

export function linesOf(blocks: readonly Block[], indent = 0): TextLine[] {
  return blocks.flatMap((block) => {
    const lines = blockLines(block, indent);
    return lines.map((line, index) => (index === 0 ? { ...line, spaced: block.spaced } : line));
  });
}

function blockLines(block: Block, indent: number): TextLine[] {
  switch (block.kind) {
    case "heading":
    case "paragraph":
      return typed(shownText(block.content).split("\n"), indent);
    case "listing":
      return typed(block.lines.map(shownText), indent + block.hang);
    case "list":
      return block.items.flatMap((item) => itemLines(item, indent + block.hang));
    case "quote":
      return linesOf(block.blocks, indent + block.hang);
    case "table":
      return typed(tableLines(block.rows), indent);
    case "equation":
      return typed([`${block.text}${gutter}${block.label}`], indent);
    case "figure":
      return typed(block.lines, indent);
  }
}

/** Leading spaces become the indent, and an empty line space above the next. */
function typed(texts: readonly string[], indent: number): TextLine[] {
  return texts.flatMap((whole, index) => {
    const text = whole.trim();
    return text === "" ? [] : [{ indent: indent + whole.indexOf(text), text, spaced: texts[index - 1]?.trim() === "" }];
  });
}

/** The text stands beside a term that leaves it room. */
function itemLines({ terms, blocks, hang, spaced }: Item, indent: number): TextLine[] {
  const heads = terms.map((term, index) => ({ indent, text: shownText(term), spaced: spaced && index === 0 }));
  const body = linesOf(blocks, indent + hang);
  const head = heads[heads.length - 1];
  const gap = (body[0]?.indent ?? 0) - indent - textWidth(head.text);
  if (gap < 1 || body[0].spaced) return [...heads, ...body];
  head.text += " ".repeat(gap) + body[0].text;
  return [...heads, ...body.slice(1)];
}

function tableLines(rows: readonly Row[]): string[] {
  const texts = rows.map(({ cells }) => cells.map(({ blocks }) => wordsOf(blocks)));
  const widths: number[] = [];
  for (const [row, { cells }] of rows.entries()) {
    for (const [column, { columns }] of cells.entries()) {
      const width = textWidth(texts[row][column]);
      widths[column] = Math.max(widths[column] ?? 0, columns > 1 || width > widestColumn ? 0 : width);
    }
  }
  const padded = (text: string, column: number): string =>
    text + " ".repeat(Math.max(widths[column] - textWidth(text), 0));
  return texts.map((cells) => cells.map(padded).join(gutter));
}

/** The blocks with their indents, less the margin that they share. */
export function plainText(blocks: readonly Block[]): string {
  const lines = linesOf(blocks);
  const margin = lines.reduce((least, { indent }) => Math.min(least, indent), Number.POSITIVE_INFINITY);
  return joined(lines, ({ indent, text }) => " ".repeat(indent - margin) + text);
}

/** Lines with no indents and single spaces. */
export function paragraphs(lines: readonly TextLine[]): string {
  return joined(lines, ({ text }) => text.replace(/\s+/g, " "));
}

function joined(lines: readonly TextLine[], write: (line: TextLine) => string): string {
  return lines.map((line, index) => (index === 0 ? "" : line.spaced ? "\n\n" : "\n") + write(line)).join("");
}

/** The words of some blocks, as one line. */
export function wordsOf(blocks: readonly Block[]): string {
  return paragraphs(linesOf(blocks)).replace(/\n+/g, " ");
}
