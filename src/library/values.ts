// Checks the values of options, for the library and the command alike.
import { defaultLimits, type Limits } from "../diagnostics/limits.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { isRule, type Rule, type RuleLevels, rules, severities } from "../diagnostics/rules.ts";
import type { Settings } from "../document/settings.ts";
import { findEncoding } from "../input/decode-encodings.ts";

/** An option is wrong. The message names it. */
export class OptionError extends TypeError {}

export const devices = ["utf8", "ascii", "latin1", "html", "markdown"] as const;
export const equationForms = ["stacked", "line"] as const;
export const styles = ["overstrike", "ansi", "plain"] as const;

/** HTML and Markdown are formatted as for a UTF-8 terminal. */
export function deviceSettings(device: (typeof devices)[number]): Pick<Settings, "device" | "markup"> {
  return device === "html" || device === "markdown"
    ? { device: "utf8", markup: device }
    : { device, markup: undefined };
}

/** Far wider than any terminal, and within the default limit on distances. */
export const widestLine = 32_767;

/** "; did you mean X?", or `otherwise` when nothing is near. */
export function hint(word: string, known: readonly string[], otherwise: string): string {
  const near = nearest(word, known);
  return near === undefined ? `; ${otherwise}` : `; did you mean ${near}?`;
}

function shown(value: unknown): string {
  if (value === null) return "null";
  return typeof value === "object" || typeof value === "function" ? `this ${typeof value}` : `"${String(value)}"`;
}

export function oneOf<Choice extends string>(option: string, value: unknown, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === value);
  if (choice !== undefined) return choice;
  const all = choices.length > 8 ? "the manual lists the choices" : `use one of ${choices.join(", ")}`;
  throw new OptionError(
    `${option} cannot be ${shown(value)}${hint(typeof value === "string" ? value : "", choices, all)}`,
  );
}

export function integer(option: string, value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  throw new OptionError(`${option} takes a whole number ${range}, not ${shown(value)}`);
}

export function pageNumber(option: string, value: unknown): number {
  return integer(option, value, -(2 ** 31) + 1, 2 ** 31 - 1);
}

/** Reads a list such as "-2,4,7-9,12-". */
export function pageRanges(option: string, list: string): [number, number][] {
  return list.split(",").map((range) => {
    const match = /^(?=.*\d)(\d*)(-?)(\d*)$/.exec(range);
    const first = match?.[1] ? Number(match[1]) : -Infinity;
    const last = match?.[2] ? Number(match[3] || Infinity) : first;
    if (!match || first > last)
      throw new OptionError(`${option} takes a list of pages such as 1,3-5,9-, not "${list}"`);
    return [first, last];
  });
}

export function limitName(option: string, name: string): keyof Limits {
  return oneOf(option, name, Object.keys(defaultLimits) as (keyof Limits)[]);
}

export function ruleName(option: string, name: string): Rule {
  return isRule(name) ? name : oneOf(option, name, Object.keys(rules) as Rule[]);
}

export function ruleLevels(option: string, value: unknown): RuleLevels {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new OptionError(`${option} must be an object, such as {"long-word": "off"}`);
  }
  for (const [name, level] of Object.entries(value)) {
    oneOf(`${option}.${ruleName(`a key of ${option}`, name)}`, level, ["off", ...severities]);
  }
  return value as RuleLevels;
}

export function encodingName(option: string, name: string): string {
  const encoding = findEncoding(name);
  if (encoding !== undefined) return encoding;
  throw new OptionError(
    `${option} names the unknown encoding "${name}"; use one such as utf-8, latin2, koi8-r or euc-jp`,
  );
}

/** As in groff, `-man` is `-m an`, and `-m man` names the same package. */
export function packageName(name: string): string {
  return ["an", "s", "doc", "andoc"].includes(name) ? `m${name}` : name;
}
