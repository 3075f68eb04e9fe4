import type { Budget } from "../diagnostics/budget.ts";
import { LimitError } from "../diagnostics/limits.ts";
import type { Node } from "../page/material.ts";
import { Code } from "./codes.ts";
import type { Macro } from "./macro.ts";
import { type Call, type ChunkReader, OpenFile, Role, Source } from "./source.ts";

const eventText = String.fromCharCode(Code.Event);
/** The work of opening a source, beside that of reading it. */
const pushCost = 8;

/** The sources being read, innermost on top. Every interpolation pushes one. */
export class InputStack {
  top = new Source(Role.Interpolation, "", undefined);
  /** The user's file that ended last, for messages about the end of the document. */
  lastFile: Source | undefined = undefined;
  /** The name of the document, for messages that come before its first line. */
  firstName = "-";
  /** How much diverted material has been read back. */
  nodesRead = 0;
  /** Reading ends when this source is exhausted. */
  private floor = this.top;
  /** The length of the chunks that fresh files have given. */
  private given = 0;
  private readonly maxDepth: number;

  constructor(private readonly budget: Budget) {
    this.maxDepth = budget.limits.depth;
    budget.progress = this.progress.bind(this);
  }

  /** Whether nothing has been put above the text that is being read by itself. */
  get atFloor(): boolean {
    return this.top === this.floor;
  }

  /** Counts as progress through a fresh file, for text that was taken from it in one piece. */
  credit(characters: number): void {
    this.given += characters;
  }

  /** The next code, or Code.End. A source stays on top until a read passes its end. */
  get(): number {
    const { top } = this;
    if (top.offset < top.text.length) return top.text.charCodeAt(top.offset++);
    return this.refill() ? this.top.text.charCodeAt(this.top.offset++) : Code.End;
  }

  /** The source that the next code will come from. */
  current(): Source {
    const { top } = this;
    if (top.offset >= top.text.length) this.refill();
    return this.top;
  }

  /** Steps back over the code that `get` has just returned. */
  unget(): void {
    this.top.offset--;
  }

  /** The node that the Code.Node just read stands for. */
  node(): Node | undefined {
    this.nodesRead++;
    return this.top.nodes?.[this.top.nodeIndex++];
  }

  push(text: string, role = Role.Interpolation, cost = text.length): Source {
    if (this.top.depth >= this.maxDepth) {
      throw new LimitError("depth", `macros, strings or files nest more than ${this.maxDepth} deep`);
    }
    this.budget.spend(pushCost + cost);
    this.top = new Source(role, text, this.top);
    return this.top;
  }

  /** Pushes a macro with its call, or a string without one. */
  pushMacro(macro: Macro, role: Role, call: Call | undefined): void {
    // Scanned lines run several times faster than they could be read.
    const source = this.push(macro.text, role, macro.script ? macro.text.length >> 1 : macro.text.length);
    if (call) source.call = call;
    source.nodes = macro.nodes;
    source.script = macro.script;
    source.modern = macro.modern;
    source.origins = macro.origins;
    source.user = macro.origins !== undefined;
  }

  pushFile(reader: ChunkReader): void {
    const source = this.push("", Role.File);
    source.file = new OpenFile(reader);
    source.modern = reader.author === "built-in";
    source.user = reader.author === "user";
  }

  pushEvent(action: () => void): void {
    this.push(eventText, Role.Event).action = action;
  }

  /** Reads `text` by itself: the input ends with it until `read` returns. */
  isolate<Result>(text: string, read: (source: Source) => Result): Result {
    const { top, floor } = this;
    this.budget.enter();
    this.floor = this.push(text);
    try {
      return read(this.floor);
    } finally {
      this.top = top;
      this.floor = floor;
      this.budget.leave();
    }
  }

  /** The innermost open source of a role. */
  innermost(role: Role): Source | undefined {
    let source = this.top;
    while (source.role !== role && source !== this.floor) source = source.parent as Source;
    return source.role === role ? source : undefined;
  }

  /** Drops a source and all above it. */
  leave(source: Source): void {
    if (source.file && source.user) this.lastFile = source;
    this.top = source.parent as Source;
  }

  /** Goes on with a loop's next round. */
  repeat(loop: Source): void {
    this.top = loop;
    loop.offset = loop.nodeIndex = 0;
    this.budget.spend(loop.text.length);
    this.pushEvent(loop.action as () => void);
  }

  /** Drops everything that has not been read. */
  clear(): void {
    while (this.top.parent) this.leave(this.top);
    this.floor = this.top;
  }

  private progress(): number {
    let read = this.given;
    for (let source: Source | undefined = this.top; source; source = source.parent) {
      if (source.file?.reader.fresh) read -= source.text.length - source.offset;
    }
    return read;
  }

  private refill(): boolean {
    for (let { top } = this; top.offset >= top.text.length; top = this.top) {
      if (top === this.floor) return false;
      if (top.role === Role.Loop) this.repeat(top);
      else if (top.file?.advance()) {
        top.text = top.file.chunk.text;
        top.script = top.file.chunk.script;
        top.offset = 0;
        if (top.file.reader.fresh) this.given += top.text.length;
        this.budget.spend(top.text.length);
      } else this.leave(top);
    }
    return true;
  }
}
