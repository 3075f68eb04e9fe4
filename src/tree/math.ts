/** An equation, as the writers see it. */
export type Formula =
  | MathToken
  | { readonly kind: "row"; readonly items: readonly Formula[] }
  /** A space as wide as that between words. */
  | { readonly kind: "space" }
  | { readonly kind: "fraction"; readonly numerator: Formula; readonly denominator: Formula }
  | { readonly kind: "root"; readonly body: Formula }
  | MathScripts
  | { readonly kind: "accent"; readonly base: Formula; readonly accent: MathAccent }
  /** Brackets as tall as the body. Either may be empty. */
  | { readonly kind: "fence"; readonly left: string; readonly body: Formula; readonly right: string }
  | MathTable;

export interface MathToken {
  /** A variable is italic. A name, such as that of a unit, is upright; so is a function, which an argument follows. */
  readonly kind: "variable" | "name" | "function" | "number" | "operator" | "text";
  /** Plain characters, which are never markup. */
  readonly text: string;
  readonly bold?: boolean;
}

/** Scripts stand beside their base, and limits under and over it. */
export interface MathScripts {
  readonly kind: "scripts" | "limits";
  readonly base: Formula;
  readonly lower: Formula | undefined;
  readonly upper: Formula | undefined;
}

export type MathAccent = "dot" | "dotdot" | "hat" | "tilde" | "bar" | "under" | "utilde" | "vec" | "dyad";

export interface MathTable {
  readonly kind: "table";
  readonly alignments: readonly ("left" | "centre" | "right")[];
  readonly rows: readonly (readonly Formula[])[];
}
