// Gives a file to the formatter in chunks, with its tables, equations and pictures turned into plain roff.
import type { Budget } from "../diagnostics/budget.ts";
import { typeable } from "../input/codes.ts";
import { countLines } from "../input/decode-lines.ts";
import type { InputFile } from "../input/file.ts";
import type { Chunk, ChunkReader } from "../input/source.ts";
import { startsPicture } from "../pic/recognise.ts";
import type { Text } from "../refer/context.ts";
import type { Preprocessors } from "./preprocessors.ts";

/** After `.li`, such a line is text. */
const regionStart = /^\.(?<!^\.li\n\.)(TS|EQ|PS|G1|IS)(?![^\s<\\])/gm;

/** For each kind of region, the lines that end it. A second `.EQ` or `.PS` shows that an end is missing. */
const regionEnds: Readonly<Record<string, RegExp>> = {
  TS: /^\.TE(?![^\s\\])/gm,
  EQ: /^\.E[NQ](?![^\s\\])/gm,
  PS: /^\.P[EFS](?![^\s\\])/gm,
  G1: /^\.G[12](?![^\s\\])/gm,
  IS: /^\.I[EFS](?![^\s\\])/gm,
};

/** A table or equation that begins with a request has been through tbl or eqn already. */
const translatedRegion = /\.(?:TS|EQ).*\n(?:\.lf .*\n)*\.(?:if|nr|de|do) /y;

/** How much text after `.PS` is looked at, to tell a picture from a macro call. */
const pictureHead = 4000;

const citationStart = /^\.(?:\[|\](?![-<>[])|R1)|\|reference[(_]/m;

/** refer, which needs the whole rest of a file once that has a citation. */
export interface Resolver {
  /** Whether the document is of a kind that cites. */
  applies(): boolean;
  /** The text with its citations resolved, line for line. */
  resolve(text: Text): string;
}

function find(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

export class DocumentReader implements ChunkReader {
  readonly name: string;
  /** Text that has been read, but not yet given out. */
  private text = "";
  private line = 1;
  /** The last chunk, whose lines are counted only if another follows. */
  private given = "";
  private ended = false;
  /** The kinds of region that no line of the rest of the file ends. */
  private readonly endless = new Set<string>();

  /** The pieces that have not been searched for a citation. */
  private unsearched = "";
  private resolved = false;

  /** `seen` is told of each piece as it is read. */
  constructor(
    private readonly file: InputFile,
    readonly author: "user" | "foreign",
    readonly fresh: boolean,
    private readonly citations: Resolver,
    private readonly preprocessors: Preprocessors,
    private readonly budget: Budget,
    private readonly seen: (piece: string) => void,
  ) {
    this.name = file.name;
  }

  get linesRead(): number {
    return this.line - 1 + countLines(this.given) + countLines(this.text);
  }

  /** The start of the file, which is still to be given out. */
  peek(): string {
    this.text ||= this.read();
    return this.text;
  }

  /** What is still to be given out, after some lines that have been given but not yet read. */
  rest(before: readonly string[] = []): Text {
    for (let piece = this.read(); piece !== ""; piece = this.read()) {
      this.text += piece;
      this.budget.fit(this.text.length);
    }
    const firstLine = this.line + countLines(this.given) - before.length;
    return { name: this.name, firstLine, text: this.resolved ? "" : before.join("") + this.text };
  }

  next(): Chunk | undefined {
    if (this.peek() === "") return undefined;
    this.line += countLines(this.given);
    this.given = "";
    const firstLine = this.line;
    this.resolveCitations();
    const start = this.author === "user" ? find(regionStart, this.text, 0) : null;
    if (start?.index === 0 && (/PS|G1|IS/.test(start[1]) ? this.isPicture() : !find(translatedRegion, this.text, 0))) {
      let length = this.regionLength(start[1]);
      if (this.resolveCitations()) length = this.regionLength(start[1]);
      const lines = this.take(length).slice(0, -1).split("\n");
      return this.preprocessors.region(start[1], { lines, firstLine }, this.name);
    }
    const end = start?.index === 0 ? this.text.indexOf("\n") + 1 : (start?.index ?? this.text.length);
    // A citation at the start of the next piece would change the last line of this one.
    if (end === this.text.length && this.mayCite && /(?:^|\n)[^.'\n][^\n]*\n$/.test(this.text.slice(-1000))) {
      this.text += this.read();
      if (this.resolveCitations()) return this.next();
    }
    const chunk = { text: this.take(end), firstLine };
    return this.author === "user" ? this.preprocessors.text(chunk, this.name) : chunk;
  }

  private get mayCite(): boolean {
    return this.author === "user" && !this.resolved && this.citations.applies();
  }

  /** True when the text has changed. */
  private resolveCitations(): boolean {
    const cites = this.unsearched !== "" && this.mayCite && citationStart.test(this.unsearched);
    this.unsearched = "";
    if (!cites) return false;
    this.text = this.citations.resolve(this.rest());
    this.resolved = true;
    this.unsearched = "";
    return true;
  }

  private read(): string {
    while (!this.ended) {
      const piece = this.file.read();
      if (piece === undefined) this.ended = true;
      else if (piece !== "") {
        this.seen(piece);
        const text = typeable(piece);
        this.unsearched += text;
        return text;
      }
    }
    return "";
  }

  private take(length: number): string {
    this.given = this.text.slice(0, length);
    this.text = this.text.slice(length);
    return this.given;
  }

  private isPicture(): boolean {
    if (this.text.length < pictureHead) this.text += this.read();
    const lines = this.text.slice(0, pictureHead).split("\n", 100);
    this.budget.spend(4 * lines.length);
    return startsPicture(lines, this.preprocessors.hasPictures);
  }

  /** Reads on to the end of the region that starts the text. One with no end runs to the next region. */
  private regionLength(kind: string): number {
    const opening = this.text.indexOf("\n") + 1;
    if (kind === "PS" && this.text.slice(0, opening).includes("<")) return opening;
    let piece = this.text;
    for (let base = 0, from = opening; piece !== "" && !this.endless.has(kind); from = 0) {
      const end = find(regionEnds[kind], piece, from);
      if (end) return base + (end[0] === `.${kind}` ? end.index : piece.indexOf("\n", end.index) + 1);
      base += piece.length;
      piece = this.read();
      this.text += piece;
      this.budget.fit(this.text.length);
    }
    this.endless.add(kind);
    return find(regionStart, this.text, opening)?.index ?? this.text.length;
  }
}
