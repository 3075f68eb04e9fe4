// Puts the rows on pages. They are diverted first, so that their heights are known when they are placed. A table that
// is already in a diversion meets no page end, and is set directly.
import type { Engine } from "../../language/engine.ts";
import type { Typesetter } from "../../language/typesetter.ts";
import type { Diversion } from "../../page/diversion.ts";
import { Unit } from "../../page/units.ts";
import type { Ruler } from "./ruler.ts";

/** Diverted rows, and what is to be done at places among them when they are read back. */
interface Held {
  readonly diversion: Diversion;
  readonly steps: { readonly at: number; readonly action: () => void }[];
}

export interface Paging {
  readonly frames: number;
  /** The table is a box that goes on one page if any can hold it. */
  readonly keep: boolean;
  /** It is placed in batches. */
  readonly huge: boolean;
}

export class Placer {
  private held: Held | undefined = undefined;
  private heading: Held | undefined = undefined;
  /** The section that is being set. */
  private section: { readonly top: number; bottom: number } | undefined = undefined;
  private placed = false;
  private readonly indent: number;

  constructor(
    private readonly engine: Engine,
    private readonly setter: Typesetter,
    private readonly ruler: Ruler,
    private readonly paging: Paging,
  ) {
    this.indent = setter.env.indent.value;
    if (!setter.diverted) this.hold();
    this.reindent();
  }

  /** In a table that is not kept whole, requests between rows count the indent from the table's edge. */
  reindent(): void {
    if (this.held && !this.paging.keep) this.setter.indent(0);
  }

  /** The first row may spring an input trap, which must not indent the others. */
  realign(): void {
    if (!this.held) this.setter.indent(this.indent);
  }

  /** Runs `action` when the rows so far are in their place. */
  defer(action: () => void): void {
    if (this.held) this.held.steps.push({ at: this.held.diversion.material.length, action });
    else action();
  }

  /** The rows so far are repeated on each page. */
  endHeading(): void {
    const { held } = this;
    if (!held) return;
    this.setter.undivert(held.diversion);
    if (held.diversion.position > 0) this.heading = held;
    this.hold();
  }

  /** Starts rows that no page break may part. `ruled` tells that a horizontal rule ends those before. */
  startSection(ruled: boolean): void {
    if (!this.held) return;
    const first = !this.section && !this.placed;
    const { position } = this.setter;
    const section = { top: position, bottom: position };
    if (this.section) this.section.bottom = position;
    this.section = section;
    this.defer(() => {
      // There must be room to close the box.
      const height = section.bottom - section.top + (this.paging.frames === 2 ? Unit.Line : 0);
      if (height >= this.setter.distanceToTrap) this.breakPage(first, ruled);
    });
  }

  /** Places the rows so far, so that a huge table is never held whole. */
  placeBatch(): void {
    const { setter } = this;
    if (!this.held) return;
    const indent = setter.env.indent.value;
    setter.env.lineSpacing.set(1);
    this.place(this.held);
    setter.env.lineSpacing.set(undefined);
    this.hold();
    setter.indent(indent);
  }

  finish(): void {
    const { setter } = this;
    setter.break();
    setter.env.fill = false;
    setter.env.lineSpacing.set(1);
    if (this.held) this.place(this.held);
    this.ruler.finish(false);
    if (this.paging.frames === 2) setter.space(2 * Unit.Line);
  }

  private hold(): void {
    this.held = { diversion: this.setter.divert(), steps: [] };
  }

  private place(body: Held): void {
    const { setter } = this;
    if (this.section) this.section.bottom = setter.position;
    this.section = undefined;
    setter.undivert(body.diversion);
    if (!this.placed) this.makeRoom(body.diversion.position);
    setter.indent(this.paging.keep ? 0 : this.indent);
    if (this.heading && !this.placed) this.replay(this.heading);
    this.placed = true;
    this.replay(body);
    setter.discard(body.diversion);
  }

  private replay({ diversion: { material }, steps }: Held): void {
    let from = 0;
    for (const { at, action } of steps) {
      this.setter.replay(material, from, at);
      from = at;
      action();
    }
    this.setter.replay(material, from);
  }

  /**
   * A manual page in continuous mode lengthens its page on demand, so there every box fits and no heading has to be
   * repeated, unless the table is too huge to hold on one page.
   */
  private makeRoom(body: number): void {
    const { engine, setter } = this;
    const { frames, keep, huge } = this.paging;
    const heading = this.heading?.diversion.position ?? 0;
    const height = heading + body + Math.max(frames, 1) * Unit.Line;
    if ((engine.register("cR") ?? 0) > Number(huge)) {
      if (keep || heading > 0) setter.need(height);
    } else {
      if (keep && height <= (engine.register(".p") ?? 0)) setter.need(height);
      if (heading > 0) setter.need(heading + setter.env.spacing.value);
    }
    this.ruler.beginPart();
  }

  private breakPage(first: boolean, ruled: boolean): void {
    const { setter, ruler, heading } = this;
    if (!first || heading) ruler.finish(ruled);
    setter.space(setter.distanceToTrap);
    ruler.beginPart();
    ruler.frameTop = setter.position;
    if (heading) this.replay(heading);
    else if (!first && this.paging.keep) ruler.reopen();
    ruler.restart();
  }
}
