// Writes an equation as MathML Core, which every browser shows.

import type { Formula, MathAccent, MathScripts, MathTable, MathToken } from "../tree/math.ts";
import { escapeHtml } from "./escape.ts";

const accents: Readonly<Record<MathAccent, string>> = {
  dot: "˙",
  dotdot: "¨",
  hat: "^",
  tilde: "~",
  bar: "‾",
  under: "_",
  utilde: "~",
  vec: "→",
  dyad: "↔",
};

const thinSpace = '<mspace width="0.17em"></mspace>';

/** A whole `math` element. */
export function mathml(formula: Formula, display: boolean): string {
  const content = formula.kind === "row" ? sequence(formula.items) : write(formula);
  return `<math${display ? ' display="block"' : ""}>${content}</math>`;
}

/** Always one element, so that it can be an operand. */
function write(formula: Formula): string {
  switch (formula.kind) {
    case "row":
      return `<mrow>${sequence(formula.items)}</mrow>`;
    case "space":
      return '<mspace width="0.28em"></mspace>';
    case "fraction":
      return `<mfrac>${write(formula.numerator)}${write(formula.denominator)}</mfrac>`;
    case "root":
      return `<msqrt>${write(formula.body)}</msqrt>`;
    case "scripts":
    case "limits":
      return scripted(formula);
    case "accent": {
      const content = `${write(formula.base)}<mo>${accents[formula.accent]}</mo>`;
      const isUnder = formula.accent === "under" || formula.accent === "utilde";
      return isUnder ? `<munder accentunder="true">${content}</munder>` : `<mover accent="true">${content}</mover>`;
    }
    case "fence":
      return `<mrow>${bracket(formula.left, "prefix")}${write(formula.body)}${bracket(formula.right, "postfix")}</mrow>`;
    case "table":
      return table(formula);
    default:
      return token(formula);
  }
}

/** A browser spaces operators, but leaves a function against its neighbours. */
function sequence(items: readonly Formula[]): string {
  let text = "";
  for (const [index, item] of items.entries()) {
    const previous = items[index - 1];
    const touches = index > 0 && ![previous, item].some(({ kind }) => kind === "operator" || kind === "space");
    if (touches && (isFunction(previous) || isFunction(item))) text += thinSpace;
    text += write(item);
  }
  return text;
}

function isFunction(formula: Formula): boolean {
  return formula.kind === "function" || ("lower" in formula && formula.base.kind === "function");
}

function token({ kind, text, bold }: MathToken): string {
  const content = escapeHtml(text);
  const weight = bold ? ' style="font-weight:bold"' : "";
  const isSingle = [...text].length === 1;
  switch (kind) {
    case "number":
      return `<mn${weight}>${content}</mn>`;
    case "text":
      // Spaces at the ends of a token are dropped, unless they are unbreakable.
      return `<mtext${weight}>${content.replace(/^ | $/g, "\u00a0")}</mtext>`;
    case "operator":
      // Only `left` and `right` make a bracket grow.
      return `<mo${/^[()[\]{}|‖⟨⟩⌈⌉⌊⌋/]$/.test(text) ? ' stretchy="false"' : ""}${weight}>${content}</mo>`;
    default:
      return `<mi${isSingle && kind !== "variable" ? ' mathvariant="normal"' : ""}${weight}>${content}</mi>`;
  }
}

function bracket(text: string, form: "prefix" | "postfix"): string {
  return text === "" ? "" : `<mo form="${form}" stretchy="true">${escapeHtml(text)}</mo>`;
}

function scripted({ kind, base, lower, upper }: MathScripts): string {
  const [below, above] = kind === "scripts" ? ["sub", "sup"] : ["under", "over"];
  const name = `m${lower ? below : ""}${upper ? above : ""}`;
  return `<${name}>${write(base)}${lower ? write(lower) : ""}${upper ? write(upper) : ""}</${name}>`;
}

function table({ alignments, rows }: MathTable): string {
  const cell = (formula: Formula, column: number): string => {
    const side = alignments[column];
    // Chromium aligns the content of a cell only by its own value of the property.
    const style = side === "centre" ? "" : ` style="text-align:${side};text-align:-webkit-${side}"`;
    return `<mtd${style}>${write(formula)}</mtd>`;
  };
  return `<mtable>${rows.map((cells) => `<mtr>${cells.map(cell).join("")}</mtr>`).join("")}</mtable>`;
}
