// The parse tree of an equation. The one-line form, the stacked form and the tree's math each read it.
import type { MathAccent } from "../tree/math.ts";
import type { Role } from "./symbols.ts";

/** A symbol, a number, a run of letters or a quoted text. */
export interface Atom {
  readonly kind: "atom";
  /** Roff text, which may hold escapes. */
  readonly text: string;
  readonly form: "symbol" | "number" | "name" | "quoted";
  readonly role: Role;
  /** Empty for the font of the surrounding text. */
  readonly font: string;
  /** It continues the word of the atom before it. */
  readonly glued?: boolean;
  /** Its characters as typed, if they are all digits or a sign. */
  readonly figures?: string;
}

/** `sub` and `sup`, or `from` and `to`. */
export interface Scripts {
  readonly kind: "scripts" | "limits";
  readonly base: Expression;
  /** The base starts with a brace. Otherwise scripts belong to its last symbol. */
  readonly grouped: boolean;
  readonly lower: Expression | undefined;
  readonly upper: Expression | undefined;
}

export type Alignment = "left" | "centre" | "right";

export interface Column {
  readonly alignment: Alignment;
  readonly cells: readonly Expression[];
}

/** A matrix, or a pile if it has one column. */
export interface Matrix {
  readonly kind: "matrix";
  readonly columns: readonly Column[];
}

/** `left` and `right`, each with the word that names its bracket. */
export interface Fence {
  readonly kind: "fence";
  readonly left: string;
  readonly body: Expression;
  readonly right: string;
}

/** A built-in accent such as `hat`. */
export interface Accent {
  readonly kind: "accent";
  readonly base: Expression;
  readonly name: MathAccent;
}

/** One thing after another. A group was written in braces. */
export interface Row {
  readonly kind: "row" | "group";
  readonly items: readonly Expression[];
}

export type Expression =
  | Atom
  | Row
  | Scripts
  | Matrix
  | Fence
  | Accent
  | { readonly kind: "space" }
  | { readonly kind: "anchor"; readonly name: "mark" | "lineup" }
  | { readonly kind: "fraction"; readonly numerator: Expression; readonly denominator: Expression }
  | { readonly kind: "root"; readonly body: Expression }
  /** `accent` and `uaccent`, which take any mark. */
  | { readonly kind: "marked"; readonly base: Expression; readonly mark: Expression; readonly under: boolean }
  | { readonly kind: "primed"; readonly base: Expression; readonly prime: Atom }
  /** `type`. */
  | { readonly kind: "typed"; readonly role: Role; readonly body: Expression };

/** What stands in a row once the rows inside it are opened. */
export type Item = Exclude<Expression, Row>;

/** The items of an expression from left to right. Piles of one height that stand side by side become one matrix. */
export function itemsOf(expression: Expression): Item[] {
  const items: Item[] = [];
  /** The columns of the last matrix, while piles may still join it, and where it stands. */
  let piles: { columns: Column[]; index: number } | undefined;
  const add = (item: Expression): void => {
    if ("items" in item) {
      for (const inner of item.items) add(inner);
    } else if (item.kind !== "matrix" || item.columns.length !== 1 || item.columns[0].cells.length < 2) {
      if (item.kind !== "space") piles = undefined;
      items.push(item);
    } else if (piles?.columns[0].cells.length === item.columns[0].cells.length) {
      piles.columns.push(item.columns[0]);
      items.length = piles.index + 1;
    } else {
      piles = { columns: [item.columns[0]], index: items.length };
      items.push({ kind: "matrix", columns: piles.columns });
    }
  };
  add(expression);
  return items;
}
