/** How the page writer has macros run. Each call puts them first in the input; none runs them. */
export interface TrapRunner {
  schedule(macro: string): void;
  /** Calls `action` when the input that is scheduled after this call has been read. */
  defer(action: () => void): void;
}

/** The state that all vertical traps share. */
export class Traps {
  /** `vpt`. */
  enabled = true;
  /** A trap has sprung and its macro has not yet begun. Lines wait meanwhile. */
  sprung = false;
  /** The space that the last trap cut short. */
  truncated = 0;
  /** What the last `ne` that sprang a trap asked for. */
  needed = 0;

  constructor(readonly runner: TrapRunner) {}

  spring(macro: string): void {
    this.sprung = true;
    this.runner.schedule(macro);
  }
}

interface PageTrap {
  /** Empty once the trap is removed; the next one planted takes its place in the order. */
  macro: string;
  /** Negative: from the bottom of the page. */
  position: number;
}

/** The traps planted on the page. Of two at one place, the earlier in the list hides the other. */
export class PageTraps {
  readonly list: PageTrap[] = [];
  /** Where the trap that `next` last found stands. */
  nextPosition = 0;

  plant(macro: string, position: number): void {
    const slot =
      this.list.find((trap) => trap.macro !== "" && trap.position === position) ??
      this.list.find((trap) => trap.macro === "");
    if (slot) Object.assign(slot, { macro, position });
    else this.list.push({ macro, position });
  }

  removeAt(position: number): void {
    const trap = this.list.find((each) => each.macro !== "" && each.position === position);
    if (trap) trap.macro = "";
  }

  /** Moves a macro's trap, or removes it when there is no position. */
  move(macro: string, position: number | undefined): void {
    const trap = this.list.find((each) => each.macro === macro);
    if (!trap) return;
    if (position === undefined) trap.macro = "";
    else trap.position = position;
  }

  /** The macro of the first trap below `from`, or "". */
  next(from: number, pageLength: number): string {
    let found = "";
    for (let index = 0; index < this.list.length; index++) {
      const { macro, position } = this.list[index];
      const place = position < 0 ? position + pageLength : position;
      const onPage = position < 0 ? place > 0 : place < pageLength;
      if (macro !== "" && onPage && place > from && (found === "" || place < this.nextPosition)) {
        found = macro;
        this.nextPosition = place;
      }
    }
    return found;
  }
}
