import { renamed, spelled, useOf, writeBackslash } from "../diagnostics/escapes.ts";
import { type Fault, literal } from "../diagnostics/fault.ts";
import { isLone, nearest } from "../diagnostics/nearest.ts";
import { controlCharacter } from "./control-character.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A special character has a name that does not exist.",
  package: "man",
  example: ["One \\[mdash] two."],
  cure: "Use a name that groff_char(7) lists, a code such as `\\[u2014]`, or the character itself.",
  fixes: "corrects a name when only one can be meant",
};

/** What HTML and plain English call the characters that authors most often want. */
const otherNames =
  "mdash=em emdash=em ndash=en endash=en dash=en bull=bu bullet=bu copy=co copyright=co reg=rg trade=tm deg=de " +
  "degree=de quot=dq quote=dq apos=aq ldquo=lq rdquo=rq lsquo=oq rsquo=cq tilde=ti caret=ha backslash=rs rarr=-> " +
  "larr=<- euro=Eu times=mu plusmn=+- hellip=u2026 ellipsis=u2026";

/** `known` has the names of the special characters. */
export function unknownCharacter(name: string, known: readonly string[]): Fault {
  const rule = "unknown-character";
  if (name.startsWith("\\N")) {
    return {
      rule,
      message: `${name} is no character that can be printed; use a name, such as \\[u00E9]`,
      culprit: "\\N",
    };
  }
  if (name.length === 1 && !/[ -~]/.test(name)) return controlCharacter(name);
  const bare = name.replace(/^\\(?=.$)/, "");
  const code = /^(?:[uU]\+?|0?x)([\da-fA-F]{2,6})$/.exec(bare)?.[1].toUpperCase().replace(/^0+/, "").padStart(4, "0");
  const short = [bare.toLowerCase(), bare[1] + bare[0]].find((each) => known.includes(each));
  const other = new RegExp(`(?:^| )${literal(bare)}=(\\S+)`).exec(otherNames)?.[1];
  const meant = code ? `u${code}` : bare.length > 2 ? (other ?? nearest(bare, known)) : short;
  const advice =
    meant && meant !== bare
      ? `did you mean ${spelled("\\", meant)}?`
      : `see groff_char(7) for the names, or ${writeBackslash}`;
  const message = `there is no character ${spelled("\\", bare)}, so nothing is printed; ${advice}`;
  // Two letters in another order are as likely the start of a word in parentheses.
  const sure = meant && meant !== bare && (code || other || isLone(bare, meant, known));
  const cure = sure ? renamed("\\", bare, meant, "line") : undefined;
  return { rule, message, culprit: useOf("\\", bare.split(" ")[0]), cure };
}
