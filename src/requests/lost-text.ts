// Private requests for the macros that print what groff loses.
import { callOf, hasWords } from "../diagnostics/prose.ts";
import { privateName } from "../input/codes.ts";
import type { Requests } from "../language/names.ts";

export const lostText: Requests = {
  /**
   * `.ts:foreign MACRO ORIGIN; ADVICE`: the document has called a macro that groff does not define for it.
   * Nothing is lost here, so only a check mentions it.
   */
  [privateName("ts:foreign")]({ faults }, args) {
    const name = args.word() ?? "";
    const message = `groff and mandoc lose the lines that call .${name}, a macro of ${args.message().trim()}`;
    faults.tell({ rule: "undefined-macro", message, culprit: callOf(name), once: true, harmless: true });
  },

  /** `.ts:is-text REGISTER ARGUMENTS`: whether they have a word or an option, and are no mere mistyped number. */
  [privateName("ts:is-text")]({ registers }, args) {
    const register = args.word() ?? "";
    const text = args.message();
    registers.set(register, Number(hasWords(text) || /(?:^|\s|\\f.)\\?-\p{L}/u.test(text)));
  },
};
