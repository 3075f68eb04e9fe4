import { excerpt, type Fault } from "../diagnostics/fault.ts";
import {
  argumentsOf,
  asText,
  callOf,
  hasWords,
  protectText,
  startsWithWord,
  uncommented,
} from "../diagnostics/prose.ts";
import { mistypedComment } from "./bad-comment.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "Prose or a path is taken for a request, or for a number that a macro wants.",
  package: "man",
  example: ["The template ends in", ".in and is filled at build time."],
  cure: "Put `\\&` before the line, or quote the macro argument that has spaces.",
  fixes: "puts `\\&` before a line that is plainly a sentence",
};

/** A control character with no name after it, only escapes or other text. */
export function namelessLine(line: string): Fault {
  return (
    mistypedComment(line) ?? {
      rule: "text-as-request",
      message: `"${excerpt(line)}" starts like a request, so it is lost; ${protectText}, or write .\\" for a comment`,
      wholeLine: true,
      cure: /^'\\f/.test(line) ? asText(line) : undefined,
      harmless: !/[\p{L}\d]/u.test(uncommented(line)),
    }
  );
}

/** `macro` is one whose name differs from the request's only in case. */
export function takenForRequest(request: string, line: string, macro: string | undefined): Fault {
  const advice = macro ? `did you mean .${macro}? If it is text, ${protectText}` : protectText;
  const message = `"${excerpt(uncommented(line))}" is read as the request .${request}, so it is lost; ${advice}`;
  const text = argumentsOf(request, line) ?? "";
  // After a request that is meant, a remark may follow.
  const isSentence = !macro && !text.startsWith('"') && plainWords.test(text) && commonWord.test(text);
  const cure = isSentence ? asText(line) : undefined;
  return { rule: "text-as-request", message, culprit: callOf(request), wholeLine: true, meant: macro, cure };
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

/** `'A word` and `'I said` call macros that exist. */
export function quotedWord(name: string, line: string): Fault | undefined {
  if (!/^'[AI] /.test(line) || !hasWords(line.slice(2))) return undefined;
  const message = `the line starts with an apostrophe, so '${name} is read as a macro call; ${protectText}`;
  return { rule: "text-as-request", message, culprit: callOf(name), wholeLine: true, cure: asText(line) };
}

/** A package's macro has used one of the user's arguments as a number. */
export function wordForNumber(macro: string, word: string): Fault {
  const advice = "quote an argument that has spaces, or move the text to the next line";
  const message = `.${macro} takes "${excerpt(word)}" for a number, so it is lost; ${advice}`;
  return { rule: "text-as-request", message, culprit: word, wholeLine: true };
}

export function unmatchedElse(line: string): Fault {
  const text = startsWithWord(argumentsOf("el", line) ?? "");
  const advice = `change the .if before it to .ie${text ? ` or, if the line is text, ${protectText}` : ""}`;
  const message = `.el has no .ie before it, so what it governs is skipped; ${advice}`;
  return { rule: text ? "text-as-request" : "usage", message, culprit: callOf("el"), wholeLine: text };
}
