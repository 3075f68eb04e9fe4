// Explains a control line that calls nothing: a slip in a name, a mistyped comment, or text.
import { excerpt, type Fault } from "./fault.ts";
import { nearest } from "./nearest.ts";
import { callOf, hasWords, protectText, uncommented } from "./prose.ts";

/** A call of a name that is not defined. */
export interface UndefinedCall {
  readonly control: "." | "'";
  readonly name: string;
  readonly args: readonly string[];
  /** The input line, as typed. */
  readonly line: string;
  /** Made from the body of a macro. */
  readonly nested: boolean;
}

const webMacros = /^(?:URL|MTO|FTP|LINKSTYLE|[UOD]L[SE]|HTML|HTL|PIMG|MPIMG|HnS|HnE|TAG|CDS|CDE)$/;

/** Macros that stray from one package into documents written for another. */
const homes: readonly (readonly [string, RegExp])[] = [
  ["mdoc", /^(?:Ar|B[dfkl]|Cm|D[1dlqtv]|E[dflmrvx]|F[alnt]|I[ct]|L[ik]|N[dm]|O[ps]|P[ap]|Q[lq]|S[hsqxy]|Va|Xr)$/],
  ["man", /^(?:T[PQ]|SS|HP|[BIR]{2}|[BI]|S[BY]|YS|E[XE]|U[RE]|M[TE]|OP|PD)$/],
  ["ms", /^(?:TL|A[UIBE]|NH|Q[PSE]|XP|[KF][SE]|KF|D[SE]|UL|BX|[12]C)$/],
];

