// The count that a long batch shows when standard error is a terminal.
import { writeError } from "./descriptors.ts";
import { isTerminal } from "./terminal.ts";

export class Progress {
  /** A short run shows nothing. */
  private due = Date.now() + 500;
  private shown = "";

  /** `verb` tells an early pass over the files from the last. */
  constructor(
    private readonly total: number,
    private readonly verb = "",
  ) {}

  show(done: number): void {
    if (Date.now() < this.due || done === this.total) return;
    if (!isTerminal(2)) {
      this.due = Infinity;
      return;
    }
    this.due = Date.now() + 100;
    this.shown = `tsroff: ${done} of ${this.total} files ${this.verb}`.trimEnd();
    writeError(`\r${this.shown}`);
  }

  /** Blanks the line without an escape sequence, which a dumb terminal would show. */
  clear(): void {
    if (this.shown) writeError(`\r${" ".repeat(this.shown.length)}\r`);
    this.shown = "";
  }
}
