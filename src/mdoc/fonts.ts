import { font, type Operation } from "../language/operations.ts";
import type { Content } from "./output.ts";

export const ROMAN = font("R");
export const ITALIC = font("I");
export const BOLD = font("B");
/** Roman on a terminal, and code in the tree. */
export const CODE = font("CR");
export const PREVIOUS = font("P");
const MOUNTED = ["0", "1", "2", "3", "4"].map(font);

export function fontAt(position: number): Operation {
  return MOUNTED[position] ?? font(`${position}`);
}

/** Text that is roman whichever macro prints it, as brackets and `|` are. */
export function roman(text: string): Content {
  return [ROMAN, text, PREVIOUS];
}
