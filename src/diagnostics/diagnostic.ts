import type { Severity } from "./rules.ts";

/** A place in the user's document. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

export interface Diagnostic extends Position {
  severity: Severity;
  rule: string;
  /** What happened and how to mend it: one line, free of control codes. */
  message: string;
}

/** Replaces the text from one place up to another. The lines are the file's own, whatever `.lf` says. */
export interface Edit {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  text: string;
}

/** What a check finds. */
export interface Finding extends Diagnostic {
  endLine: number;
  /** The column after the last that is at fault. */
  endColumn: number;
  /** Present when the cure is sure. Its edits are in order, and are made together or not at all. */
  fix?: { edits: Edit[] };
}

/** Equal for two places on one line. */
export function lineKey({ file, line }: Omit<Position, "column">): string {
  return `${line} ${file}`;
}
