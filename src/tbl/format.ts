import type { Source } from "./source.ts";

export type Key = "l" | "r" | "c" | "n" | "a" | "s" | "^" | "_" | "=";

/** A key letter with its modifiers. */
export class Descriptor {
  /** Vertical rules to its right: 0, 1 or 2. */
  bars = 0;
  font: string | undefined = undefined;
  /** Called at the start of a text block. */
  macro: string | undefined = undefined;
  /** Line spacing of a text block in points, perhaps signed. */
  spacing: string | undefined = undefined;
  /** Where an entry that spans rows sits, if not in the middle. */
  anchor: "top" | "bottom" | undefined = undefined;
  raised = false;
  zeroWidth = false;
  width: string | undefined = undefined;
  separation: number | undefined = undefined;
  equal = false;
  expand = false;

  constructor(
    public key: Key,
    /** The line of the format that holds it. */
    readonly line: number,
  ) {}
}

export interface FormatRow {
  /** Vertical rules to the left of the first key. */
  bars: number;
  descriptors: Descriptor[];
}

export interface Format {
  rows: FormatRow[];
  /** False when the format had to be guessed, so that the data decides the number of columns. */
  sound: boolean;
}

interface FormatLine {
  rows: FormatRow[];
  faults: { message: string; column: number }[];
  /** It has the period that ends the format. */
  last: boolean;
  /** It ends in an `f`, whose font name takes the newline and one more character. */
  runsOn: boolean;
}

/** Sums of separations stay clear of overflow; the engine's limit on distances is far lower. */
const maxSeparation = 1_000_000;

const tokenPattern =
  /[fm][ \t]*(?:\([^)]*\)?|\d|[^\s.][^\s.]?|$)|[pv][-+]?\d+|w[ \t]*(?:\([^)]*\)?|\d+)|\(\d+\)|\d+|\\".*|[^ \t]/giu;

/** What follows the letter of a modifier, without its parentheses. */
function argumentOf(token: string): string {
  return token.slice(1).replace(/^[ \t]*\(?|\)$/g, "");
}

/** Applies a modifier. Returns false if the token is none. */
function modify(descriptor: Descriptor, token: string): boolean {
  const letter = token.charAt(0).toLowerCase();
  if (letter >= "0" && letter <= "9") {
    descriptor.separation = Math.min(Number(token), maxSeparation);
    return true;
  }
  if (token.includes("(") && !token.endsWith(")")) return false;
  switch (letter) {
    case "b":
    case "i":
      descriptor.font = letter.toUpperCase();
      return true;
    case "f":
      descriptor.font = argumentOf(token);
      return true;
    case "m":
      descriptor.macro = argumentOf(token);
      return true;
    case "t":
    case "d":
      descriptor.anchor = letter === "t" ? "top" : "bottom";
      return true;
    case "u":
      descriptor.raised = true;
      return true;
    case "z":
      descriptor.zeroWidth = true;
      return true;
    case "e":
      descriptor.equal = true;
      descriptor.expand = false;
      return true;
    case "x":
      descriptor.expand = true;
      descriptor.equal = false;
      descriptor.width = undefined;
      return true;
    case "w":
      descriptor.width = argumentOf(token) || undefined;
      descriptor.expand = false;
      return token.length > 1;
    case "v":
      descriptor.spacing = argumentOf(token);
      return token.length > 1;
    case "p":
      // A terminal has one point size.
      return token.length > 1;
    default:
      return false;
  }
}

function keyOf(token: string): Key | undefined {
  if (token === "-") return "_";
  return /^[lrcnas^_=]$/i.test(token) ? (token.toLowerCase() as Key) : undefined;
}

