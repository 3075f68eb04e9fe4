import { excerpt, type Fault } from "../diagnostics/fault.ts";
import { isLone, nearest } from "../diagnostics/nearest.ts";
import { asText, callOf, hasWords, protectText } from "../diagnostics/prose.ts";
import { mistypedComment } from "./bad-comment.ts";
import type { Definition } from "./definition.ts";
import { strayDots } from "./stray-dots.ts";
import { namelessLine } from "./text-as-request.ts";

export const rule: Definition = {
  cause: "A line that starts with a dot or an apostrophe calls a macro that is not defined.",
  package: "man",
  example: ["The state is one of", "'idle' or 'busy'.", ".b force"],
  cure: "If the line is text, put `\\&` before it. Otherwise correct the name, define the macro, or load its package. A name that is no evident slip is reported at its first call only.",
  fixes: "corrects a name when only one can be meant, and puts `\\&` before a line that is plainly text",
};

/** A call of a name that is not defined. */
export interface UndefinedCall {
  readonly control: "." | "'";
  readonly name: string;
  readonly args: readonly string[];
  /** The input line, as typed. */
  readonly line: string;
  /** Made from the body of a macro. */
  readonly nested: boolean;
  readonly filled: boolean;
}

const webMacros = /^(?:URL|MTO|FTP|LINKSTYLE|[UOD]L[SE]|HTML|HTL|PIMG|MPIMG|HnS|HnE|TAG|CDS|CDE)$/;

/** Macros that stray from one package into documents written for another. */
const homes: readonly (readonly [string, RegExp])[] = [
  ["mdoc", /^(?:Ar|B[dfkl]|Cm|D[1dlqtv]|E[dflmrvx]|F[alnt]|I[ct]|L[ik]|N[dm]|O[ps]|P[ap]|Q[lq]|S[hsqxy]|Va|Xr)$/],
  ["man", /^(?:T[PQ]|SS|HP|[BIR]{2}|[BI]|S[BY]|YS|E[XE]|U[RE]|M[TE]|OP|PD)$/],
  ["ms", /^(?:TL|A[UIBE]|NH|Q[PSE]|XP|[KF][SE]|KF|D[SE]|UL|BX|[12]C)$/],
];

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

/** Requests that lose no text if the guess is wrong. */
const harmless = /^(?:br|sp|nf|fi|ad|na|nh|hy|ne|in|ti|ft|ce|bp)$/;

/** Whether nothing else can be meant. With other letters, a short name may be another system's macro. */
function isSure({ name, args }: UndefinedCall, meant: string, known: readonly string[]): boolean {
  const [macro] = meant.split(" ");
  const isRequest = !/[A-Z]/.test(macro) && macro.length <= 2;
  if (isRequest && (!harmless.test(macro) || args.some((each) => /^\p{L}{3}/u.test(each)))) return false;
  const lower = name.toLowerCase();
  if (macro.toLowerCase() === lower) return true;
  // A second dot is the old way to put a line out of use.
  if (name.startsWith(".")) return false;
  if (macro !== meant) return /^[^A-Za-z\d]/.test(name.slice(macro.length));
  // Papers were written for many packages, whose short names are often each other's letters.
  if (name.length === 2) return macro === name[1] + name[0] && (known.includes("TP") || known.includes("Sh"));
  return isLone(name, macro, known);
}

/** A quoted word, a contraction, or the name of a file. An apostrophe and a space begin a comment in old pages. */
function isText({ control, name, args, line, nested }: UndefinedCall): boolean {
  if (nested || !line.startsWith(control + name)) return false;
  if (control === "'") return name.length > 2 || /\W/.test(name) || args.length > 0;
  return (
    /^(?:\.?\/|[a-z][\w-]*[./,])/.test(name) ||
    (/^[\p{L}\d_-]{3,}$/u.test(name) && /^\p{Ll}+,? \p{L}/u.test(args.join(" ")))
  );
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
  const paper = !known.includes("TP") && !known.includes("Sh");
  if (/^(?:\.+$|\.\.(?!\/))/.test(name) && control === ".")
    return strayDots(name, args.length > 0, line, call.filled, paper);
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
  if (meant) {
    const message = `${lost}; did you mean .${excerpt(meant)}? If it is text, ${protectText}`;
    const cure = isSure(call, meant, known) ? { from: control + name, to: control + meant } : undefined;
    return { ...fault, message, meant: meant.split(" ")[0], cure, harmless: paper && name === `.${meant}` };
  }
  if (home && !quoted) {
    const message = `${lost}; it belongs to the ${home} macros, which this document does not use: replace or define it`;
    return { ...fault, message, once: true };
  }
  const macroLike = nested || /^(?:[A-Z][A-Za-z\d]?|[a-z][A-Z\d])$/.test(name) || /^[A-Z][A-Z_\d]+$/.test(name);
  if (control === "'" || !macroLike || (!nested && name.length > 2 && /^\p{Ll}+ /u.test(args.join(" ")))) {
    const mark = control === "." ? "a dot" : "an apostrophe";
    const message = `the line starts with ${mark}, so it is read as a call of the undefined macro ${typed} and is lost`;
    const cure = isText(call) ? asText(line) : undefined;
    // Before there was \", a remark stood after a dot and a tab.
    const harmless = paper && /^[.'](?:\t| {3})/.test(line) && hasWords(args.join(" "));
    return { ...fault, message: `${message}; ${protectText}`, cure, harmless };
  }
  const guess = neighbour(name, known);
  const advice = `${guess ? `did you mean .${guess}? Otherwise ` : ""}define it with .de or, if it is text, ${protectText}`;
  // A macro may call a hook that the document is free to leave undefined.
  const message = `${typed} is not defined, so every line that calls it is lost; ${advice}`;
  return { ...fault, message, once: true, harmless: nested && args.length === 0 };
}
