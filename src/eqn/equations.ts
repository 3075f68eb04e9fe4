// The eqn preprocessor: finds the equations of a document, and hands each to the form that its place asks for.

import type { Engine } from "../language/engine.ts";
import { type Region, Translation } from "../language/preprocessor.ts";
import type { Formula } from "../tree/math.ts";
import { type Series, setDisplay } from "./display.ts";
import { escapeEnd, undoubled } from "./escapes.ts";
import { takePlacement } from "./label.ts";
import { Definitions, type EquationContext, Lexer } from "./lexer.ts";
import { linear } from "./linear.ts";
import { formulaOf } from "./math.ts";
import type { Expression } from "./model.ts";
import { Parser } from "./parser.ts";
import { type Box, breakableSpace, fixedSpace, isSpace, join } from "./row.ts";

/** An equation of at most this many columns is never broken. */
const shortEquation = 24;

/** The equations of one document. */
export class Equations {
  private readonly context: EquationContext;
  private readonly definitions = new Definitions();
  private readonly series: Series = { mark: undefined };

  constructor(context: EquationContext) {
    // A table's cell is read once to measure it and once to print it, but its faults are told once.
    const reported = new Set<string>();
    this.context = {
      ...context,
      report(rule, message, line, column) {
        const key = `${line} ${message}`;
        if (!reported.has(key)) context.report(rule, message, line, column);
        reported.add(key);
      },
    };
  }

  /** Whether inline delimiters are in force. */
  get delimited(): boolean {
    return this.definitions.delimited;
  }

