// The library's options, and their translation into the formatter's settings.
import type { Limits } from "../diagnostics/limits.ts";
import type { RuleLevels } from "../diagnostics/rules.ts";
import type { HypherLanguage, Settings } from "../document/settings.ts";
import { localNow } from "./clock.ts";
import * as values from "./values.ts";
import { OptionError } from "./values.ts";

/** A document: text, or the bytes of a file in any encoding that the command reads. */
export type Source = string | Uint8Array | ArrayBuffer;

/** What `render` and `check` both take. */
export interface DocumentOptions {
  /** The name that diagnostics show. Default: "<input>". */
  file?: string;
  /** "man", "mdoc", "mandoc", "ms", "me", "mm", "none", or a package that `readFile` supplies. Default: detected. */
  macros?: string | readonly string[];
  /** The characters that a terminal may be sent, or a markup language. Default: "utf8". */
  device?: "utf8" | "ascii" | "latin1" | "html" | "markdown";
  /** The line length in columns. Default: the macro package's. */
  width?: number;
  /** The encoding of bytes, such as "koi8-r". Default: detected. */
  encoding?: string;
  /** Strict AT&T syntax. */
  compatible?: boolean;
  /** Registers to set first: numbers, or expressions such as "100n". */
  registers?: Readonly<Record<string, number | string>>;
  /** Strings to define first. */
  strings?: Readonly<Record<string, string>>;
  /** The date that the document sees, in UTC. Default: the local date and time. */
  date?: Date;
  /** Replaces the default bounds on what a document may do. */
  limits?: Partial<Limits>;
  /** What a `hyphenation.*` package exports. Default: US English. */
  hyphenation?: HypherLanguage;
  /** Bibliographies in refer's form, for the document's citations: their contents, not their names. */
  bibliography?: Source | readonly Source[];
  /**
   * Supplies the files that the document asks for, and macro packages as `NAME.tmac`; undefined says
   * that there is none. `name` is whatever the document wrote, and `from` is the file that asks.
   */
  readFile?: (name: string, from: string) => Source | undefined;
}

export interface RenderOptions extends DocumentOptions {
  /** How bold and underline are written. Default: "overstrike". */
  style?: "overstrike" | "ansi" | "plain";
  /** Writes links as OSC 8 sequences, in the ansi style. Default: on with `read`. */
  links?: boolean;
  /** One long page, with no running heads or bottom padding. */
  continuous?: boolean;
  /** The layout for a person at a window: one ragged column in which everything fits `width`. */
  read?: boolean;
  /** How displayed equations are set on a terminal. Default: "stacked". */
  equations?: "stacked" | "line";
  /** With the device "html": the body alone, to be put in a page of your own. */
  fragment?: boolean;
  /** The number of the first page. */
  firstPage?: number;
  /** The pages to print, such as "1,3-5,9-". */
  pages?: string;
}

export interface CheckOptions extends DocumentOptions {
  /** Rules to leave out. */
  ignore?: readonly string[];
  /** Another severity for a rule, or "off". A rule that is off by default is turned on by giving it one. */
  rules?: RuleLevels;
}

/** Throws an OptionError for a wrong value. */
type Validator = (option: string, value: unknown) => unknown;

function must(what: string, test: (value: unknown) => boolean): Validator {
  return (option, value) => {
    if (!test(value)) throw new OptionError(`${option} must be ${what}`);
  };
}

const isText = (value: unknown): value is string => typeof value === "string";
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
/** By its tag, since `instanceof` fails for a value from another realm. */
const isKind = (value: unknown, kind: string) => Object.prototype.toString.call(value) === `[object ${kind}]`;
const isRecord = (value: unknown, test: (field: unknown) => boolean) =>
  isKind(value, "Object") && Object.values(value as object).every(test);

const text = must("a string", isText);
const flag = must("true or false", (value) => typeof value === "boolean");

/** Either call takes the other's options too, so that one object can serve both. */
const validators: Record<keyof (RenderOptions & CheckOptions), Validator> = {
  file: text,
  macros: must("a name or an array of names", (value) => isText(value) || isTexts(value)),
  device: (option, value) => values.oneOf(option, value, values.devices),
  width: (option, value) => values.integer(option, value, 1, values.widestLine),
  encoding: (option, value) => values.encodingName(option, String(value)),
  compatible: flag,
  registers: must("an object of whole numbers or strings", (value) =>
    isRecord(value, (field) => isText(field) || Number.isSafeInteger(field)),
  ),
  strings: must("an object of strings", (value) => isRecord(value, isText)),
  date: must("a valid Date", (value) => isKind(value, "Date") && !Number.isNaN(Number(value))),
  limits(option, value) {
    if (!isKind(value, "Object")) throw new OptionError(`${option} must be an object`);
    for (const [name, amount] of Object.entries(value as object)) {
      values.integer(`${option}.${values.limitName(`a key of ${option}`, name)}`, amount, 1);
    }
  },
  hyphenation: must("a Hypher language, such as the default export of hyphenation.de", (value) =>
    isRecord((value as HypherLanguage | null)?.patterns, isText),
  ),
  bibliography: must("a string or bytes, or an array of them", (value) => [value].flat().every(isSource)),
  readFile: must("a function", (value) => typeof value === "function"),
  style: (option, value) => values.oneOf(option, value, values.styles),
  links: flag,
  continuous: flag,
  read: flag,
  equations: (option, value) => values.oneOf(option, value, values.equationForms),
  fragment: flag,
  firstPage: values.pageNumber,
  pages: text,
  rules: values.ruleLevels,
  ignore(option, value) {
    if (!isTexts(value)) throw new OptionError(`${option} must be an array of rule names`);
    for (const name of value) values.ruleName(`a rule in ${option}`, name);
  },
};

/** Throws an OptionError, which is a TypeError, when an option is wrong. */
export function settingsFrom(options: RenderOptions): Settings {
  if (!isKind(options, "Object")) throw new OptionError("the options must be an object");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(validators, name)) {
      throw new OptionError(
        `unknown option ${name}${values.hint(name, Object.keys(validators), "the types list the options")}`,
      );
    }
    if (value !== undefined) validators[name as keyof RenderOptions](name, value);
  }
  const { width, continuous, read, equations, fragment, compatible, firstPage, limits, hyphenation } = options;
  return {
    macros: [options.macros ?? []].flat().map(values.packageName),
    ...values.deviceSettings(options.device ?? "utf8"),
    style: options.style ?? "overstrike",
    links: (options.links ?? options.read) && options.style === "ansi",
    registers: Object.entries(options.registers ?? {}).map(([name, value]) => [name, String(value)]),
    strings: Object.entries(options.strings ?? {}),
    pages: options.pages === undefined ? undefined : values.pageRanges("pages", options.pages),
    date: options.date ?? localNow(),
    width,
    continuous,
    read,
    equations,
    fragment,
    compatible,
    firstPage,
    limits,
    hyphenation,
  };
}

export function isSource(value: unknown): value is Source {
  return isText(value) || isKind(value, "Uint8Array") || isKind(value, "ArrayBuffer");
}
