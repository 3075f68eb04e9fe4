import { excerpt } from "../diagnostics/fault.ts";
import { type Context, type Definition, type Slip, wholeLine } from "./definition.ts";
import { isListing, Printed, plain } from "./printed.ts";
import { Reading, type TypedFile, type TypedLine } from "./typed-file.ts";

export const rule: Definition = {
  cause: "Markdown is left in the text: a fence, list, heading, table, quotation, link, emphasis or code.",
  package: "man",
  example: ["It knows two sizes:", "* sand", "* gravel"],
  cure: "Use the macros that the message names, or mend the generator that wrote the page.",
  find,
};

type Construct = "fence" | "list" | "heading" | "table" | "quotation" | "link" | "emphasis" | "code";

const common = { table: ".TS and .TE", emphasis: "\\fB or \\fI", code: "\\fB", link: "the text and then the address" };
const macros: Readonly<Record<string, Readonly<Record<Construct, string>>>> = {
  man: { ...common, fence: ".EX and .EE", list: ".IP", heading: ".SH or .SS", quotation: ".RS", link: ".UR and .UE" },
  mdoc: {
    ...common,
    fence: ".Bd -literal",
    list: ".Bl and .It",
    heading: ".Sh or .Ss",
    quotation: ".Bd",
    link: ".Lk",
    emphasis: ".Sy or .Em",
    code: ".Ql",
  },
  ms: { ...common, fence: ".DS and .DE", list: ".IP", heading: ".SH or .NH", quotation: ".QP" },
  me: { ...common, fence: ".(l and .)l", list: ".bu or .np", heading: ".sh or .uh", quotation: ".(q and .)q" },
  mm: { ...common, fence: ".DS and .DE", list: ".BL or .AL", heading: ".H or .HU", quotation: ".DS I F" },
  "": { ...common, fence: ".nf and .fi", list: ".br", heading: ".sp and \\fB", quotation: ".in" },
};

