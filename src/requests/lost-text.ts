// Private requests for the macros that print what groff loses.
import { callOf, hasWords } from "../diagnostics/prose.ts";
import { privateName } from "../input/codes.ts";
import { Role } from "../input/source.ts";
import type { Requests, View } from "../language/formatter.ts";

type Parts = View<"faults" | "input" | "registers" | "setup">;

const plainWord = /^\P{L}?\p{L}[\p{L}'-]+\P{L}?(?<!\d)$/u;
const vowel = /[aeiouy\P{ASCII}]/iu;
const markedText = /(?:^|\s)\\?-\p{L}|\\f[BI]/u;
/** The end of a width such as `\w'two words'u`, which its space has split. */
const splitWidth = /'u(?!\p{L})|'\+/u;
const lookAhead = 500;

export const lostText: Requests<Parts> = {
  /**
   * `.ts:foreign MACRO ORIGIN; ADVICE`: the document has called a macro that groff does not define for it.
   * Nothing is lost here, so only a check mentions it.
   */
  [privateName("ts:foreign")]({ faults }, args) {
    const name = args.word() ?? "";
    const message = `groff and mandoc lose the lines that call .${name}, a macro of ${args.message().trim()}`;
    faults.tell({ rule: "undefined-macro", message, culprit: callOf(name), once: true, harmless: true });
  },

  /** `.ts:surplus MESSAGE`: groff drops some arguments. They are printed here, so only a check mentions it. */
  [privateName("ts:surplus")]({ faults }, args) {
    faults.tell({ rule: "extra-argument", message: args.message(), harmless: true });
  },

  /**
   * `.ts:is-text REGISTER LEAST ARGUMENTS`: whether arguments that groff drops are worth printing. To part from
   * groff's bytes takes an option, a change of font or LEAST plain words; the other layouts print any word.
   */
  [privateName("ts:is-text")]({ registers, setup }, args) {
    const register = args.word() ?? "";
    const least = args.number() ?? 1;
    const text = args.message();
    const plain = text.split(" ").filter((word) => plainWord.test(word) && vowel.test(word));
    const sure = markedText.test(text) || plain.length >= least;
    registers.set(register, Number(!splitWidth.test(text) && (sure || (setup.layout !== "pages" && hasWords(text)))));
  },

  /** `.ts:link-ends REGISTER`: whether `.UE` or `.ME` comes soon, and before another link. */
  [privateName("ts:link-ends")]({ registers, input }, args) {
    const file = input.innermost(Role.File);
    const next = /^\.(?:UR|MT|(UE|ME))\b/m.exec(file?.text.slice(file.offset, file.offset + lookAhead) ?? "");
    registers.set(args.word() ?? "", Number(next?.[1] !== undefined));
  },
};
