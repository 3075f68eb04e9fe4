// The rules of space between neighbours in a formula, which every form of it follows.
import { protect } from "./escapes.ts";
import type { Atom } from "./model.ts";
import type { Role } from "./symbols.ts";

/** The roles of the two edges of a part of a formula. */
export interface Edges {
  readonly left: Role;
  readonly right: Role;
  /** It continues the word of the part before it. */
  readonly glued?: boolean;
}

export function edgesOf({ text, form, role, glued }: Atom): Edges {
  if (form !== "quoted" || protect(text).width < 2) return { left: role, right: role, glued };
  const edge = (character: string): Role => (character === " " ? "close-set" : "word");
  return { left: edge(text[0]), right: edge(text[text.length - 1]) };
}

export function isInfix(role: Role): boolean {
  return role === "binary" || role === "relation";
}

/** Whether what follows an edge of this role is the start of a term. */
export function startsTerm(before: Role): boolean {
  return isInfix(before) || ["opening", "punctuation", "sign", "operator"].includes(before);
}

/** A binary operator with no left operand is a sign. */
export function isSign({ left, right }: Edges, previous: Edges | undefined): boolean {
  const before = previous?.right ?? "opening";
  return left === "binary" && right === "binary" && (startsTerm(before) || before === "function");
}

/** In a script or a limit, which is `tight`, operators take no space. */
export function needsSpace({ right: before }: Edges, { left: after, glued }: Edges, tight: boolean): boolean {
  if (before === "opening" || before === "sign" || after === "closing" || after === "punctuation") return false;
  if (before === "relation" && after === "relation") return !glued;
  if (isInfix(before) || isInfix(after) || before === "punctuation") return !tight;
  if (before === "operator") return true;
  if (before === "close-set" || after === "close-set") return false;
  if (before === "inner" || after === "inner" || after === "operator" || after === "function") return true;
  if (after === "opening" || (glued && before !== "closing")) return false;
  if (before === "function" || before === "word" || before === "open-ended" || after === "word") return true;
  return after === "digit" && before !== "closing";
}
