import { excerpt } from "../diagnostics/fault.ts";
import type { Context, Definition, Slip } from "./definition.ts";
import { alternating, argumentsIn, littleWord, plain } from "./printed.ts";
import { Reading, type TypedFile } from "./typed-file.ts";

export const rule: Definition = {
  cause: "A font macro that puts no spaces between its arguments is given several words.",
  package: "man",
  example: [".BR keep the old pile"],
  cure: "Put the words of one font in double quotes, with the spaces that they need, or move the rest to the next line.",
  find,
};

/** In ms and -me, the second argument is for punctuation, and follows the first with no space. */
const joining: Readonly<Record<string, RegExp>> = {
  man: alternating,
  mm: /^(?:[BI]|B[IR]|I[BR]|R[BI])$/,
  ms: /^(?:[BIR]|BI|CW|UL)$/,
  me: /^(?:[birqu]|bi|rb|bx|sm)$/,
};

/** What may be set in another font as part of a word. */
const affix = /^(?:e?s|e?d|ing|ers?|able|th|ly|ness|ment|un|re|non?|pre|lib|sub|dis|de)$/i;

/** A file with fewer different words says nothing by lacking one. */
const richVocabulary = 200;

/** The words of a file, counted when they are first asked for. */
class Vocabulary {
  private counted: Map<string, number> | undefined;

  constructor(private readonly file: TypedFile) {}

  /** A word that is spelt out elsewhere is set in two fonts on purpose. */
  has(text: string): boolean {
    return this.counts.has(text.toLowerCase().replace(/^[([]+|[.,;:)\]]+$/g, ""));
  }

  /** Whether two pieces may well make one word: they are short, or one stands alone nowhere else. */
  mayJoin(left: string, right: string): boolean {
    const { length } = left + right;
    if (this.counts.size <= richVocabulary) return length < 8;
    return length < 9 || [left, right].some((each) => each.length < 4 || this.counts.get(each.toLowerCase()) === 1);
  }

  private get counts(): Map<string, number> {
    if (this.counted) return this.counted;
    this.counted = new Map();
    for (const [word] of this.file.text.toLowerCase().matchAll(/\p{L}+/gu))
      this.counted.set(word, (this.counted.get(word) ?? 0) + 1);
    return this.counted;
  }
}

function* find(file: TypedFile, context: Context): Iterable<Slip> {
  const macros = joining[context.package];
  if (!macros) return;
  const vocabulary = new Vocabulary(file);
  for (const line of file.lines) {
    if (line.reading !== Reading.Macro || !macros.test(line.name)) continue;
    // Most calls have a word and its punctuation.
    if (/^\S+ \S+ [^\sA-Za-z\\"]?(?:\(\w*\))?[.,;:)]*$/.test(line.text)) continue;
    const args = argumentsIn(line);
    const texts = args.map(({ text }) => plain(text));
    const jointAt = (at: number): string =>
      `${texts[at - 1].slice(-60).split(" ").at(-1)}${texts[at].slice(0, 60).split(" ")[0]}`;
    const index = texts.findIndex(
      (_, at) => at > 0 && lacksSpace(texts, at, vocabulary) && !vocabulary.has(jointAt(at)),
    );
    if (index < 0) continue;
    const joined = excerpt(jointAt(index));
    const message = `.${line.name} puts no space between its arguments, so words run together, as in "${joined}"; quote them with their spaces, or move the rest to the next line`;
    yield { line, start: args[index - 1].start, end: args[index].end, message };
  }
}

/** Whether an argument and the one before it are separate words. */
function lacksSpace(texts: readonly string[], index: number, vocabulary: Vocabulary): boolean {
  const before = texts[index - 1].slice(-60);
  const after = texts[index].slice(0, 60);
  const right = /^\p{L}+(?=[.,;:)]*(?: |$))/u.exec(after)?.[0];
  // As in "ls(1),cat(1)" and "ls(1)and".
  if (/\(\d\w*\)[,.]?$/.test(before)) return /^\p{L}{2}/u.test(after) && !affix.test(right ?? "");
  if (right === undefined || affix.test(right)) return false;
  const isLittle = (word: string): boolean => word.length > 1 && littleWord.test(word) && /^.[a-z]/.test(word);
  const left = /(?<=^|[ (])\p{L}+$/u.exec(before)?.[0];
  const next = texts[index + 1] ?? "";
  if (left === undefined)
    return isLittle(right) && (after.length > 2 || next.length > 1) && /[\w-][\w),.]$/.test(before);
  if (after === "a" && /^\p{L}{3}/u.test(next) && left.length > 1) return true;
  if (left.length < 2 || affix.test(left)) return false;
  if (isLittle(left) || isLittle(right)) return true;
  // Two short pieces are more often one word, as in "devname", than three are.
  const several = [texts[index - 2], next].some((each) => /^\p{L}{2}/u.test(each ?? ""));
  const long = left.length > 2 && right.length > 2 && (several || !vocabulary.mayJoin(left, right));
  return long && /^.\p{Ll}+$/u.test(left + right);
}
