// Keeps a document's files as they were typed, to give findings their columns and to show their lines.
import type { Position } from "../diagnostics/diagnostic.ts";
import type { Culprit } from "../diagnostics/fault.ts";
import type { InputFile } from "../input/file.ts";
import { TypedFile, TypedLine } from "../rules/typed-file.ts";

/** A title or a string is printed long after it is typed; so many lines are searched for it in a document. */
const searchedLines = 1_000_000;

export class TypedText {
  /** Each file that was opened, by its name. */
  readonly files = new Map<string, TypedFile>();
  private readonly places = new Map<string, TypedLine[]>();
  /** The lines that `.lf` has given the place of an earlier one. */
  private readonly usurpers = new Set<TypedLine>();
  private searched = 0;

  /** The same file, whose text is kept as the formatter reads it. */
  keep(input: InputFile): InputFile {
    if (this.files.has(input.name)) return input;
    const owner = new TypedFile(input.name);
    this.files.set(input.name, owner);
    let file = input.name;
    let number = 1;
    let places = this.placesIn(file);
    const make = (text: string, row: number): TypedLine => {
      const line = new TypedLine(file, number, text, owner, row);
      if (number < places.length && places[number]) this.usurpers.add(line);
      places[number++] = line;
      const renumbering = text.startsWith(".lf") ? /^\.lf +(\d{1,9})(?: +([^\s\\]+))?/.exec(text) : null;
      if (renumbering) {
        [number, file] = [Math.max(Number(renumbering[1]), 1), renumbering[2] ?? file];
        places = this.placesIn(file);
      }
      return line;
    };
    const read = (): string | undefined => {
      const piece = input.read();
      if (piece !== undefined) owner.append(piece, make);
      return piece;
    };
    return { name: input.name, read };
  }

  /** The files that lines have been placed in. */
  get names(): string[] {
    return [...this.places.keys()];
  }

  at(file: string, line: number): string | undefined {
    return this.lineAt(file, line)?.text;
  }

  lineAt(file: string, line: number): TypedLine | undefined {
    return this.places.get(file)?.[line];
  }

  /** Whether no other line claims this one's place. */
  isAlone(line: TypedLine): boolean {
    return !this.usurpers.has(line);
  }

  private placesIn(file: string): TypedLine[] {
    const places = this.places.get(file) ?? [];
    this.places.set(file, places);
    return places;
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
