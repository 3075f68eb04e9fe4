import { blank, Gap, isElastic, Kind, motion, type Node, settle, wordSpace } from "../page/material.ts";
import { horizontalLine } from "../page/shapes.ts";
import { share, Unit } from "../page/units.ts";
import type { Alignment } from "./tabs.ts";

/** A centring or right-aligning tab, whose width is known only when its text has ended. */
interface OpenTab {
  readonly index: number;
  readonly start: number;
  readonly distance: number;
  readonly alignment: Alignment;
  readonly filler: Node | undefined;
}

interface OpenField {
  /** The width that the line will have when the field ends. */
  readonly end: number;
  /** Where the padding goes. */
  readonly pads: number[];
}

function tabNode(distance: number, filler: Node | undefined): Node {
  return filler && distance >= 0 ? horizontalLine(distance, filler) : blank(Kind.Motion, distance, Gap.Tab);
}

/** A partly collected output line. */
export class Line {
  nodes: Node[] = [];
  width = 0;
  /** How many of the nodes are elastic. */
  gaps = 0;
  /** Whether the indent and the room are settled. A line can be started and still be empty. */
  started = false;
  indent = 0;
  /** The line length when it started. */
  length = 0;
  /** The width that the text may take before the line is broken. */
  room = 0;
  /** Where the current input line began, from the start of this one. */
  inputStart = 0;
  /** The line has just been broken, so spaces are dropped. */
  discarding = false;
  /** `\c`: the rest of the input line is ignored. */
  interrupted = false;
  /** The previous input line ended in `\c`. */
  continued = false;
  /** `\p`: break and adjust at the next space. */
  spread = false;
  /** How many nodes are known to hold no place to break. */
  unbreakable = 0;
  tab: OpenTab | undefined = undefined;
  field: OpenField | undefined = undefined;

  /** A scratch line is measured or taken whole, and never broken. */
  constructor(readonly scratch = false) {}

  get last(): Node | undefined {
    const { nodes } = this;
    return nodes.length > 0 ? nodes[nodes.length - 1] : undefined;
  }

  /** The horizontal position on the input line, from which tabs and `|` measure. */
  get position(): number {
    return this.width - this.inputStart;
  }

  push(node: Node): void {
    this.width += node.width;
    if (!isElastic(node)) this.nodes.push(node);
    else if (this.tab || this.field) this.nodes.push(settle(node, 0));
    else {
      this.nodes.push(node);
      this.gaps++;
    }
  }

  /** Whether a space between words needs no more than `fitWord` does. */
  get takesPlainSpaces(): boolean {
    return !(this.scratch || this.interrupted || this.spread) && this.tab === undefined && this.field === undefined;
  }

  /** Adds a word and the space after it, if the line has begun and has room for the word. */
  fitWord(word: Node): boolean {
    const width = this.width + word.width;
    if (width > this.room || !this.started) return false;
    const { nodes } = this;
    nodes[nodes.length] = word;
    nodes[nodes.length] = wordSpace;
    this.width = width + Unit.Column;
    this.gaps++;
    return true;
  }

  pop(): void {
    const node = this.nodes.pop() as Node;
    this.width -= node.width;
    if (isElastic(node)) this.gaps--;
  }

  /** Widens the space that ends the line, if one does. */
  widenSpace(width: number, typed: string): boolean {
    const { last } = this;
    if (last?.kind !== Kind.Space || this.tab?.index === this.nodes.length - 1) return false;
    this.nodes[this.nodes.length - 1] = blank(Kind.Space, last.width + width, last.flags, last.text + typed);
    this.width += width;
    return true;
  }

  trimEnd(): void {
    const { nodes } = this;
    while (this.gaps > 0 && isElastic(nodes[nodes.length - 1])) this.pop();
  }

  /** Empties the line and returns what it held. */
  take(): Node[] {
    const { nodes } = this;
    this.nodes = [];
    this.width = this.gaps = this.unbreakable = 0;
    this.started = false;
    return nodes;
  }

  openTab(distance: number, alignment: Alignment, filler: Node | undefined): void {
    if (alignment === "L") this.push(tabNode(distance, filler));
    else {
      this.tab = { index: this.nodes.length, start: this.width, distance, alignment, filler };
      this.nodes.push(motion(0));
    }
  }

  closeTab(): void {
    const { tab } = this;
    if (!tab) return;
    const text = this.width - tab.start;
    const distance = tab.distance - (tab.alignment === "C" ? share(text, 2) : text);
    this.nodes[tab.index] = tabNode(distance, tab.filler);
    this.width += distance;
    this.tab = undefined;
  }

  /** A field fixes the spaces before it, so that adjusting cannot move it. */
  openField(distance: number): void {
    for (let index = this.nodes.length - 1; this.gaps > 0; index--) {
      if (!isElastic(this.nodes[index])) continue;
      this.nodes[index] = settle(this.nodes[index], 0);
      this.gaps--;
    }
    this.field = { end: this.width + distance, pads: [] };
  }

  pad(): void {
    this.field?.pads.push(this.nodes.length);
    this.nodes.push(motion(0));
  }

  closeField(): void {
    const { field } = this;
    if (!field) return;
    if (field.pads.length === 0 && !this.tab) this.pad();
    let left = field.pads.length;
    for (const index of field.pads) {
      const part = share(field.end - this.width, left--);
      this.nodes[index] = blank(Kind.Space, part, Gap.Fixed);
      this.width += part;
    }
    this.field = undefined;
  }
}
