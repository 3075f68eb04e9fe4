import type { Budget } from "../diagnostics/budget.ts";
import type { Grid } from "../terminal/grid.ts";
import type { Destination } from "./destination.ts";
import { Diversion } from "./diversion.ts";
import { Page, type PageOptions } from "./page.ts";
import { type TrapRunner, Traps } from "./traps.ts";

/** The page and the diversions that are open above it. */
export class Output {
  readonly traps: Traps;
  readonly page: Page;
  readonly diversions: Diversion[] = [];
  current: Destination;
  /** Set by `sv`. */
  savedSpace = 0;

  constructor(
    grid: Grid,
    runner: TrapRunner,
    options: PageOptions,
    private readonly budget: Budget,
  ) {
    this.traps = new Traps(runner);
    this.page = new Page(grid, this.traps, options, budget);
    this.current = this.page;
  }

  /** Whether text must wait for a page to begin. */
  get awaitsPage(): boolean {
    return this.page.awaitsTop && this.current === this.page;
  }

  divert(name: string): Diversion {
    const diversion = new Diversion(name, this.traps, this.budget);
    this.diversions.push(diversion);
    this.current = diversion;
    return diversion;
  }

  undivert(): void {
    this.budget.hold(0 - (this.diversions.pop()?.size ?? 0));
    this.current = this.diversions.at(-1) ?? this.page;
  }

  /** Space after a break. It is dropped in no-space mode, and when the break sprang a trap. */
  spaceAfterBreak(distance: number): void {
    if (this.traps.sprung || this.current.noSpace) this.traps.truncated += distance;
    else this.current.space(distance);
  }

  /** Moves to the next trap when it is nearer than `distance`. */
  need(distance: number): void {
    const room = this.current.distanceToTrap();
    if (room >= distance) return;
    this.traps.truncated = -room;
    this.traps.needed = distance;
    this.current.space(room);
  }

  /** After the traps that spring next have run, goes on down the page while it is being ejected. */
  deferEjection(): void {
    this.traps.runner.defer(() => this.continueEjection());
  }

  continueEjection(): void {
    const { page } = this;
    if (!page.ejecting || this.current !== page || !this.traps.enabled) return;
    this.deferEjection();
    page.space(page.length);
  }
}
