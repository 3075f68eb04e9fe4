import { uncommented } from "../diagnostics/prose.ts";
import type { Context, Definition, Slip, Span } from "./definition.ts";
import { plain } from "./printed.ts";
import { Reading, type TypedFile, type TypedLine } from "./typed-file.ts";

export const rule: Definition = {
  cause: "A change of font is not ended, so bold or italic runs on through the text after it.",
  package: "man",
  example: ["Only \\fBwet stones are weighed.", "Dry ones are counted."],
  cure: "Put `\\fR` where the font should end. `\\fP` goes back one change only, so after two it does not return to roman.",
  find,
};

/** A font that has been begun, and what has been printed in it. */
interface Run extends Span {
  readonly font: string;
  /** It began in the middle of text, not before a heading or a display. */
  readonly inline: boolean;
  text: string;
  /** Lines of text after the one that began it. */
  lines: number;
  /** A macro has been called since, which may have ended it. */
  interrupted: boolean;
}

const fontEscape = /\\(?:f(?:\((..)|\[([^\]\\]{0,20})\]|(.))|.)/g;
const numbered: Readonly<Record<string, string>> = { "": "P", 1: "R", 2: "I", 3: "B", 4: "BI" };

/** What ms, -me and -mm call with no argument to change the font for good. */
const switches = /^(?:[BIbi]|BI|bi)$/;
/** The calls whose text is on the next line, and ends its own font. */
const heading = /^[.']\s*(?:T[PQ]\b|(?:S[HS]|NH|TL|A[UIB])(?: +\d+| +no)?\s*$)/;

function* find(file: TypedFile, context: Context): Iterable<Slip> {
  let run: Run | undefined;
  for (let line: TypedLine | undefined = file.lines[0]; line; line = line.next) {
    if (line.reading === Reading.None || line.region !== "") continue;
    if (line.reading === Reading.Text) {
      if (!run && line.font === "R") continue;
      const first = firstFont(line.text);
      if (run && goesOn(run, line, first)) extend(run, line);
      else if (line.text !== "" || line.font === "R") {
        // A change to roman, or one straight on to another font, is the author's end of it.
        const ended =
          first !== undefined &&
          (/^[RP]$/.test(first) || (first !== run?.font && !run?.interrupted && !outlastsSentence(run, line)));
        if (run && !ended && isLeak(run)) yield slip(run);
        run = begunBy(line);
      }
    } else if (line.name === "ft" || (/^(?:[Rr]|BI|bi|[BIbi])$/.test(line.name) && /^.\s*\w+\s*$/.test(line.text))) {
      // With no package, a request is the only way to choose the font of a passage.
      run = context.package === "" ? undefined : switchedBy(line, context.manual);
    } else if (line.name === "ev") run = undefined;
    else if (line.reading === Reading.Macro && run) {
      if (/\\f(?:[RP1]|\[[RP]?\])/.test(line.text) && /^[RP]$/.test(firstFont(line.text) ?? "")) run = undefined;
      else run.interrupted = true;
    }
  }
  if (run && isLeak(run)) yield slip(run);
}

/** Whether a line, whose first change of font is to `first`, prints text in the font of the run and leaves it open. */
function goesOn(run: Run, { font, text }: TypedLine, first: string | undefined): boolean {
  if (font !== run.font || first === undefined) return font === run.font;
  const allInFonts = text.startsWith("\\f") && /\\f(?:\[\w*\]|.)$/.test(text.slice(-8));
  return !run.interrupted && first !== run.font && !/^[RP]$/.test(first) && !allInFonts;
}

/** Whether a run that began inside one sentence takes in the start of the next. */
function outlastsSentence(run: Run | undefined, { text, filled }: TypedLine): boolean {
  return filled && run?.inline === true && /\p{Ll}{2}\.\s*$/u.test(run.text) && /^\p{Lu}\p{Ll}* \p{Ll}+ /u.test(text);
}

function fontOf(match: RegExpMatchArray): string | undefined {
  const name = match[1] ?? match[2] ?? match[3];
  return name === undefined ? undefined : (numbered[name] ?? name);
}

function firstFont(text: string): string | undefined {
  if (!text.includes("\\f")) return undefined;
  for (const match of uncommented(text).matchAll(fontEscape)) if (fontOf(match) !== undefined) return fontOf(match);
  return undefined;
}

/** The run that a line of text leaves open by its own escapes. */
function begunBy(line: TypedLine): Run | undefined {
  if (line.font === "R" || !line.text.includes("\\f") || heading.test(line.previous?.text ?? "")) return undefined;
  const text = uncommented(line.text);
  let current: RegExpExecArray | undefined;
  let previous: RegExpExecArray | undefined;
  let last = 0;
  for (const match of text.matchAll(fontEscape)) {
    const font = fontOf(match);
    if (font === undefined) continue;
    [current, previous] = font === "P" ? [previous, current] : [match, current];
    last = match.index;
  }
  if (!current || fontOf(current) !== line.font) return undefined;
  const inline = current.index > 0 || last > 0 || (line.previous?.isText === true && line.previous.text !== "");
  const span = { line, start: current.index, end: current.index + current[0].length };
  return { ...span, font: line.font, inline, text: plain(text.slice(last, last + 400)), lines: 0, interrupted: false };
}

function switchedBy(line: TypedLine, manual: boolean): Run | undefined {
  const name = line.name === "ft" ? /ft\s+(\w+)/.exec(line.text)?.[1] : switches.test(line.name) ? line.name : "";
  const font = numbered[name ?? ""] ?? name?.toUpperCase();
  // In man, such a macro is for one line, and the font has ended before the line after that.
  if (!/^(?:[BI]|BI)$/.test(font) || line.font !== "R") return undefined;
  // Italic for a whole paragraph or display is left for the next one to end.
  if (font === "I" && line.previous?.reading === Reading.Macro && !manual) return undefined;
  const inline = line.previous?.isText === true && /[\p{L},]$/u.test(line.previous.text.slice(-2));
  return { line, start: 0, end: line.text.length, font, inline, text: "", lines: -1, interrupted: false };
}

function extend(run: Run, line: TypedLine): void {
  if (line.text === "" || !line.filled) return;
  run.lines++;
  if (run.text.length < 400) run.text += ` ${plain(line.text.slice(0, 400))}`;
}

/** A few words, or a paragraph of one sentence, may be left for the next macro to end. */
function isLeak({ text, inline, lines, line }: Run): boolean {
  const words = text.match(/\p{L}{2,}/gu)?.length ?? 0;
  if (!line.filled && lines <= 0) return false;
  if (!inline) return lines > 0 && words > 5 && /\p{L}[.:]\s+\p{Lu}/u.test(text);
  return lines > 0 ? words >= 3 : line.isText && words >= 3 && /[.:]\s*$/.test(text);
}

function slip({ line, start, end, font }: Run): Slip {
  const face = font === "B" ? "bold" : font === "I" ? "italic" : `the font ${font}`;
  const closer = line.isText ? "\\fR" : ".ft R";
  return { line, start, end, message: `${face} begins here and runs on; put ${closer} where it should end` };
}
