import type { Request, Requests, View } from "../language/formatter.ts";

type Parts = View<"budget" | "colours" | "env" | "faults" | "filler" | "fonts" | "lexer">;

function underline(spaces: boolean): Request<Parts> {
  return ({ filler, fonts }, args) => filler.underline(args.number() ?? 1, fonts.underline, spaces);
}

/** Fonts and sizes. */
export const fonts: Requests<Parts> = {
  ft({ fonts, env, faults }, args) {
    const name = args.name() ?? "";
    if (!fonts.select(name, env)) faults.unknownFont(name);
  },

  /** `.ftr F G`: take G wherever F is named. */
  ftr({ fonts }, args) {
    const from = args.name();
    if (from) fonts.translate(from, args.name() ?? "");
  },

  /** `.fp N F`: mount a font at a position. */
  fp({ fonts, faults }, args) {
    const position = args.number();
    const name = args.name();
    if (position === undefined || !name) return;
    if (!fonts.mount(position, name, args.word() ?? name)) faults.unknownFont(name);
  },

  fam({ env }, args) {
    env.family.set(args.name());
  },

  /** `.ul N`: underline the next N input lines; `cu` underlines their spaces too. */
  ul: underline(false),
  cu: underline(true),

  /** `.uf F`: the font that `ul` switches to. */
  uf({ fonts }, args) {
    const position = fonts.find(args.name() ?? "I");
    if (position >= 0) fonts.underline = position;
  },

  /** `.bd F N`: embolden a font by striking it twice. The form `.bd S F N` concerns a font that a terminal lacks. */
  bd({ fonts, lexer }, args) {
    const position = fonts.find(args.name() ?? "");
    if (position >= 0 && !(args.more() && lexer.canDelimit)) fonts.embolden(position, (args.number("u") ?? 0) > 0);
    args.skip();
  },

  ps({ env }, args) {
    const size = args.number("z", env.size.value);
    env.size.set(size === undefined || size === 0 ? undefined : Math.max(size, 1));
  },

  /** `.ss N M`: the width of a space, and of the extra one after a sentence, in twelfths. */
  ss(roff, args) {
    const size = args.number();
    if (size === undefined || size < 0) return;
    const sentence = Math.max(args.number() ?? size, 0);
    roff.budget.reach(Math.max(size, sentence) / 12);
    roff.env.spaceSize = size;
    roff.env.sentenceSpaceSize = sentence;
  },

  gcolor({ env }, args) {
    env.colour.set(args.word());
  },

  fcolor({ env }, args) {
    env.fillColour.set(args.word());
  },

  /** Colours have names that a condition can test, and no effect. */
  defcolor({ colours, budget }, args) {
    const name = args.word();
    if (name && !colours.has(name)) {
      budget.hold(64 + name.length);
      colours.add(name);
    }
    args.skip();
  },
};
