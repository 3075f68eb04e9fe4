// Explains escapes that name nothing, or that cannot be read to their end.
import { writeBackslash } from "./backslashes.ts";
import { excerpt, type Fault, literal } from "./fault.ts";
import { nearest } from "./nearest.ts";

/** An escape with a name, as it is usually typed. */
export function spelled(sequence: string, name: string): string {
  return (
    sequence + (name.length === 1 && sequence !== "\\" ? name : name.length === 2 ? `(${name}` : `[${excerpt(name)}]`)
  );
}

/** Finds an escape with a name on a line, in any of its forms. */
export function useOf(sequence: string, name: string): RegExp {
  const opener = sequence === "\\" ? "(?:[([]|C.)" : name.length === 1 ? "[-+]?\\[?" : "[-+]?[([]";
  return new RegExp(literal(sequence) + opener + literal(name));
}

/** `letter` follows a backslash, and makes no escape with it. */
export function unknownEscape(letter: string): Fault {
  const culprit = `\\${letter}`;
  if (/[\p{L}\d]/u.test(letter)) {
    return {
      rule: "bad-escape",
      message: `${culprit} is no escape, so its backslash is lost; ${writeBackslash}`,
      culprit,
    };
  }
  return {
    rule: "needless-escape",
    message: `${culprit} prints only ${letter}; remove the backslash, or ${writeBackslash}`,
    culprit,
  };
}

/** What each escape that does not end in a delimiter lacks. */
function wants(start: string): string {
  if (start.endsWith("[")) return "a name and a closing ]";
  if (start.endsWith("(")) return "a name of two characters";
  if (start === "\\s") return "a size, as in \\s-1";
  if (start === "\\f") return "a font, as in \\fB";
  if (start === "\\$") return "the number of an argument";
  if (start === "\\z") return "a character";
  if (start === "\\?") return "a closing \\?";
  return /[*FgkmMnOVY]/.test(start[1] ?? "n") ? "a name" : `an argument in quotes, as in ${start}'...'`;
}

/** `start` is the escape as far as it was understood. */
export function unfinishedEscape(start: string): Fault {
  const advice =
    start === "\\*" || start === "\\$" || start === "\\["
      ? `for a plain ${start[1]}, remove the backslash`
      : writeBackslash;
  return {
    rule: "bad-escape",
    message: `${start} lacks ${wants(start)}, so text is lost; finish it, or ${advice}`,
    culprit: start,
  };
}

export function controlCharacter(code: string): Fault {
  return {
    rule: "control-character",
    message: `the control character ${code} is not printed; remove it`,
    culprit: code,
  };
}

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
  return { rule, message, culprit: useOf("\\", bare.split(" ")[0]) };
}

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
  return { rule: "bad-escape", message, culprit: `\\f${name}` };
}

export function fontUse(name: string): RegExp {
  return new RegExp(`(?:\\\\f[([]?|[.']\\s*f[tp].*)${literal(name)}`);
}

/** `known` has the names of the strings. */
export function undefinedString(name: string, line: string, known: readonly string[]): Fault {
  const culprit = useOf("\\*", name);
  const typed = spelled("\\*", name);
  if (/^[^\p{L}\d]$/u.test(name) && line.includes(typed) && !/\.\s*(?:if|ie|ds) /.test(line)) {
    const message = `${typed} is read as a string, so "*${name}" is lost; for a plain *, remove the backslash`;
    return { rule: "bad-escape", message, culprit };
  }
  // Comparing a string with nothing is the old way to ask whether it is defined.
  if (/^[.']\s*tr /.test(line) || new RegExp(`^[.']\\s*i[fe] +!?(["'])\\\\?${culprit.source}\\]?\\1\\1`).test(line)) {
    return {
      rule: "usage",
      message: `the string ${typed} is not defined, so it is empty here; define it first`,
      culprit,
    };
  }
  // Without brackets, only the start of a long name is read.
  const word = /^\\\*\(?([\w-]+)/.exec(line.slice(Math.max(line.search(culprit), 0)))?.[1] ?? "";
  const whole = known.find((each) => each.length > name.length && each.startsWith(name) && word.startsWith(each));
  const alike = known.find((each) => each.toLowerCase() === name.toLowerCase());
  const meant = whole ?? alike ?? (name.length > 2 ? nearest(name, known) : undefined);
  const advice = meant ? `did you mean ${spelled("\\*", meant)}?` : `define it first with .ds ${excerpt(name)}`;
  return {
    rule: "undefined-string",
    message: `the string ${typed} is not defined, so it prints nothing; ${advice}`,
    culprit,
    once: true,
  };
}

/** `printed` says that the line is text, or a macro's arguments, rather than a request's. */
export function undefinedRegister(name: string, line: string, printed: boolean): Fault {
  const culprit = useOf("\\n", name);
  const typed = spelled("\\n", name);
  const at = name.length === 1 ? line.indexOf(typed) : -1;
  const computed = /\\[DhlLsvwx]'[^']*$/.test(line.slice(0, at)) || /^[.'].* "?\\n.[a-z]?"?(?: |$)/.test(line);
  if (at >= 0 && printed && !computed) {
    const message = `${typed} is read as a register, and prints 0; to print \\n, write \\en`;
    return { rule: "bad-escape", message, culprit };
  }
  const message = `the register ${typed} is not defined, so it is 0; set it first with .nr ${excerpt(name)}`;
  return { rule: "undefined-register", message, culprit, once: true };
}
