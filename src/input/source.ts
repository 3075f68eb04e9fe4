import type { Node } from "../page/material.ts";
import type { Origin, Scanned } from "./macro.ts";

/** Whole lines of a file, ready to be read. */
export interface Chunk {
  readonly text: string;
  readonly firstLine: number;
  /** For text that a preprocessor made, the user's line behind each line. */
  readonly origins?: readonly number[];
  readonly script?: Scanned;
}

export interface ChunkReader {
  readonly name: string;
  /** The user's document, a macro file from elsewhere, or one of our packages. */
  readonly author: "user" | "foreign" | "built-in";
  /** It has not been read before, so reading it is progress. */
  readonly fresh: boolean;
  next(): Chunk | undefined;
}

/** A file being read. Lines are counted only when someone asks. */
export class OpenFile {
  /** `lf` changes these two. */
  name: string;
  lineShift = 0;
  chunk: Chunk = { text: "", firstLine: 1 };
  private countedTo = 0;
  private counted = 0;

  constructor(readonly reader: ChunkReader) {
    this.name = reader.name;
  }

  advance(): boolean {
    const chunk = this.reader.next();
    if (!chunk) return false;
    this.chunk = chunk;
    this.countedTo = this.counted = 0;
    return true;
  }

  /** The number of the line that holds this offset of the chunk. */
  lineAt(offset: number): number {
    const { text, firstLine, origins } = this.chunk;
    if (offset < this.countedTo) this.countedTo = this.counted = 0;
    for (let end = text.indexOf("\n", this.countedTo); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) {
      this.countedTo = end + 1;
      this.counted++;
    }
    return (origins?.[this.counted] ?? firstLine + this.counted) + this.lineShift;
  }
}

/** A macro call's name and arguments. */
export class Call {
  /** How many arguments `shift` has dropped. */
  shifted = 0;

  constructor(
    readonly name: string,
    readonly args: readonly string[],
    /** Called with the control character that breaks. */
    readonly breaks: boolean,
    /** Arguments are read as the text that held the call was. */
    readonly modern: boolean,
    readonly user: boolean,
  ) {}

  get count(): number {
    return this.args.length - this.shifted;
  }

  /** Counts from 1. An argument that was not given is empty. */
  argument(number: number): string {
    return number <= this.count ? this.args[this.shifted + number - 1] : "";
  }
}

export enum Role {
  /** A string, register or argument in the middle of a line. */
  Interpolation,
  Macro,
  File,
  Loop,
  Event,
}

/** One level of the input stack. */
export class Source {
  offset = 0;
  readonly depth: number;
  /** The innermost macro call. */
  call: Call | undefined = undefined;
  /** Read with groff's syntax even in compatibility mode. */
  modern: boolean;
  /** Written by the author of the document, not of a package. */
  user: boolean;
  nodes: readonly Node[] | undefined = undefined;
  nodeIndex = 0;
  origins: readonly Origin[] | undefined = undefined;
  file: OpenFile | undefined = undefined;
  script: Scanned | undefined = undefined;
  /** What an event does, or a loop before each round. */
  action: (() => void) | undefined = undefined;

  constructor(
    readonly role: Role,
    public text: string,
    readonly parent: Source | undefined,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.call = parent?.call;
    this.modern = parent ? parent.modern : false;
    this.user = parent ? parent.user : false;
  }
}
