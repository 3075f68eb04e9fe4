import { type Node, nodeSize } from "../page/material.ts";

/** The user's line from which a macro's text, from `offset` on, was read. */
export interface Origin {
  readonly offset: number;
  readonly file: string;
  readonly line: number;
}

/** Text of our packages whose lines have been scanned. Only the language knows more of it. */
export interface Scanned {
  readonly text: string;
}

/** A macro, string or diversion: text read in copy mode, and a node for each marker in it. */
export class Macro {
  /** How many names it has. */
  names = 0;
  /** Made only because an undefined name was used. */
  placeholder = false;
  script: Scanned | undefined = undefined;

  constructor(
    public text: string,
    public nodes?: Node[],
    /** Read with groff's syntax even in compatibility mode. */
    public modern = false,
    /** Only what the user's document defines has origins. */
    public origins?: Origin[],
  ) {}

  static scanned(script: Scanned): Macro {
    const macro = new Macro(script.text, undefined, true);
    macro.script = script;
    return macro;
  }

  /** What it weighs against the memory limit. */
  get size(): number {
    return this.text.length + (this.nodes?.length ?? 0) * nodeSize;
  }

  /** Takes another's contents, so that aliases see the change. */
  replace(other: Macro): void {
    this.text = other.text;
    this.script = other.script;
    this.nodes = other.nodes;
    this.modern = other.modern;
    this.origins = other.origins;
    this.placeholder = other.placeholder;
  }

  append(other: Macro): void {
    for (const origin of other.origins ?? []) {
      this.origins ??= [];
      this.origins.push({ ...origin, offset: origin.offset + this.text.length });
    }
    for (const node of other.nodes ?? []) {
      this.nodes ??= [];
      this.nodes.push(node);
    }
    this.text += other.text;
    this.script = undefined;
    this.modern ||= other.modern;
    this.placeholder = false;
  }
}
