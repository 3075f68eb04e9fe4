// Sets the boxes of the one-line form side by side, with the space that their roles ask for.
import { protect } from "./escapes.ts";
import { type Edges, isInfix, isSign, needsSpace, startsTerm } from "./spacing.ts";
import type { Role } from "./symbols.ts";

/** How loosely a box holds together, which decides whether it needs parentheses as an operand. */
export const Shape = { atom: 0, name: 1, power: 2, product: 3, fraction: 4, compound: 5, unbalanced: 6 } as const;
export type Shape = (typeof Shape)[keyof typeof Shape];

/** A part of a formula, already written out on one line. */
export interface Box extends Edges {
  /** Roff input, with `breakableSpace` where a line may end. */
  readonly text: string;
  readonly width: number;
  readonly shape: Shape;
  /** 1 for an opening bracket, -1 for a closing one. */
  readonly bracket?: number;
  /** Its characters, if they are all digits and signs. */
  readonly figures?: string;
  /** The cells of a pile or matrix, row by row. */
  readonly rows?: readonly (readonly Box[])[];
  /** It stands for `mark` or `lineup`. */
  readonly anchor?: "mark" | "lineup";
}

export const breakableSpace = "\n";
export const fixedSpace = "\\ ";

export function atom(characters: string, role: Role, shape: Shape = Shape.atom): Box {
  const { roff, width } = protect(characters);
  return { text: roff, width, left: role, right: role, shape };
}

export const emptyBox: Box = { text: "", width: 0, left: "close-set", right: "close-set", shape: Shape.atom };

export function isSpace(box: Box): boolean {
  return box.left === "space";
}

/** Puts a box between two literal strings. */
export function enclose(before: string, box: Box, after: string): Box {
  const [opening, closing] = [protect(before), protect(after)];
  return {
    text: opening.roff + box.text + closing.roff,
    width: opening.width + box.width + closing.width,
    left: before === "" ? box.left : "opening",
    right: after === "" ? box.right : "closing",
    shape: before === "" || after === "" ? Shape.compound : Shape.atom,
  };
}

/** Parenthesises a box that is looser than `loosest`. Braces serve where its own brackets do not pair off. */
export function group(box: Box, loosest: Shape): Box {
  if (box.shape <= loosest) return box;
  return box.shape === Shape.unbalanced ? enclose("{", box, "}") : enclose("(", box, ")");
}

/** Joins a row into one box, without the spaces at its ends. A `tight` row has no space around its operators. */
export function join(row: readonly Box[], tight: boolean): Box {
  const boxes: Box[] = [];
  const spaces: number[] = [];
  let pending = 0;
  for (const box of row) {
    if (isSpace(box)) pending += box.width;
    else if (box.text !== "") {
      boxes.push(box);
      spaces.push(pending);
      pending = 0;
    }
  }
  if (boxes.length < 2) return boxes[0] ?? emptyBox;

  let text = "";
  let width = 0;
  let figures: string | undefined = "";
  let shape: Shape = Shape.product;
  let depth = 0;
  let outermost = 0;
  let first: Box | undefined;
  let previous: Box | undefined;
  for (let i = 0; i < boxes.length; i++) {
    const box = inContext(boxes[i], previous, boxes[i + 1]);
    const gap = previous ? Math.max(spaces[i], needsSpace(previous, box, tight) ? 1 : 0) : 0;
    if (previous && gap > 0) text += fixedSpace.repeat(gap - 1) + space(previous, box, tight);
    text += box.text;
    width += gap + box.width;
    figures = figures === undefined || box.figures === undefined || gap > 0 ? undefined : figures + box.figures;
    if (depth === 0) {
      outermost++;
      if (shape < Shape.compound && (gap > 0 || separates(box))) shape = Shape.compound;
    }
    depth += box.bracket ?? 0;
    if (depth < 0) shape = Shape.unbalanced;
    first ??= box;
    previous = box;
  }
  if (depth !== 0) shape = Shape.unbalanced;
  else if (outermost === 1 && shape !== Shape.unbalanced) shape = Shape.atom;
  return { text, width, figures, shape, left: first?.left ?? "letter", right: previous?.right ?? "letter" };
}

function separates(box: Box): boolean {
  return isInfix(box.left) || box.left === "punctuation" || box.text === "/" || box.shape >= Shape.fraction;
}

/** An operator may be a sign, and a fraction beside a factor needs parentheses. */
function inContext(box: Box, previous: Box | undefined, next: Box | undefined): Box {
  if (isSign(box, previous)) return { ...box, left: "sign", right: "sign" };
  if (box.shape !== Shape.fraction) return box;
  const after = next?.left ?? "closing";
  const endsTerm = isInfix(after) || after === "closing" || after === "punctuation" || next?.text === ".";
  if (endsTerm && startsTerm(previous?.right ?? "opening")) return box;
  return { ...enclose("(", box, ")"), left: "inner", right: "inner" };
}

/** A line may end after an operator but not before one, nor between a function and its argument. */
function space({ right: before }: Box, { left: after }: Box, tight: boolean): string {
  return tight || isInfix(after) || before === "function" || before === "operator" ? fixedSpace : breakableSpace;
}
