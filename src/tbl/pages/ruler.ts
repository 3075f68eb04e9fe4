// Draws rules. A vertical one is drawn upwards from its end, since only then is it known on which page it stands.
import type { Typesetter } from "../../language/typesetter.ts";
import { Kind, motion, type Node, vertical } from "../../page/material.ts";
import { Unit } from "../../page/units.ts";
import type { Measures } from "./widths.ts";

export class Ruler {
  /** The top of the outer frame of a double box. */
  frameTop = 0;
  /** The top of the rule that is open on each track. */
  private readonly tops: (number | undefined)[] = [];
  /** The page on which the table, or its last part, began, and where. */
  private start: { readonly page: number; readonly top: number } | undefined = undefined;
  /** The table's left edge. */
  private readonly indent: number;

  constructor(
    private readonly setter: Typesetter,
    private readonly measures: Measures,
    private readonly tracks: readonly number[],
    private readonly frames: number,
  ) {
    this.indent = setter.env.indent.value;
  }

  /** Sets a line of horizontal rules, which takes one line whatever the spacing. */
  putRule(nodes: readonly Node[]): void {
    const { setter } = this;
    setter.env.spacing.set(Unit.Line);
    setter.env.lineSpacing.set(1);
    setter.putLine(nodes);
    setter.env.lineSpacing.set(undefined);
    setter.env.spacing.set(undefined);
  }

  putOuterRule(): void {
    this.putRule(this.across(0));
  }

  /** A rule starts so many lines below the last one set. */
  open(track: number, lines: number): void {
    this.tops[track] = this.setter.position + lines * Unit.Line;
  }

  /** And here it ends. */
  close(track: number, lines: number): void {
    this.draw(track, lines);
    this.tops[track] = undefined;
  }

  /** Draws the open rules as far as they have come. */
  extend(): void {
    this.eachOpen((track) => {
      this.draw(track, 0);
      this.open(track, 0);
    });
  }

  beginPart(): void {
    this.start = { page: this.setter.pageNumber, top: this.setter.position };
  }

  /** The open rules go on from here, on a new page. */
  restart(): void {
    this.eachOpen((track) => this.open(track, 0));
  }

  /** The top of a box that goes on from the page before. */
  reopen(): void {
    const { setter } = this;
    setter.indent(this.indent);
    if (this.frames === 2) {
      this.putOuterRule();
      this.frameTop = setter.position;
    }
    this.putRule(this.across(this.measures.edges[0]));
    setter.indent();
  }

  /** Ends the table, or its part on this page, without moving down. A rule just `ruled` is the bottom of the box. */
  finish(ruled: boolean): void {
    const below = Number(this.frames > 0 && !ruled);
    if (below) this.overlay(1, this.across(this.measures.edges[0]));
    this.eachOpen((track) => this.draw(track, below));
    if (this.frames < 2) return;
    this.overlay(below + 1, this.across(0));
    for (const side of [0, this.measures.width]) this.drawUp(side, this.frameTop, below + 1);
  }

  private eachOpen(action: (track: number) => void): void {
    this.tops.forEach((top, track) => {
      if (top !== undefined) action(track);
    });
  }

  /** A rule across the table that leaves a margin on each side. */
  private across(margin: number): Node[] {
    const { setter } = this;
    return [motion(margin), vertical(Kind.Rule, 0, setter.columns(this.measures.width - 2 * margin))];
  }

  private draw(track: number, lines: number): void {
    const top = this.tops[track];
    if (top !== undefined) this.drawUp(this.tracks[track], top, lines);
  }

  private drawUp(place: number, wantedTop: number, lines: number): void {
    const { setter, start } = this;
    const { position } = setter;
    // A row taller than a page has left the top of its rules on another.
    const top = start && start.page !== setter.pageNumber ? Math.min(start.top, position) : wantedTop;
    this.overlay(lines, [motion(setter.columns(place)), vertical(Kind.Rule, top - position - lines * Unit.Line)]);
  }

  /** Draws so many lines below the last one set, and stays in place. */
  private overlay(lines: number, drawing: readonly Node[]): void {
    const { setter } = this;
    setter.indent(this.indent);
    setter.space(-setter.env.spacing.value);
    setter.putLine([vertical(Kind.Rise, lines * Unit.Line), ...drawing]);
    setter.indent();
  }
}