  /**
   * Translates a region from `.EQ` through `.EN`, and keeps both calls. With no `.EN`, the equation ends before the
   * first blank or control line, and the rest is ordinary input.
   */
  display({ lines, firstLine }: Region): Translation {
    const closed = lines.length > 1 && lines[lines.length - 1].startsWith(".EN");
    let end = lines.length - 1;
    if (!closed) {
      this.context.report("unclosed-equation", "this .EQ is never closed; add .EN after the equation", firstLine);
      end = 1;
      while (end < lines.length && !/^(?:[.'] *[A-Za-z]|\s*$)/.test(lines[end])) end++;
    }
    const source = lines.slice(1, end).map((line) => (/^[.'] *(?:\\"|lf )/.test(line) ? "" : line));
    const equation = this.parse(source.join("\n"), firstLine + 1);

    const translation = new Translation();
    translation.add(lines[0], firstLine);
    for (const line of this.displayed(equation, lines[0])) translation.add(line, firstLine + 1);
    translation.add(closed ? lines[end] : ".EN", firstLine + (closed ? end : 0));
    for (let i = end; !closed && i < lines.length; i++) {
      translation.add(this.inline(lines[i], firstLine + i), firstLine + i);
    }
    return translation;
  }

  /**
   * Replaces the delimited equations in a line with text that has no plain space or quote in it. For the tree that
   * text stands for math, unless `plain` characters are wanted.
   */
  inline(line: string, lineNumber: number, plain = false): string {
    let result = "";
    let done = 0;
    while (this.delimited) {
      const [left, right] = this.definitions.delimiters;
      const start = findDelimiter(line, left, done);
      if (start < 0) break;
      const end = line.indexOf(right, start + left.length);
      if (end < 0) {
        // A request may name the character itself, as `.tr` does.
        if (isControlLine(line)) break;
        const message = `this ${left} opens an equation that is never closed; add ${right}, or turn delim off here`;
        this.context.report("unclosed-equation", message, lineNumber, start + 1);
        break;
      }
      const equation = this.parse(line.slice(start + left.length, end), lineNumber);
      result += line.slice(done, start) + this.inText(equation, plain);
      done = end + right.length;
    }
    return result + line.slice(done);
  }

  /** Whether a text line ends inside an inline equation. */
  opens(line: string): boolean {
    if (!this.delimited || isControlLine(line)) return false;
    const [left, right] = this.definitions.delimiters;
    for (let start = findDelimiter(line, left, 0); start >= 0; ) {
      const end = line.indexOf(right, start + left.length);
      if (end < 0) return true;
      start = findDelimiter(line, left, end + right.length);
    }
    return false;
  }

  /** The input that stands between `call`, the line of `.EQ`, and `.EN`. */
  private displayed(equation: Expression, call: string): string[] {
    const { context, series } = this;
    const row = this.linear(equation);
    const { text, width } = join(row, false);
    if (context.layout !== "tree" && (context.equations === "line" || text === "")) {
      const line = this.lineUp(row, call) + write(row, " ");
      return line === "" ? [] : this.fitted(line, width);
    }
    if (text === "") return [];
    const action = (engine: Engine): void => {
      const placement = takePlacement(undoubled(call), engine);
      if (context.layout === "tree") {
        engine.announce({
          role: "equation",
          ...mathOf(equation, text, engine),
          label: engine.plainText(placement.label),
        });
      } else setDisplay({ equation, words: undoubled(text).split(breakableSpace), ...placement }, series, engine);
    };
    return [context.call(action)];
  }

  private inText(equation: Expression, plain: boolean): string {
    const row = this.linear(equation);
    const text = write(row, `${fixedSpace}\\:`);
    if (this.context.layout !== "tree" || plain || row.every(isSpace)) return text || "\\&";
    return this.context.embed((engine) => ({ role: "math", ...mathOf(equation, text, engine) }));
  }

  /** A display that is longer than the line is filled, even where other text is not. The register is one of eqn's. */
  private fitted(text: string, width: number): string[] {
    if (width <= shortEquation) return [text];
    // In a macro definition, the registers must be read when the macro is called.
    const register = this.context.compatible ? "\\n(" : "\\En(";
    return [
      `.nr 0f ${register}.u=0&(${width}n>(${register}.l-${register}.i))`,
      `.if ${register}0f .fi`,
      text,
      `.if ${register}0f .nf`,
    ];
  }

  private parse(source: string, line: number): Expression {
    const lexer = new Lexer(source, line, this.definitions, this.context);
    return new Parser(lexer, this.definitions, this.context.device).equation();
  }

  private linear(equation: Expression): Box[] {
    return linear(equation, this.context.device === "utf8");
  }

  /** The indent that brings `lineup` under the last `mark`. Only displays set flush left or indented can line up. */
  private lineUp(row: readonly Box[], call: string): string {
    const index = row.findIndex((box) => box.anchor);
    const next = row.findIndex((box, i) => i > index && box.width > 0 && !isSpace(box));
    if (index < 0 || next < 0) return "";
    const column = join(row.slice(0, next + 1), false).width - row[next].width;
    if (row[index].anchor === "mark") this.series.mark = column;
    const shift = (this.series.mark ?? 0) - column;
    return /^\.EQ\s+[IL]\b/.test(call) && shift > 0 ? `\\h'${shift}n'` : "";
  }
}

/** An equation for the tree; `text` is its one-line form. */
function mathOf(equation: Expression, text: string, engine: Engine): { formula: Formula; text: string } {
  return {
    formula: formulaOf(equation, engine),
    text: engine.plainText(undoubled(text).replaceAll(breakableSpace, fixedSpace)),
  };
}

function isControlLine(line: string): boolean {
  return line[0] === "." || line[0] === "'";
}

/** The first `delimiter` from `start` on that is in neither an escape nor a comment, or -1. */
function findDelimiter(line: string, delimiter: string, start: number): number {
  if (!line.includes(delimiter, start)) return -1;
  for (let at = start; at < line.length; ) {
    if (line.startsWith(delimiter, at)) return at;
    if (line[at] !== "\\") at++;
    else if (line[at + 1] === '"') break;
    // An equation may stand in the text that \w measures or \Z prints.
    else at = /[wZ]/.test(line[at + 1] ?? "") ? at + 2 : escapeEnd(line, at);
  }
  return -1;
}

/** The roff input for an equation, with `space` where a long one may be broken. */
function write(row: readonly Box[], space: string): string {
  const { text, width } = join(row, false);
  const first = row.findIndex((box) => !isSpace(box));
  if (first < 0) return fixedSpace.repeat(row.length);
  const trailing = row.length - 1 - row.findLastIndex((box) => !isSpace(box));
  const spaced = text.replaceAll(breakableSpace, width > shortEquation ? space : fixedSpace);
  // Its first character is no control character, and its last ends no sentence.
  const guarded = (spaced[0] === "." ? "\\&" : "") + spaced + (/[.?!][)\]*]?$/.test(spaced.slice(-2)) ? "\\&" : "");
  return fixedSpace.repeat(first) + guarded + fixedSpace.repeat(trailing);
}
