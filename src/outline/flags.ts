// Finds a page's flags among its terms, the rows of its tables, and lines that are laid out like either.
import { textOf } from "../tree/inlines.ts";
import type { Block, List, Table } from "../tree/tree.ts";
import { linesOf, paragraphs, type TextLine, wordsOf } from "./plain-text.ts";

export interface Flag {
  /** Such as "-o" and "--output". */
  spellings: string[];
  /** What follows the flag, as the page writes it; in brackets when it is optional. */
  argument: string | null;
  description: string;
}

const flagStart = /^\[?(?:--?(?:\[[\w-]+\])?[\p{L}\d?#@]|\+[a-zA-Z]|--?(?:,|$|\s\s|\t))/u;
/** These start like flags: a file's mode as ls shows it, and a number with a fraction or a unit. */
const lookalike = /^(?:-(?:[-r][-w][-xsStT]){3}|[-+]\d+[.:,]\d|[-+]\d+%|[-+]inf(?:inity)?\b)/i;
/** Flags and their placeholders, followed on the same line by a sentence. */
const runningOn = /^(-\S+(?: (?:-\S+|[A-Z_]{2,},?|[<[]\S+))*) (?=\p{L}\p{Ll}* \S+ \S)/u;
/** A tag is a few words; a longer line is a paragraph. */
const mostWords = 14;
const longestTag = 300;

const plainDashes = (text: string): string => text.replace(/[‐−]/g, "-");

/** Splits a tag such as "-o FILE, --output=FILE" at each flag that is outside brackets. */
function alternatives(tag: string): string[] {
  const found = [""];
  let depth = 0;
  for (const [piece, separator] of tag.matchAll(/((?: ?[,|/;] ?| )(?:or )?(?=(?:--?|\+)[\p{L}\d?#@[]))|./gu)) {
    if (separator && depth === 0) found.push("");
    else found[found.length - 1] += piece;
    if ("[<{(".includes(piece)) depth++;
    else if ("]>})".includes(piece) && depth > 0) depth--;
  }
  return found;
}

function parse(tags: readonly string[], description: string): Flag {
  const spellings = new Set<string>();
  let argument = "";
  for (const each of tags.flatMap((tag) => alternatives(tag.replace(/^\[(.*)\]$/, "$1")))) {
    const match = /^(--?|\+)(?:\[([\w-]+)\])?((?:[\p{L}\d?#@][\p{L}\d_+#.-]*)?)(.*)$/u.exec(each.trim());
    if (!match) continue;
    const [, dashes, optional, word, rest] = match;
    const name = word.replace(/\.+$/, "");
    spellings.add(dashes + name);
    if (optional) spellings.add(dashes + optional + name);
    // A remark in parentheses, such as "(since 2.1)", is no argument.
    const own = rest
      .replace(/ \([^()|]*\)$/, "")
      .trim()
      .replace(/^=\s*|[,:;]$/g, "")
      .replace(/^\[=/, "[");
    if (own.length > argument.length) argument = own;
  }
  return { spellings: [...spellings], argument: argument || null, description };
}

/** The tag that starts a text, and the rest that a gap or a colon parts from it. A term is `whole`. */
function tagOf(text: string, whole: boolean): { tag: string; beside: string } | undefined {
  const start = plainDashes(text.slice(0, longestTag));
  if (!flagStart.test(start) || lookalike.test(start)) return undefined;
  const gap = whole ? null : /(?:(?<![,\s]) {2}|: )\s*(?![-\s])/.exec(start);
  const tag = start.slice(0, gap?.index).replace(/\s+/g, " ");
  const words = tag.split(" ").length;
  if (words > mostWords || (words > 3 && /\p{L}\.$/u.test(tag))) return undefined;
  return { tag, beside: gap ? text.slice(gap.index + gap[0].length) : "" };
}

/** The flag that a heading names, as in pages that give each a subsection. */
export function flagOfHeading(title: string, blocks: readonly Block[]): Flag[] {
  const head = tagOf(title, true);
  return head ? [parse([head.tag], paragraphs(linesOf(blocks)))] : [];
}

/** In a section of `options`, a flag's text need not be indented, and a lone dash is a flag rather than a bullet. */
export function flagsIn(blocks: readonly Block[], options: boolean): Flag[] {
  const found: Flag[][] = [];
  let start = 0;
  for (const [index, block] of [...blocks, undefined].entries()) {
    if (block && isLoose(block)) continue;
    found.push(flagsInLines(linesOf(blocks.slice(start, index)), options));
    if (block?.kind === "list") found.push(flagsInList(block, options));
    else if (block?.kind === "quote") found.push(flagsIn(block.blocks, options));
    else if (block?.kind === "table") found.push(flagsInTable(block));
    start = index + 1;
  }
  return found.flat().filter(({ spellings }) => spellings.some((spelling) => options || spelling !== "-"));
}

function flagsInList({ items }: List, options: boolean): Flag[] {
  return items.flatMap(({ terms, blocks }) => {
    const heads = terms.flatMap((term) => tagOf(textOf(term), false) ?? []);
    const beside = heads.flatMap(({ beside: text }) => (text ? [{ indent: 0, text, spaced: false }] : []));
    const lines = heads.length > 0 ? [...beside, ...linesOf(blocks)] : [];
    const tags = heads.slice(-mostWords).map(({ tag }) => tag);
    return [...(lines.length > 0 ? [parse(tags, paragraphs(lines))] : []), ...flagsIn(blocks, options)];
  });
}

/** A row's first cells are flags, and the others their text. */
function flagsInTable({ rows }: Table): Flag[] {
  return rows.flatMap(({ cells }) => {
    const texts = cells.map(({ blocks }) => wordsOf(blocks)).filter(Boolean);
    const count = texts.findIndex((text) => !tagOf(text, true));
    return count > 0 ? [parse(texts.slice(0, count).map(plainDashes), texts.slice(count).join(" "))] : [];
  });
}

/** Paragraphs and listings, where a flag starts a line and has text beside it or indented below it. */
function flagsInLines(lines: readonly TextLine[], options: boolean): Flag[] {
  const tags = lines.map(({ text, indent }, index) => {
    const runsOn =
      options && !(lines[index + 1]?.indent > indent) && runningOn.exec(plainDashes(text.slice(0, longestTag)));
    return runsOn && tagOf(runsOn[1], true)
      ? { tag: runsOn[1], beside: text.slice(runsOn[0].length) }
      : tagOf(text, false);
  });
  const flags: Flag[] = [];
  /** Tags with no text of their own share the next one's. */
  let waiting: string[] = [];
  for (const [index, line] of lines.entries()) {
    const head = tags[index];
    const shared = waiting;
    waiting = [];
    if (!head) continue;
    let end = index + 1;
    while (lines[end]?.indent > line.indent) end++;
    if (end === index + 1 && !head.beside && options) while (lines[end]?.indent >= line.indent && !tags[end]) end++;
    const text = [...(head.beside ? [{ ...line, text: head.beside }] : []), ...lines.slice(index + 1, end)];
    if (text.length > 0) flags.push(parse([...shared, head.tag], paragraphs(text)));
    else if (lines[end]?.indent === line.indent) waiting = [...shared.slice(-mostWords), head.tag];
  }
  return flags;
}

/** Whether only its layout can show flags. That holds for terms with no text too, since that may follow them. */
function isLoose(block: Block): boolean {
  if (block.kind === "list") return block.items.length === 1 && block.items[0].blocks.length === 0;
  return block.kind === "quote" ? block.blocks.every(isLoose) : block.kind !== "table";
}
