// Finds a page's flags by their layout, which is alike whatever macros or generator made it.
import { deepestIndent, joined, type Printed } from "./transcript.ts";

export interface Flag {
  /** Such as "-o" and "--output". */
  spellings: string[];
  /** What follows the flag, as the page writes it; in brackets when it is optional. */
  argument: string | null;
  description: string;
}

const flagStart = /^\[?(?:--?(?:\[[\w-]+\])?[\p{L}\d?#@]|\+[a-zA-Z]|--?(?:,|$|\s\s|\t))/u;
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

function paragraphs(lines: readonly Printed[]): string {
  const breakBefore = (index: number): string => (lines[index].row > lines[index - 1].row + 1 ? "\n\n" : "\n");
  return lines.map((line, index) => (index === 0 ? "" : breakBefore(index)) + joined([line])).join("");
}

/** The flag that a heading names, as in pages that give each a subsection. */
export function flagOfHeading(title: string, lines: readonly Printed[]): Flag[] {
  const tag = plainDashes(title.slice(0, longestTag));
  return flagStart.test(tag) ? [parse([tag], paragraphs(lines))] : [];
}

/** The tag that starts a line, and the text that a gap or a colon parts from it. */
function tagOf(
  line: Printed,
  next: Printed | undefined,
  options: boolean,
): { tag: string; beside: string } | undefined {
  const start = plainDashes(line.text.slice(0, longestTag));
  if (!flagStart.test(start) || line.indent > deepestIndent) return undefined;
  const hangs = next !== undefined && next.indent > line.indent;
  const runsOn = options && !hangs ? runningOn.exec(start) : null;
  if (runsOn) return { tag: runsOn[1], beside: line.text.slice(runsOn[0].length) };
  const gap = next?.row === line.row ? null : /(?:\t|(?<![,\s]) {2}|: )\s*(?![-\s])/.exec(start);
  const tag = start.slice(0, gap?.index).replace(/\s+/g, " ");
  const words = tag.split(" ").length;
  if (words > mostWords || (words > 3 && /\p{L}\.$/u.test(tag))) return undefined;
  return { tag, beside: gap ? line.text.slice(gap.index + gap[0].length) : "" };
}

/**
 * A flag is a tag that starts with a dash, with text beside it or indented below it. In a section
 * of `options`, the text need not be indented, and a lone dash is a flag rather than a bullet.
 */
export function flagsIn(lines: readonly Printed[], options: boolean): Flag[] {
  const tags = lines.map((line, index) => tagOf(line, lines[index + 1], options));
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
  return flags.filter(({ spellings }) => spellings.some((spelling) => options || spelling !== "-"));
}
