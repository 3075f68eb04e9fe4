// The commands between `.R1` and `.R2`.
import { excerpt } from "../diagnostics/fault.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { type Label, parseLabel } from "./label.ts";
import { usualStops } from "./names.ts";
import type { FieldCounts, Style } from "./style.ts";

export interface Command {
  readonly name: string;
  readonly args: readonly string[];
  /** Counted from the first line of the text. */
  readonly line: number;
}

/** What commands act on. */
export interface Target {
  readonly style: Style;
  database(file: string): void;
  bibliography(files: readonly string[]): void;
  include(file: string): void;
}

/** Splits text into commands, and those into words. */
export function parseCommands(text: string): Command[] {
  const commands: Command[] = [];
  let words: string[] = [];
  let line = 0;
  let start = 0;
  const token = /\\\n|#.*|[;\n]|"((?:[^"\n\\]|""|\\\n?)*)"?|(?:[^ \t\n;#\\]|\\(?!\n))+/g;
  for (const [whole, quoted] of `${text}\n`.matchAll(token)) {
    if (words.length === 0) start = line;
    if (whole === ";" || whole === "\n") {
      if (words.length > 0) commands.push({ name: words[0], args: words.slice(1), line: start });
      words = [];
    } else if (quoted !== undefined) words.push(quoted.replaceAll('""', '"').replaceAll("\\\n", ""));
    else if (whole[0] !== "#" && whole !== "\\\n") words.push(whole);
    line += whole.split("\n").length - 1;
  }
  return commands;
}

/** An argument is wrong; the message says what it should be. */
class BadArgument extends Error {}

function label(text: string): Label {
  const parsed = parseLabel(text);
  if (!parsed) throw new BadArgument(`a label expression, such as A.nD.y%a, not "${excerpt(text)}"`);
  return parsed;
}

function count(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new BadArgument(`a number, not "${excerpt(text)}"`);
  return Number(text);
}

/** Reads "A+D2T". A field with no count has the usual one. */
function fieldCounts(text: string, usual: number): FieldCounts {
  if (text.length > 200 || !/^(?:[A-Za-z.](?:\+|\d*))*$/.test(text)) {
    throw new BadArgument(`the letters of fields, such as A+D, not "${excerpt(text)}"`);
  }
  return [...text.matchAll(/(.)(\+|\d*)/g)].map(([, name, n]) => [name, n === "+" ? Infinity : n ? Number(n) : usual]);
}

interface Meaning {
  /** The least and the most arguments. */
  readonly takes: readonly [number, number];
  /** Returns the settings that it changes. */
  run(args: readonly string[], target: Target): Partial<Style> | undefined;
  /** What its `no-` form changes, if it has one. */
  undo?(style: Style): Partial<Style>;
}

type Flag = { [Key in keyof Style]: boolean extends Style[Key] ? Key : never }[keyof Style];

function flag(name: Flag): Meaning {
  return { takes: [0, 0], run: () => ({ [name]: true }), undo: () => ({ [name]: false }) };
}

function forFiles(act: (target: Target, files: readonly string[]) => void): Meaning {
  return { takes: [1, Infinity], run: (files, target) => void act(target, files) };
}

const meanings: ReadonlyMap<string, Meaning> = new Map(
  Object.entries<Meaning>({
    accumulate: flag("accumulate"),
    compatible: flag("compatible"),
    "default-database": flag("defaultDatabase"),
    "label-in-reference": flag("labelInReference"),
    "label-in-text": flag("labelInText"),
    "move-punctuation": flag("movePunctuation"),
    "sort-adjacent-labels": flag("sortAdjacent"),

    bibliography: forFiles((target, files) => target.bibliography(files)),
    database: forFiles((target, files) => {
      for (const file of files) target.database(file);
    }),
    include: { takes: [1, 1], run: ([file], target) => void target.include(file) },

    abbreviate: {
      takes: [1, 5],
      run: ([abbreviated, a = usualStops[0], b = usualStops[1], c = usualStops[2], d = usualStops[3]]) => ({
        abbreviated,
        stops: [a, b, c, d],
      }),
      undo: () => ({ abbreviated: "" }),
    },
    "abbreviate-label-ranges": {
      takes: [0, 1],
      run: ([range = "-"]) => ({ range }),
      undo: () => ({ range: undefined }),
    },
    annotate: {
      takes: [0, 2],
      run: ([field = "X", macro = "AP"]) => ({ annotation: { field, macro } }),
      undo: () => ({ annotation: undefined }),
    },
    articles: { takes: [0, 100], run: (words) => ({ articles: words.map((word) => word.toLowerCase()) }) },
    "bracket-label": { takes: [3, 3], run: ([before, after, between]) => ({ brackets: [before, after, between] }) },
    capitalize: { takes: [0, 1], run: ([capitalized = ""]) => ({ capitalized }) },
    "date-as-label": {
      takes: [1, 1],
      run: ([text]) => ({ dateAsLabel: label(text) }),
      undo: () => ({ dateAsLabel: undefined }),
    },
    discard: { takes: [1, 1], run: ([discarded]) => ({ discarded }), undo: () => ({ discarded: "" }) },
    "et-al": {
      takes: [3, 3],
      run: ([text, leftOut, total]) => ({ etAl: { text, leftOut: count(leftOut), total: count(total) } }),
      undo: () => ({ etAl: undefined }),
    },
    "join-authors": { takes: [1, 3], run: ([two, many = two, last = two]) => ({ joints: [two, many, last] }) },
    label: { takes: [1, 1], run: ([text]) => ({ label: label(text) }) },
    reverse: {
      takes: [1, 1],
      run: ([text]) => ({ reversed: fieldCounts(text, Infinity) }),
      undo: () => ({ reversed: [] }),
    },
    "search-ignore": {
      takes: [1, 1],
      run: ([ignored], { style }) => ({ search: { ...style.search, ignored } }),
      undo: ({ search }) => ({ search: { ...search, ignored: "" } }),
    },
    "search-truncate": {
      takes: [1, 1],
      run: ([text], { style }) => ({ search: { ...style.search, truncate: count(text) } }),
      undo: ({ search }) => ({ search: { ...search, truncate: Infinity } }),
    },
    "separate-label-second-parts": { takes: [1, 1], run: ([secondParts]) => ({ secondParts }) },
    "short-label": {
      takes: [1, 1],
      run: ([text]) => ({ shortLabel: label(text) }),
      undo: () => ({ shortLabel: undefined }),
    },
    sort: {
      takes: [0, 1],
      run: ([text = "AD"]) => ({ sort: fieldCounts(text, 1), accumulate: true }),
      undo: () => ({ sort: [] }),
    },
  }),
);

/** Carries out a command, or returns what is wrong with it. */
export function runCommand({ name, args }: Command, target: Target): string | undefined {
  const { style } = target;
  const undo = name.startsWith("no-") ? meanings.get(name.slice(3))?.undo : undefined;
  const meaning = undo ? { takes: [0, 0], run: () => undo(style) } : meanings.get(name);
  if (!meaning) {
    const meant = nearest(name, [...meanings.keys()]);
    return `refer has no command "${excerpt(name)}"; ${meant ? `did you mean ${meant}?` : "remove it"}`;
  }
  const [least, most] = meaning.takes;
  if (args.length < least) return `${name} needs ${least === 1 ? "an argument" : `${least} arguments`}`;
  if (args.length > most) return `${name} has too many arguments; quote one that has spaces`;
  try {
    Object.assign(style, meaning.run(args, target));
    return undefined;
  } catch (error) {
    if (error instanceof BadArgument) return `${name} takes ${error.message}`;
    throw error;
  }
}
