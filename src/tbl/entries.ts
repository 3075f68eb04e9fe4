// Has the formatter set the entries that are one line of text.
import type { Formatted, Phrase, Typesetter } from "../language/typesetter.ts";
import type { Table } from "./model.ts";
import type { Cell } from "./rows.ts";

/** Text whose nodes depend on nothing but the font that it starts in. */
const constant = /^(?:[ -[\]-\uffff]|\\[-&e |^~0:%]|\\f?\(\w\w|\\f?\[\w+\]|\\f[RIBP1-4])*$/;
const startsFromPreviousFont = /^(?:[^\\]|\\[^f])*\\f(?:P|\[P\])/;
/** A request that may change what a character prints. */
const redefining = /^[.'][ \t]*(?!(?:br|sp|na|ad|nh|hy|fi|nf|in|ti|ft)\b)[a-z]/;
/** In a table of at most so many passages, entries of at most so many characters are kept from measuring to setting. */
const mostKept = 5000;
const longestKept = 1000;

interface Kept {
  readonly formatted: Formatted;
  readonly startFont: number;
  /** The font and the previous font that it leaves, if it changes them. */
  readonly fonts: readonly [number, number] | undefined;
}

export class Entries {
  /** An entry is formatted once, unless it may print otherwise when its row is set than when it was measured. */
  private readonly kept: Map<number, Kept> | undefined;

  constructor(
    private readonly table: Table,
    private readonly setter: Typesetter,
    /** The table's own font. */
    private readonly font: number,
  ) {
    const redefines = (cell: Cell): boolean => cell.block.some(({ text }) => redefining.test(text));
    const keeps = table.lines.length <= mostKept && !table.hasRequests;
    this.kept = keeps && ![...table.grid.rows.blocks()].some(redefines) ? new Map() : undefined;
    for (const passage of table.fonts.values()) this.measure(passage);
  }

  /** The width of a phrase. It leaves the font as it was. */
  measure(phrase: Phrase): number {
    const { font } = this.setter.env;
    const { value, previous } = font;
    const { width } = this.setter.format(phrase);
    font.value = value;
    font.previous = previous;
    return width;
  }

  /** The same for a whole entry. */
  width(cell: Cell): number {
    const { font } = this.setter.env;
    const { value, previous } = font;
    const { width } = this.format(cell);
    font.value = value;
    font.previous = previous;
    return width;
  }

  /** Formats an entry that starts `at` so far along its line. A font that it leaves on holds for the next. */
  format(cell: Cell, at = 0): Formatted {
    const { setter } = this;
    const { font } = cell.style;
    if (font) setter.selectFont(font);
    const formatted = cell.passage < 0 ? setter.format(cell.text, at) : this.formatPassage(cell, at);
    if (font) setter.env.font.set(this.font);
    return formatted;
  }

  private formatPassage(cell: Cell, at: number): Formatted {
    const { text } = cell;
    const { font } = this.setter.env;
    const startFont = font.value;
    const passage = this.table.passage(cell);
    const known = this.kept?.get(passage);
    if (known?.startFont === startFont) {
      if (known.fonts) [font.value, font.previous] = known.fonts;
      return known.formatted;
    }
    const formatted = this.setter.format(passage, at);
    const keeps = this.kept && text.length < longestKept;
    if (keeps && constant.test(text) && !startsFromPreviousFont.test(text)) {
      const fonts = text.includes("\\f") ? ([font.value, font.previous] as const) : undefined;
      this.kept?.set(passage, { formatted, startFont, fonts });
    }
    return formatted;
  }
}
