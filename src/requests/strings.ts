import { withoutPrivateMarks } from "../input/codes.ts";
import { Macro } from "../input/macro.ts";
import type { Request, Requests, View } from "../language/formatter.ts";
import { Kind, run } from "../page/material.ts";
import { glyphText } from "../terminal/glyphs.ts";

type Parts = View<"budget" | "characters" | "input" | "names" | "registers">;

function define(append: boolean, modern: boolean): Request<Parts> {
  return ({ names }, args) => {
    const name = args.name();
    if (!name || !args.separated()) return;
    const contents = args.rest(true);
    contents.modern ||= modern;
    names.store(name, contents, append);
  };
}

/** Stored text, as whoever is cutting it may see it. */
function visibleText({ input }: Parts, { text }: Macro): string {
  return input.top.user ? withoutPrivateMarks(text) : text;
}

/** The characters of stored text. A concealed newline is none. */
function charactersOf(roff: Parts, macro: Macro): string[] {
  roff.budget.spend(2 * macro.text.length);
  return [...visibleText(roff, macro).replaceAll("\x82", "")];
}

function countNodes(characters: readonly string[]): number {
  return characters.filter((character) => character === "\0").length;
}

/** A special character with its name, another escape with its argument, or plain text. */
const piece =
  /\\(?:\((..)|\[([^\]\\]*)\]|[fFgkmMnVY*$][-+]?(?:\(..|\[[^\]\\]*\]|.)|s[-+]?(?:\(..|\[[^\]\\]*\])|[CDhHlLNRsSvxX]'[^']*'|.?)|[^\\]+/gs;

/** Changes the case of a string's letters, those written as special characters too. Other escapes stay. */
function changeCase(change: (text: string) => string): Request<Parts> {
  return (roff, args) => {
    const name = args.name() ?? "";
    const macro = roff.names.macro(name);
    if (!macro) return;
    roff.budget.spend(8 * macro.text.length);
    const text = visibleText(roff, macro).replace(piece, (whole, short?: string, long?: string) => {
      if (whole[0] !== "\\") return change(whole);
      const special = short ?? long;
      const letter = special && glyphText(roff.characters.named(special).name, "utf8");
      return letter && /^\p{L}$/u.test(letter) && change(letter) !== letter ? change(letter) : whole;
    });
    roff.names.store(name, new Macro(text, macro.nodes, macro.modern, macro.origins));
  };
}

/** Defining and cutting strings. */
export const strings: Requests<Parts> = {
  ds: define(false, false),
  ds1: define(false, true),
  as: define(true, false),
  as1: define(true, true),
  stringup: changeCase((text) => text.toUpperCase()),
  stringdown: changeCase((text) => text.toLowerCase()),

  /** `.length R text`. */
  length(roff, args) {
    const name = args.name();
    if (name) roff.registers.set(name, charactersOf(roff, args.rest(true)).length);
  },

  /** `.substring xx N M`: keep characters N to M. The first is 0, and the last -1. */
  substring(roff, args) {
    const name = args.name() ?? "";
    const from = args.number();
    const to = args.number() ?? -1;
    const macro = roff.names.macro(name);
    if (!macro || from === undefined) return;
    const all = charactersOf(roff, macro);
    const ends = [from, to].map((index) => (index < 0 ? index + all.length : index));
    const start = Math.max(Math.min(...ends), 0);
    const kept = all.slice(start, Math.max(...ends, -1) + 1);
    const skipped = macro.nodes ? countNodes(all.slice(0, start)) : 0;
    const nodes = macro.nodes?.slice(skipped, skipped + countNodes(kept));
    roff.names.store(name, new Macro(kept.join(""), nodes, macro.modern, macro.origins));
  },

  /** `.chop xx`: drop the last character, such as the newline that ends a diversion. */
  chop(roff, args) {
    const { names, budget } = roff;
    const name = args.name() ?? "";
    const macro = names.macro(name);
    if (!macro) return;
    let { nodes } = macro;
    let text = nodes ? macro.text : visibleText(roff, macro);
    let end = text.length - ((text.codePointAt(text.length - 2) ?? 0) > 0xffff ? 2 : 1);
    if (nodes && text.endsWith("\0")) {
      const last = nodes[nodes.length - 1];
      budget.spend(nodes.length);
      nodes = nodes.slice(0, -1);
      if (last.kind === Kind.Run && last.text.length > 1) {
        nodes.push(run(last.text.slice(0, -1), last.emphasis));
        end++;
      }
    }
    text = text.slice(0, Math.max(end, 0));
    names.store(name, new Macro(text, nodes, macro.modern, macro.origins));
  },
};
