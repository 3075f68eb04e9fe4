// Tells running text that happens to start like a request from a request that was meant.
import { excerpt, type Fault, literal } from "./fault.ts";

/** A line without its comment. */
export function uncommented(line: string): string {
  if (!/\\["#]/.test(line)) return line;
  return line.replace(/\\(?:["#].*|.)/g, (sequence) => (/^\\["#]/.test(sequence) ? "" : sequence));
}

/** Whether text has a word in it, not just numbers, units and escapes. */
export function hasWords(text: string): boolean {
  return /\p{L}{2}/u.test(uncommented(text).replace(/\\+[fn*]?(?:\(..|\[[^\]\\]*\]|.)/g, " "));
}

/** Finds the call of a name on a line: it may follow a condition. */
export function callOf(name: string): RegExp {
  return new RegExp(`[.'][ \\t]*${literal(name)}`);
}

export const protectText = "put \\& at the start of the line";

/** `macro` is one whose name differs from the request's only in case. */
export function takenForRequest(request: string, line: string, macro: string | undefined): Fault {
  const advice = macro ? `did you mean .${macro}? If it is text, ${protectText}` : protectText;
  const message = `"${excerpt(uncommented(line))}" is read as the request .${request}, so it is lost; ${advice}`;
  return { rule: "text-as-request", message, culprit: callOf(request), wholeLine: true };
}

/** Whether a request's arguments make sense only for the macro that has its letters. */
export function readsAsMacro(request: string, line: string): boolean {
  const text = argumentsOf(request, line);
  if (text === "") return /^(?:ab|de|ds|el|ex|tl)$/.test(request);
  if (text === undefined) return false;
  return request === "ev"
    ? /^[A-Z_]{3,}/.test(text)
    : /^(?:br|ex|fl|it|li|nm|ns|ss|sy)$/.test(request) && /^[-"]?\p{L}/u.test(text);
}

/** What follows a request's name, if the line starts with it. */
export function argumentsOf(request: string, line: string): string | undefined {
  const call = callOf(request).exec(line);
  return call?.index === 0 ? uncommented(line.slice(call[0].length)).trim() : undefined;
}

/** Whether arguments start with a word, as no number does. */
export function startsWithWord(text: string): boolean {
  return /^(?:\\f[BI])?["(]?(?:\p{L}{2}|[aI] \p{L})/u.test(text);
}

/** How many names each request takes at most. The others take only numbers, or any text. */
const namesTaken = [
  "ex tl",
  "ad ft fam ev evc di da box boxa em blm lsm mk so mso nx cf trf hla hpf gcolor fcolor uf cc c2 ec tc lc hc pc shc " +
    "mc chop asciify unformat pm tr ig close nr ch bd cs nm color return substring",
  "de am rn als rnn aln af ftr fc open it dt wh",
];

/** These take any words, so only the line before can show that a sentence has run into one. */
const takesText = /^(?:ab|as|ds|rm|rr|hw|if|do|class|length|output|special|write|char|while|sy|pi|rd)$/;

const plainWords = /^(?:["(]?\p{L}[\p{L}'-]*[").,;:!?]*(?: +|$)){2}/u;
const commonWord = /\b(?:a|an|and|are|be|by|files?|for|in|is|it|not|of|on|or|that|the|to|with|you)\b/;

/** Whether a line is text that stops in the middle of a sentence. */
function isUnfinished(line: string): boolean {
  return /^[^.'].*[\p{L},]$/u.test(line);
}

/** Whether a request that would swallow its line without complaint is really prose. */
export function readsAsProse(request: string, line: string, lineBefore: string): boolean {
  const text = argumentsOf(request, line);
  if (text === undefined || !/^(?:\p{Ll}{2}|a )/u.test(text) || /^[.'][ \t]/.test(line)) return false;
  const runsOn = commonWord.test(text) && (line[0] === "'" || isUnfinished(lineBefore));
  if (takesText.test(request)) {
    if (/^(?:if|while)$/.test(request) && /^(?:[ntoev] |[cdmrFS])/.test(text)) return false;
    return runsOn && plainWords.test(text);
  }
  const most = namesTaken.findIndex((names) => names.split(" ").includes(request));
  if (most < 0 || /^(?:left|right|cent|both)/.test(text)) return false;
  if (text.split(/\s+/).length > most && plainWords.test(text)) return true;
  return runsOn && !/^(?:so|mso|nx)$/.test(request) && /^(?:\p{L}+ )*(?:files?|\p{L}+[,.])$/u.test(text);
}
