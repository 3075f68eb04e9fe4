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

/** Equal for two places on one line. */
export function lineKey({ file, line }: Omit<Position, "column">): string {
  return `${line} ${file}`;
}
