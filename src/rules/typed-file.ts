// A file as it was typed, with what the formatter made of each line.

export enum Reading {
  /** In a definition, a false condition or a comment, or the rest of a continued call. */
  None,
  Text,
  Request,
  Macro,
}

export class TypedLine {
  reading = Reading.None;
  /** The request or macro that the line calls. */
  name = "";
  /** Fill mode, at the end of a text line or the start of a call. */
  filled = true;
  /** The font at that same point. */
  font = "R";
  /** The macro that began the table, equation, picture or citation that the line is in. */
  region = "";

  constructor(
    /** The place that findings name: `.lf` may have changed it. */
    readonly file: string,
    readonly line: number,
    readonly text: string,
    readonly owner: TypedFile,
    /** Its place among the file's lines, from 0. */
    readonly row: number,
  ) {}

  /** Running text, or a line of a listing. */
  get isText(): boolean {
    return this.reading === Reading.Text && this.region === "";
  }

  /** Whether its words are printed: text, a table's cells, or a macro's arguments. */
  get prints(): boolean {
    if (this.region === "TS") return !/^[.'](?![BI]{1,2}R? )/.test(this.text);
    if (this.region !== "") return false;
    return this.reading === Reading.Text || (this.reading === Reading.Macro && this.name !== "IX");
  }

  get previous(): TypedLine | undefined {
    return this.row > 0 ? this.owner.lines[this.row - 1] : undefined;
  }

  get next(): TypedLine | undefined {
    return this.owner.lines[this.row + 1];
  }

  /** Whether a backslash joins the next line to it. */
  get continues(): boolean {
    const { text } = this;
    let end = text.length;
    while (end > 0 && text.charCodeAt(end - 1) === 92) end--;
    return (text.length - end) % 2 === 1;
  }
}

const regionEnds: Readonly<Record<string, RegExp>> = { TS: /^\.TE/, EQ: /^\.EN/, PS: /^\.P[EF]/, "[": /^\.]/ };

export class TypedFile {
  readonly lines: TypedLine[] = [];
  /** The lines that begin a table, equation, picture or citation. */
  readonly regions: TypedLine[] = [];
  text = "";
  private readonly starts: number[] = [];

  constructor(readonly name: string) {}

  /** Takes whole lines. `make` gives each its file and number. */
  append(piece: string, make: (text: string, row: number) => TypedLine): void {
    const base = this.text.length;
    for (let start = 0, end = piece.indexOf("\n"); end >= 0; start = end + 1, end = piece.indexOf("\n", start)) {
      this.starts.push(base + start);
      this.lines.push(make(piece.slice(start, end), this.lines.length));
    }
    this.text += piece;
  }

  /** The lines in which a match of a global pattern starts. One search of the whole text is faster than one a line. */
  linesWith(pattern: RegExp): TypedLine[] {
    const { text, starts, lines } = this;
    const found: TypedLine[] = [];
    let row = 0;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      while (row + 1 < starts.length && starts[row + 1] <= match.index) row++;
      found.push(lines[row]);
      if (row + 1 === starts.length) break;
      pattern.lastIndex = starts[row + 1];
    }
    return found;
  }

  /** Marks what lies between a preprocessor's macros, once the file has been read. */
  markRegions(): void {
    const marks = this.linesWith(/\.(?:T[SE]|E[QN]|P[SEF]|[[\]])/g);
    let opener: TypedLine | undefined;
    let region = "";
    for (const line of marks) {
      if (!opener) {
        region = /^\.(TS(?!\S)|EQ(?!\S)|PS(?!\S)|\[)/.exec(line.text)?.[1] ?? "";
        if (region !== "") opener = line;
      } else if (regionEnds[region].test(line.text)) {
        for (let row = opener.row + 1; row < line.row; row++) this.lines[row].region = region;
        this.regions.push(opener);
        opener = undefined;
      }
    }
  }
}
