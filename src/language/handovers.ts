import type { Budget } from "../diagnostics/budget.ts";
import { inlineCall, privateName } from "../input/codes.ts";
import type { Announcement } from "../tree/roles.ts";

/** What one waiting action weighs against the memory limit. */
const actionSize = 16;

/**
 * What preprocessors have left for the formatter to do. The input holds only a number for each, so that a table
 * or picture can stand in a macro or a condition.
 */
export class Handovers {
  private readonly actions = new Map<number, () => void>();
  private readonly embedded: (() => Announcement | undefined)[] = [];
  private count = 0;

  constructor(private readonly budget: Budget) {}

  /** A control line that runs `action`. */
  line(action: () => void): string {
    this.budget.hold(actionSize);
    this.actions.set(this.count, action);
    return `.${privateName("ts:call")} ${this.count++}`;
  }

  /** An escape that stands for what `action` announces. */
  escape(action: () => Announcement | undefined): string {
    this.budget.hold(actionSize);
    return inlineCall("call", `${this.embedded.push(action) - 1}`);
  }

  /** A line of a file is read once, so after it the model can go; `last` says so. */
  run(index: number, last: boolean): void {
    const action = this.actions.get(index);
    if (last && this.actions.delete(index)) this.budget.hold(-actionSize);
    action?.();
  }

  announcement(index: number): Announcement | undefined {
    return this.embedded[index]?.();
  }
}
