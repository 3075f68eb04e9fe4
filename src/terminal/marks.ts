/** What is put on the grid. The values leave room for an Emphasis to be added. */
export enum Mark {
  /** Characters one cell wide each. */
  Run = 0,
  /** One character of any width. */
  Glyph = 8,
  HorizontalRule = 16,
  VerticalRule = 24,
  /** Turns the underlining of spaces on (any text) or off (no text). */
  UnderlineSpaces = 32,
  /** Starts a hyperlink to its text, or ends one (no text). */
  Link = 40,
  /** Part of a slope or curve, which gives way to anything else in its cell. */
  Stroke = 48,
}

export const emphasisBits = 7;
export const markBits = 56;

/** Added to a rule's mark in the cell where it starts (left, top) or ends (right, bottom). */
export const ruleStart = 64;
export const ruleEnd = 128;

/** Rows: the vertical rule passes, starts, ends. Columns: the same for the horizontal rule. */
const crossings = ["┼├┤┼", "┬┌┐┬", "┴└┘┴", "┼├┤┼"];

/** The box-drawing character for a cell in which two rules meet. */
export function crossing(horizontal: number, vertical: number): string {
  return crossings[vertical >> 6][horizontal >> 6];
}
