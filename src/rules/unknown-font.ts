import { writeBackslash } from "../diagnostics/escapes.ts";
import { type Cure, excerpt, type Fault, literal } from "../diagnostics/fault.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A font is one that a terminal lacks.",
  subject: "name",
  package: "man",
  example: ["Run \\f[C]frob\\f[R]."],
  cure: "None is needed, since the text prints in the font that was in force. `.ftr C R` states that.",
};

/** Typesetters had fonts of these one-letter names. */
const typesetterFont = /^(?:[CGHLS\d]|..+)$/;

/** `\f` has named a font that a terminal lacks, or has taken the first letter of a word for one. */
export function unknownFont(name: string, line: string): Fault {
  if (typesetterFont.test(name) || !line.includes(`\\f${name}`)) {
    const message = `a terminal has no font ${excerpt(name)}, so the font stays as it was; it has R, I, B and BI`;
    return { rule: "unknown-font", message, culprit: fontUse(name), once: true };
  }
  const advice = /[birp]/.test(name)
    ? `did you mean \\f${name.toUpperCase()}? Otherwise`
    : "name a font, as in \\fB, or";
  const message = `\\f takes the "${name}" after it for a font, so it is lost; ${advice} ${writeBackslash}`;
  return { rule: "bad-escape", message, culprit: `\\f${name}`, cure: inCapitals(name, line) };
}

export function fontUse(name: string): RegExp {
  return new RegExp(`(?:\\\\f[([]?|[.']\\s*f[tp].*)${literal(name)}`);
}

/** `\fb` is a slip for `\fB`, and not the start of a word, when the line goes on to end the font. */
function inCapitals(name: string, line: string): Cure | undefined {
  const paired = /\\f[biBI]/.test(line) && /\\f[rpRP]/.test(line);
  return paired && /[birp]/.test(name)
    ? { from: `\\f${name}`, to: `\\f${name.toUpperCase()}`, each: "line" }
    : undefined;
}
