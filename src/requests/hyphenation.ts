import type { Character } from "../language/character.ts";
import type { Request, Requests, View } from "../language/formatter.ts";
import { Token } from "../language/token.ts";
import { foreignLetter } from "../line/hyphenation.ts";
import { Hyphenate, type Language } from "../line/language.ts";
import { glyphText } from "../terminal/glyphs.ts";
import { readWhole } from "./files.ts";

type Parts = View<
  | "budget"
  | "characters"
  | "copy"
  | "env"
  | "faults"
  | "filler"
  | "host"
  | "input"
  | "lexer"
  | "output"
  | "setup"
  | "text"
>;

function contradictory(mode: number): boolean {
  const both = (bits: number): boolean => (mode & bits) === bits;
  return (
    (mode > 1 && both(1)) ||
    both(Hyphenate.NotLastTwo | Hyphenate.LastOne) ||
    both(Hyphenate.NotFirstTwo | Hyphenate.FirstOne)
  );
}

function letterOf(character: Character | undefined, { everyLetter }: Language): string {
  if (!character) return "";
  return character.letter || (everyLetter ? foreignLetter(glyphText(character.name, "utf8") ?? character.text) : "");
}

function readPatterns(append: boolean): Request<Parts> {
  return (roff, args) => {
    const source = readWhole(roff, args, true);
    if (source === undefined) return;
    roff.budget.spend(16 * source.length + (append ? 500_000 : 0));
    roff.filler.setter.language.readPatterns(source, append);
  };
}

/** Hyphenation. */
export const hyphenation: Requests<Parts> = {
  nh({ env }) {
    env.hyphenation = 0;
  },

  /** `.hy N`: N is 1, or a sum of the bits of Hyphenate. */
  hy({ env }, args) {
    const mode = args.number() ?? 1;
    if (mode >= 0 && mode < 64 && !contradictory(mode)) env.hyphenation = mode;
  },

  /** `.hc c`: the hyphenation indicator, in place of `\%`. */
  hc({ env, characters }, args) {
    const character = args.character();
    if (character) characters.reserve(character);
    env.hyphenIndicator = character?.name ?? "";
  },

  /** `.hw ex-am-ple ...`: where these words may be hyphenated. */
  hw({ lexer, text, filler, budget }, args) {
    while (args.more()) {
      let word = "";
      const points: number[] = [];
      for (; !lexer.atLineEnd && lexer.token !== Token.Space; lexer.next()) {
        if (lexer.code !== 45) word += letterOf(text.currentCharacter(), filler.setter.language);
        else if (word !== "" && points.at(-1) !== word.length) points.push(word.length);
      }
      budget.hold(64 + word.length);
      if (points.at(-1) === word.length) points.pop();
      filler.setter.language.addException(word, points);
    }
  },

  /** `.hlm N`: at most N hyphenated lines in a row. */
  hlm({ env }, args) {
    env.hyphenLineLimit = args.number() ?? -1;
  },

  /** The raggedness, and the stretch of each space, that is accepted in place of a hyphen. */
  hym({ env }, args) {
    env.hyphenationMargin = Math.max(args.columns() ?? 0, 0);
  },
  hys({ env }, args) {
    env.hyphenationSpace = Math.max(args.columns() ?? 0, 0);
  },

  /** `.shc c`: the character that ends a hyphenated line. */
  shc({ characters }, args) {
    characters.softHyphen = args.character()?.name ?? "hy";
  },

  /** `.hcode c d ...`: hyphenate c as the letter d. */
  hcode({ characters }, args) {
    for (let character = args.character(); character; character = args.character()) {
      const letter = args.character()?.text;
      if (letter?.length === 1) characters.change(character, { letter });
    }
  },

  hla({ filler, setup }, args) {
    const name = args.name();
    if (name) filler.setter.language = setup.language(name);
  },

  hpf: readPatterns(false),
  hpfa: readPatterns(true),
};
