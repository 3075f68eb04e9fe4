import type { Source } from "./source.ts";

/** The global options of a table. */
export interface Options {
  /** How many boxes surround the table. */
  frames: 0 | 1 | 2;
  allbox: boolean;
  center: boolean;
  expand: boolean;
  nokeep: boolean;
  nospaces: boolean;
  nowarn: boolean;
  tab: string;
  decimalPoint: string;
  /** The two characters that enclose an equation, or none. */
  delimiters: string;
}

const optionPattern = /([a-z]+)[ \t]*(?:\((\)(?=\))|[^)]*)(\)?))?|[^ \t,]/gi;

/** Sets one option. Returns what is wrong with it, if anything. */
function setOption(options: Options, name: string, argument: string): string | undefined {
  const length = [...argument].length;
  switch (name) {
    case "allbox":
    case "box":
    case "frame":
      options.allbox ||= name === "allbox";
      options.frames ||= 1;
      return undefined;
    case "doublebox":
    case "doubleframe":
      options.frames = 2;
      return undefined;
    case "center":
    case "centre":
      options.center = true;
      return undefined;
    case "expand":
    case "nokeep":
    case "nospaces":
    case "nowarn":
      options[name] = true;
      return undefined;
    case "tab":
    case "decimalpoint":
      if (length !== 1) return `the table option ${name} takes one character; write it as ${name}(x)`;
      options[name === "tab" ? "tab" : "decimalPoint"] = argument;
      return undefined;
    case "delim":
      if (length !== 2) return "the table option delim takes two characters; write it as delim(xy)";
      options.delimiters = argument;
      return undefined;
    case "linesize":
    case "experimental":
      return undefined;
    default:
      return `unknown table option '${name.slice(0, 40)}'; use one such as box, allbox, center, expand or tab(x)`;
  }
}

/** The index of the semicolon that ends the options; one in parentheses does not. */
function findSemicolon(text: string): number {
  let inside = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === ";" && !inside) return index;
    if (character === "(") inside = true;
    else if (character === ")") inside = false;
  }
  return -1;
}

function startsWithOption(text: string): boolean {
  return /^[ \t]*((all|double)?box|(double)?frame|center|centre|expand|no(keep|spaces|warn)|(tab|delim|linesize|decimalpoint) *\()/i.test(
    text,
  );
}

/** Reads the options, if the table has any. */
export function readOptions(source: Source): Options {
  const options: Options = {
    frames: 0,
    allbox: false,
    center: false,
    expand: false,
    nokeep: false,
    nospaces: false,
    nowarn: false,
    tab: "\t",
    decimalPoint: ".",
    delimiters: "",
  };
  const first = source.line;
  for (let text = source.peek(); text !== undefined; text = source.peek()) {
    const semicolon = findSemicolon(text);
    if (semicolon < 0 && !startsWithOption(text)) break;
    for (const match of (semicolon < 0 ? text : text.slice(0, semicolon)).matchAll(optionPattern)) {
      if (match[1] === undefined) continue;
      const fault = setOption(options, match[1].toLowerCase(), match[2] ?? "");
      if (fault) source.report("bad-table", fault, source.line, match.index + 1);
    }
    if (semicolon >= 0) {
      source.consume(semicolon + 1);
      return options;
    }
    source.skip(1);
  }
  if (source.line > first) source.report("bad-table", "the table options do not end; add ';'", source.line - 1);
  return options;
}
