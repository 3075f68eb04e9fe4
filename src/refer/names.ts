// The names of authors and editors.
import { letterOf, lowerCase, someLetters, sortable, tokensOf } from "./letters.ts";

interface Name {
  readonly first: readonly string[];
  readonly last: string;
  /** From the comma on, as in ", Jr.". */
  readonly suffix: string;
}

/** What follows an initial: before another, before the last name, before a word such as "van", and before a hyphen. */
export type Stops = readonly [string, string, string, string];
export const usualStops: Stops = [". ", ". ", ". ", "."];

/** What joins two names, any but the last two of more, and those last two. */
export type Joints = readonly [string, string, string];

function parse(name: string): Name {
  const tokens = tokensOf(name);
  const comma = tokens.includes(",") ? tokens.indexOf(",") : tokens.length;
  const words = [""];
  for (const each of tokens.slice(0, comma)) {
    if (each !== " ") words[words.length - 1] += each;
    else if (words.at(-1) !== "") words.push("");
  }
  const first = words.filter((word) => word !== "");
  return { last: first.pop() ?? "", first, suffix: tokens.slice(comma).join("") };
}

export function lastName(name: string): string {
  return parse(name).last;
}

export function reversed(name: string): string {
  const { first, last, suffix } = parse(name);
  return first.length > 0 ? `${last}, ${first.join(" ")}${suffix}` : name;
}

/** First names become initials. A word in small letters, such as "van", stays. */
export function abbreviated(name: string, [beforeInitial, beforeLast, beforeOther, beforeHyphen]: Stops): string {
  const { first, last, suffix } = parse(name);
  const isParticle = (word: string): boolean => {
    const letter = tokensOf(word).find((each) => letterOf(each) !== "") ?? "";
    return letter === lowerCase(letter);
  };
  const words = first.flatMap((word) => (isParticle(word) ? [word] : word.split(/(?<=\.)(?=\p{Lu})/u)));
  const parts = words.map((word, index) => {
    if (isParticle(word)) return `${word} `;
    const initials = word.split(/(?<!\\s?)-/).map((part) => someLetters(part, 1));
    const next = words.at(index + 1);
    const stop = next === undefined ? beforeLast : isParticle(next) ? beforeOther : beforeInitial;
    return initials.join(`${beforeHyphen}-`) + stop;
  });
  return parts.join("") + last + suffix;
}

export function joined(names: readonly string[], [two, many, lastOfMany]: Joints): string {
  return names.length < 3 ? names.join(two) : names.slice(0, -1).join(many) + lastOfMany + names.at(-1);
}

/** Names sort by the last name, then the first names, then the suffix. */
export function sortableName(name: string): string {
  const { first, last, suffix } = parse(name);
  return [last, first.join(" ").replaceAll(".", " "), suffix].map(sortable).join("\x03");
}