/** Parses one line of a format. A row with no descriptors holds only the bars that open the next row. */
function parseLine(text: string, line: number, previous?: FormatLine): FormatLine {
  const continued = previous?.runsOn ? previous.rows.at(-1) : undefined;
  let row: FormatRow = continued ?? { bars: 0, descriptors: [] };
  const result: FormatLine = { rows: continued ? [] : [row], faults: [], last: false, runsOn: false };
  for (const { 0: token, index } of text.matchAll(tokenPattern)) {
    if (token.startsWith('\\"')) break;
    if (continued && index === 0) continue;
    if (result.last) {
      result.faults.push({ message: "text follows the '.' that ends the table format; remove it", column: index + 1 });
      break;
    }
    const descriptor = row.descriptors.at(-1);
    const key = keyOf(token);
    if (key) {
      row.descriptors.push(new Descriptor(key, line));
    } else if (token === "|") {
      (descriptor ?? row).bars++;
    } else if (token === ".") {
      result.last = true;
    } else if (token === ",") {
      row = { bars: 0, descriptors: [] };
      result.rows.push(row);
    } else if (descriptor && /^f[ \t]*$/i.test(token)) {
      result.faults.push({
        message: "the f in the table format has no font name; add one, as in fB",
        column: index + 1,
      });
      result.runsOn = true;
    } else if (descriptor && /^\(\d/.test(token)) {
      // A slip that is repeated in each column is still one slip.
      const message = `the width ${token.slice(0, 20)} in the table format lacks its letter; put w before it`;
      if (result.faults.length === 0) result.faults.push({ message, column: index + 1 });
    } else if (!descriptor || !modify(descriptor, token)) {
      const message = `'${token.slice(0, 20)}' has no meaning here in a table format; use a key (l r c n a s ^ _ =), then modifiers such as b or w(10n)`;
      result.faults.push({ message, column: index + 1 });
      if (result.faults.length > 2) break;
    }
  }
  return result;
}

/** Whether `text` is a faultless last line of a format. */
export function endsFormat(text: string): boolean {
  const { last, faults, rows } = parseLine(text, 0);
  return last && faults.length === 0 && rows[0].descriptors.length > 0;
}

function joinRows(lines: readonly FormatLine[]): FormatRow[] {
  const rows: FormatRow[] = [];
  let bars = 0;
  for (const row of lines.flatMap((line) => line.rows)) {
    bars += row.bars;
    if (row.descriptors.length === 0) continue;
    rows.push({ bars, descriptors: row.descriptors });
    bars = 0;
  }
  return rows;
}

/**
 * Reads a format, through its period. A line with a slip or two is still part of the format. One that
 * looks like data ends it, so that a missing format or period loses no text.
 */
export function readFormat(source: Source): Format {
  const first = source.line;
  const lines: FormatLine[] = [];
  for (let text = source.peek(); text !== undefined && !lines.at(-1)?.last; text = source.peek(lines.length)) {
    const parsed = parseLine(text, first + lines.length, lines.at(-1));
    if (parsed.faults.length > (text.includes("\t") || text[0] === "." ? 0 : parsed.last ? 2 : 1)) break;
    lines.push(parsed);
  }
  const ended = lines.at(-1)?.last === true;
  if (!ended) {
    const data = lines.findIndex((line, at) => line.faults.length > 0 || (at > 0 && source.peek(at)?.includes("\t")));
    if (data >= 0) lines.length = data;
  }
  source.skip(lines.length);
  const rows = joinRows(lines);
  const faulty = lines.findIndex((line) => line.faults.length > 0);
  const fault = lines[faulty]?.faults[0];
  if (fault) {
    source.report("bad-table", fault.message, first + faulty, fault.column);
  } else if (rows.length === 0) {
    const line = source.peek() === undefined ? source.line - 1 : first;
    source.report(
      "bad-table",
      "the table has no format that can be read; put a line such as 'l l.' before the data",
      line,
    );
  } else if (!ended) {
    source.report("bad-table", "the table format does not end; add '.' to its last line", source.line - 1);
  }
  if (rows.length === 0) return { rows: [{ bars: 0, descriptors: [new Descriptor("l", first)] }], sound: false };
  return { rows, sound: ended && !fault };
}