const inlines: readonly (readonly [Construct, RegExp])[] = [
  [
    "link",
    /\[[^[\]]{1,100}\]\((?:(?:https?|ftp|mailto):|#|\.{0,2}\/|[\w/-]{1,80}\.(?:md|html|png|svg))[^\s()]{0,300}\)/,
  ],
  ["link", /(?<![^\s(])\[\p{L}[\p{L} ]{1,100}\]\([\w.-]{1,80}\/[\w./#-]{0,200}\)/u],
  ["emphasis", /(?<![^\s(])\*\*[\p{L}-](?:[^*]{0,80}[^\s*,(])?\*\*(?![^\s.,;:!?)])/u],
  // One word between underscores is a name in C or Python.
  ["emphasis", /(?<![^\s(])__\p{L}+(?: \p{L}+){1,9}__(?![^\s.,;:!?)])/u],
  ["code", /(?<![^\s(])`[^\s`'´](?:[^`'´]{0,60}[^\s`'´])?`(?![^\s.,;:!?)])/],
];

function* find(file: TypedFile, context: Context): Iterable<Slip> {
  const advice = macros[context.package] ?? macros[""];
  const taken = new Set<TypedLine>();
  for (const [construct, line, count] of blocks(file)) {
    for (const each of file.lines.slice(line.row, line.row + count)) taken.add(each);
    const effect = construct === "heading" || !line.filled ? "printed as it is typed" : "filled into the paragraph";
    yield { ...wholeLine(line), message: `this Markdown ${construct} is ${effect}; use ${advice[construct]}` };
  }
  for (const line of file.linesWith(/\]\(|\*\*|__\w+ |`[^`\n]{1,80}`/g)) {
    if (!line.prints || isListing(line) || taken.has(line)) continue;
    const printed = new Printed(line);
    for (const [construct, pattern] of inlines) {
      const match = pattern.exec(printed.text);
      if (
        !match ||
        (construct === "code" && !isCodeSpan(printed, match)) ||
        (construct === "emphasis" && line.isText && printed.isEmphasised(match.index))
      )
        continue;
      const { start, end } = printed.change(match.index, "", match[0].length);
      const message = `the Markdown ${construct} ${excerpt(match[0])} is printed as it is typed; use ${advice[construct]}`;
      yield { line, start, end, message };
      break;
    }
  }
}

/** The shell's backquotes are set in a font, typed as escapes, or stand around the commands that it is asked to run. */
function isCodeSpan(printed: Printed, { 0: span, index }: RegExpExecArray): boolean {
  const { line } = printed;
  if (!line.isText || /^\s/.test(line.text) || printed.typed(index) !== "`" || printed.isEmphasised(index + 1))
    return false;
  return !/^`(?:pwd|date|hostname|uname|whoami|which|tty|cat|expr|command|cmd|\.+)[ `]/.test(span);
}

const startsWithMark = /^(?:\\[&%])*(?:[-*+•#>|`~=1]|\\[-([`])/;

/** Each construct that is made of lines, with its first line and their number. */
function* blocks({ lines }: TypedFile): Iterable<[Construct, TypedLine, number]> {
  for (let row = 0; row < lines.length; row++) {
    const line = lines[row];
    if (line.reading !== Reading.Text || !startsWithMark.test(line.text) || !line.isText) continue;
    const [construct, count] = blockAt(line) ?? [];
    if (!construct || !count) continue;
    yield [construct, line, count];
    row += count - 1;
  }
}

const startOf = (line: TypedLine | undefined): string => (line?.isText ? plain(line.text.slice(0, 200)) : "");

/** No construct is followed further, so that a page of marks takes linear time. */
const longestGap = 40;

function blockAt(line: TypedLine): [Construct, number] | undefined {
  const text = startOf(line);
  const fence = /^(```|~~~) ?[\w+-]*\s*$/.exec(text)?.[1];
  if (fence) {
    const length = extent(
      line,
      (each) => each.startsWith(fence),
      () => true,
      1,
    );
    return length > 1 || (fence === "```" && line.filled) ? ["fence", length] : undefined;
  }
  if (!line.filled) return undefined;
  if (/^#{2,6} \p{L}[^#]*(?: #+)?$/u.test(text) || isTitle(line, text)) return ["heading", 1];
  if (/^(?:={3,}|-{3,})$/.test(text) && Math.abs(startOf(line.previous).length - text.length) < 2)
    return ["heading", 1];
  const isRow = (each: string): boolean => each.startsWith("|");
  if (isRow(text) && /^\|[ :]*-{2}[-|: ]*$/.test(startOf(line.next)))
    return ["table", extent(line, isRow, () => false)];
  const quoted = /^> \p{L}/u.test(text)
    ? extent(
        line,
        (each) => each.startsWith("> "),
        () => false,
      )
    : 0;
  if (quoted > 1) return ["quotation", quoted];
  const marker = /^(?:[-*+•]|1[.)]) +(?=[^\s*+{-]|\*\*\w)/.exec(text)?.[0].trim();
  // Columns, a dash tied to its word, and numbers that run on in a sentence are no lists.
  if (marker === undefined || /\S {3}|^-\\ |^1\).*(?:[,;]|\band|\bor)$/.test(line.text.slice(0, 400))) return undefined;
  // After a word in a font, the mark is punctuation.
  if (/^[BIR]{1,2}$/.test(line.previous?.name ?? "") && !/:"?$/.test(line.previous?.text ?? "")) return undefined;
  let number = 1;
  const isItem = (each: string): boolean => {
    const found = each.startsWith(`${marker} `) || (marker.length > 1 && each.startsWith(`${number + 1}${marker[1]} `));
    if (found) number++;
    return found;
  };
  const length = extent(line, isItem, (each) => (each.isText ? each.text !== "" : /^[BIR]{1,2}$/.test(each.name)));
  return length > 1 ? ["list", length] : undefined;
}

/** One `#` also starts a comment or a root prompt, so it takes a few words that stand as a title does. */
function isTitle(line: TypedLine, text: string): boolean {
  if (!/^# \p{Lu}[\p{L}-]*(?: [\p{L}-]+){0,3}$/u.test(text) || startOf(line.previous).startsWith("#")) return false;
  return /^(?:\p{Lu}\p{Ll}* |$)/u.test(startOf(line.next)) && !/^(?:br|R[SE]|[IT]P|in)$/.test(line.next?.name ?? "");
}

/** The number of lines from `first` to the last that `belongs`, over those that `passes` allows between them. */
function extent(
  first: TypedLine,
  belongs: (text: string) => boolean,
  passes: (line: TypedLine) => boolean,
  most = Number.POSITIVE_INFINITY,
): number {
  let last = first;
  let found = 0;
  for (let line = first.next; line && found < most && line.row - last.row <= longestGap; line = line.next) {
    if (belongs(startOf(line))) [last, found] = [line, found + 1];
    else if (!passes(line)) break;
  }
  return last.row - first.row + 1;
}
