// Finds a page's flags by their layout, which is alike whatever macros or generator made it.
import { joined, type Printed } from "./transcript.ts";

export interface Flag {
  /** Such as "-o" and "--output". */
  spellings: string[];
  /** What follows the flag, as the page writes it; in brackets when it is optional. */
  argument: string | null;
  description: string;
}

const flagStart = /^\[?(?:--?(?:\[[\w-]+\])?[\p{L}\d?#@]|\+[a-zA-Z]|--?(?:,|$))/u;
/** A tag is a few words; a longer line is a paragraph. */
const mostWords = 14;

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
  for (const each of tags.flatMap(alternatives)) {
    const match = /^(--?|\+)(?:\[([\w-]+)\])?((?:[\p{L}\d?#@][\p{L}\d_+#.-]*)?)(.*)$/u.exec(each.trim());
    if (!match) continue;
    const [, dashes, optional, word, rest] = match;
    const name = word.replace(/\.+$/, "");
    spellings.add(dashes + name);
    if (optional) spellings.add(dashes + optional + name);
    const own = rest
      .trim()
      .replace(/^=\s*|[,:;]$/g, "")
      .replace(/^\[=/, "[");
    if (own.length > argument.length) argument = own;
  }
  return { spellings: [...spellings], argument: argument || null, description };
}

const plainDashes = (text: string): string => text.replace(/[‐−]/g, "-");

/** The flag that a heading names, as in pages that give each a subsection. */
export function flagOfHeading(title: string, lines: readonly Printed[]): Flag[] {
  return flagStart.test(plainDashes(title)) ? [parse([plainDashes(title)], paragraphs(lines))] : [];
}

function paragraphs(lines: readonly Printed[]): string {
  return lines
    .map((line, index) => (index === 0 ? "" : line.row > lines[index - 1].row + 1 ? "\n\n" : "\n") + joined([line]))
    .join("");
}

/** A flag is a tag that starts with a dash, with text beside it or indented below it. */
export function flagsIn(lines: readonly Printed[]): Flag[] {
  const flags: Flag[] = [];
  /** Tags with no text of their own share the next one's. */
  let waiting: string[] = [];
  for (const [index, line] of lines.entries()) {
    const [, head, beside] = /^(.*?)(?:(?:\t|(?<!,) {2,})\s*(?!-)(\S.*))?$/s.exec(line.text) as RegExpExecArray;
    let end = index + 1;
    const tagged = flagStart.test(plainDashes(head));
    while (tagged && end < lines.length && lines[end].indent > line.indent) end++;
    const below = lines.slice(index + 1, end);
    const tag = plainDashes(below.length > 0 && below[0].row === line.row ? line.text : head).replace(/\s+/g, " ");
    if (!tagged || tag.split(" ").length > mostWords) waiting = [];
    else if (below.length === 0 && !beside) {
      waiting = lines[end]?.indent === line.indent ? [...waiting.slice(-20), tag] : [];
    } else {
      const own = beside && below[0]?.row !== line.row ? [{ ...line, text: beside }] : [];
      flags.push(parse([...waiting, tag.replace(/^\[(.*)\]$/, "$1")], paragraphs([...own, ...below])));
      waiting = [];
    }
  }
  return flags.filter(({ spellings }) => spellings.length > 0);
}