/** The ways to miss `.\"`. */
const nearComment =
  /^(?:\.(?:\/ ?["']|[/']\\"|[ \t]*["#%;*]|\/[/*]|--|\\\\"|\\ +"|\\'|\.+\\")|'(?:''|\/"|")|\\\."|\.\\[ \t])/;

function mistypedComment(line: string): Fault | undefined {
  const start = nearComment.exec(line)?.[0].trim();
  if (start === undefined) return undefined;
  const message = `${start} does not start a comment; write .\\" for a comment or, if the line is text, ${protectText}`;
  return { rule: "bad-comment", message, wholeLine: true, harmless: true };
}

/** A control character with no name after it, only escapes or other text. */
export function namelessLine(line: string): Fault {
  return (
    mistypedComment(line) ?? {
      rule: "text-as-request",
      message: `"${excerpt(line)}" starts like a request, so it is lost; ${protectText}, or write .\\" for a comment`,
      wholeLine: true,
      harmless: !/[\p{L}\d]/u.test(uncommented(line)),
    }
  );
}

function strayDots({ name, args }: UndefinedCall): Fault {
  const culprit = callOf(name);
  if (name === "." && args.length === 0) {
    const message = `.. has no definition to end; remove it or, if it is text, ${protectText}`;
    return { rule: "stray-dots", message, culprit, wholeLine: true, harmless: true };
  }
  // Old documents put four dots or more before a remark.
  const message = `a line that starts with two dots is read as a macro call, so it is lost; ${protectText}`;
  return { rule: "stray-dots", message, culprit, wholeLine: true, harmless: name.startsWith("...") };
}

/** The known name with the same letters. `.Br` is `.BR` before text, and `.br` alone. */
function sameLetters({ name, args }: UndefinedCall, known: readonly string[], macrosOnly: boolean): string | undefined {
  const lower = name.toLowerCase();
  // These work without being defined beforehand.
  const matches = [...known, "TH", "Dd", "TS", "TE"].filter((each) => each !== name && each.toLowerCase() === lower);
  const macro = matches.find((each) => each !== lower);
  const request = macrosOnly ? undefined : matches.find((each) => each === lower);
  return /^[^-+\d]/.test(args[0] ?? "") ? (macro ?? request) : (request ?? macro);
}

/** What the author evidently meant to type after the control character. */
function slip(call: UndefinedCall, known: readonly string[]): string | undefined {
  const { name, args } = call;
  if (name[0] === "." && known.includes(name.slice(1))) return name.slice(1);
  if (name.length === 2) return known.find((each) => each === name[1] + name[0] && /[A-Z]/.test(name));
  const glued = [2, 1].find((length) => {
    const [macro, rest] = [name.slice(0, length), name.slice(length)];
    if (!/^[A-Z]/.test(macro) || !known.includes(macro)) return false;
    return /^[^A-Za-z]/.test(rest) || (/^[A-Z]+$/.test(macro) && (length === 2 ? /^../ : /^[a-z]{3}/).test(rest));
  });
  const words = hasWords(args.join(" "));
  // Before words, a name in lower case is a file's more often than a request's.
  const likely = (each: string): boolean =>
    (each.length > 3 || each[0] === name[0]) && (!words || /[A-Z]/.test(each) || each.length > 5);
  const near = nearest(name, known.filter(likely));
  if (near && (/^[A-Z]/.test(name) || !words || near.length > 3)) return near;
  return glued && (args.length === 0 || !/^[A-Z][a-z]+$/.test(name))
    ? `${name.slice(0, glued)} ${name.slice(glued)}`
    : undefined;
}

/** A short name one letter away. Many are, so this is no more than a guess. */
function neighbour(name: string, known: readonly string[]): string | undefined {
  const shape = (text: string): string => text.replace(/[A-Z]/g, "A").replace(/[a-z]/g, "a");
  const alike = known.filter((each) => each[0] === name[0] && shape(name).startsWith(shape(each)));
  return name.length === 2 ? (alike.find((each) => each.length === 2) ?? alike[0]) : undefined;
}

/** `known` has the names that a document may call. */
export function undefinedCall(call: UndefinedCall, known: readonly string[]): Fault {
  const { control, name, args, line, nested } = call;
  const comment = mistypedComment(line);
  if (comment) return comment;
  if (line.startsWith(name) && !callOf(name).test(line)) {
    const message = 'a lone .\\ joins the next line to itself, so that line is lost; write .\\" for an empty comment';
    return { rule: "bad-comment", message, culprit: ".\\", wholeLine: true };
  }
  if (/^(?:\.+$|\.\.(?!\/))/.test(name) && control === ".") return strayDots(call);
  if (/^[.']\\[^"#{}\n*$]/.test(line)) return namelessLine(line);

  const typed = excerpt(control + name);
  const fault = { rule: "undefined-macro", culprit: callOf(name), wholeLine: true } as const;
  const lost = `${typed} is not defined, so its line is lost`;
  if (webMacros.test(name)) {
    const link = /^(?:URL|FTP)$/.test(name) ? "use .UR and .UE, or " : name === "MTO" ? "use .MT and .ME, or " : "";
    const advice = `${known.includes("UR") ? link : ""}load it first with .mso www.tmac`;
    return { ...fault, message: `${lost}; ${advice}`, once: true };
  }
  const quoted = control === "'" && (name.length > 2 || /\W/.test(name) || hasWords(args.join(" ")));
  const home = homes.find(([, names]) => names.test(name))?.[0];
  const meant = quoted
    ? undefined
    : (sameLetters(call, known, home !== undefined) ?? (home ? undefined : slip(call, known)));
  if (meant) return { ...fault, message: `${lost}; did you mean .${excerpt(meant)}? If it is text, ${protectText}` };
  if (home && !quoted) {
    const message = `${lost}; it belongs to the ${home} macros, which this document does not use: replace or define it`;
    return { ...fault, message, once: true };
  }
  const macroLike = nested || /^(?:[A-Z][A-Za-z\d]?|[a-z][A-Z\d])$/.test(name) || /^[A-Z][A-Z_\d]+$/.test(name);
  if (control === "'" || !macroLike || (!nested && name.length > 2 && /^\p{Ll}+ /u.test(args.join(" ")))) {
    const mark = control === "." ? "a dot" : "an apostrophe";
    const message = `the line starts with ${mark}, so it is read as a call of the undefined macro ${typed} and is lost`;
    return { ...fault, message: `${message}; ${protectText}` };
  }
  const guess = neighbour(name, known);
  const advice = `${guess ? `did you mean .${guess}? Otherwise ` : ""}define it with .de or, if it is text, ${protectText}`;
  // A macro may call a hook that the document is free to leave undefined.
  const message = `${typed} is not defined, so every line that calls it is lost; ${advice}`;
  return { ...fault, message, once: true, harmless: nested && args.length === 0 };
}
