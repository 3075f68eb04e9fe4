// Keeps a document's files as they were typed, to give findings their columns and to show their lines.
import type { Position } from "../diagnostics/diagnostic.ts";
import type { Culprit } from "../diagnostics/fault.ts";
import type { InputFile } from "../input/file.ts";

export interface TypedLine {
  /** The place that findings name: `.lf` may have changed it. */
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** A title or a string is printed long after it is typed; so many lines are searched for it in a document. */
const searchedLines = 1_000_000;

export class TypedText {
  /** The lines of each file that was opened. */
  readonly files = new Map<string, TypedLine[]>();
  private readonly places = new Map<string, string[]>();
  private searched = 0;

  /** The same file, whose text is kept as the formatter reads it. */
  keep(input: InputFile): InputFile {
    if (this.files.has(input.name)) return input;
    const lines: TypedLine[] = [];
    this.files.set(input.name, lines);
    let file = input.name;
    let line = 1;
    const read = (): string | undefined => {
      const piece = input.read();
      for (const text of piece?.slice(0, -1).split("\n") ?? []) {
        const texts = this.places.get(file) ?? [];
        this.places.set(file, texts);
        texts[line] = text;
        lines.push({ file, line: line++, text });
        const renumbering = text.startsWith(".lf") ? /^\.lf +(\d{1,9})(?: +([^\s\\]+))?/.exec(text) : null;
        if (renumbering) [line, file] = [Math.max(Number(renumbering[1]), 1), renumbering[2] ?? file];
      }
      return piece;
    };
    return { name: input.name, read };
  }

  at(file: string, line: number): string | undefined {
    return this.places.get(file)?.[line];
  }

  /**
   * The culprit's place on the line. A string of characters is also looked for on the lines that
   * this one continues; a pattern, on all those before it.
   */
  pinpoint(near: Position, culprit: Culprit): Position {
    const { file } = near;
    for (let { line, column } = near; this.searched++ < searchedLines || line === near.line; line--, column = 1) {
      const text = this.at(file, line);
      if (text === undefined || (line < near.line && !isEscape(culprit) && !text.endsWith("\\"))) break;
      const index = typeof culprit === "string" ? nearestIndex(text, culprit, column - 1) : text.search(culprit);
      if (index >= 0) return { file, line, column: index + 1 };
    }
    return near;
  }
}

function isEscape(culprit: Culprit): boolean {
  return typeof culprit !== "string" && culprit.source.startsWith("\\\\");
}

/** Copy mode only shortens a line, so the culprit stands at the formatter's column or after it. */
function nearestIndex(text: string, culprit: string, from: number): number {
  const index = text.indexOf(culprit, from);
  return index >= 0 ? index : text.lastIndexOf(culprit, from);
}
