// How each construct of two dimensions is written on one line.
import { atom, type Box, breakableSpace, emptyBox, enclose, group, isSpace, join, Shape } from "./row.ts";
import { accents, type Role } from "./symbols.ts";

const figures = "0123456789+-";
const raisedFigures = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const loweredFigures = "₀₁₂₃₄₅₆₇₈₉₊₋";

const primes = /^(?:′|″|\\\(aq|\\\(fm)+$/;

/** `box` with `suffix` directly after it. */
function append(box: Box, suffix: Box, right: Role, shape: Shape): Box {
  const { left, glued, bracket } = box;
  return { text: box.text + suffix.text, width: box.width + suffix.width, left, right, shape, glued, bracket };
}

export function fraction(numerator: Box, denominator: Box): Box {
  const above = group(numerator, Shape.product);
  const below = group(denominator, Shape.power);
  return { ...append(above, enclose("/", below, ""), below.right, Shape.fraction), glued: false, bracket: 0 };
}

export function root(radicand: Box, unicode: boolean): Box {
  if (!unicode) return applied("sqrt", radicand);
  const box = group(radicand, Shape.atom);
  return append(atom("√", "letter"), box, box.right === "closing" ? "closing" : "open-ended", Shape.power);
}

/** `name(argument)`, for what a device has no character for. */
function applied(name: string, argument: Box): Box {
  const isEnclosed = argument.shape === Shape.atom && argument.left === "opening";
  return append(atom(name, "word"), isEnclosed ? argument : enclose("(", argument, ")"), "closing", Shape.power);
}

/** Scripts and limits: `x₁²` where Unicode has the figures and `small` allows them, else `x_i^(n+1)`. */
export function scripts(base: Box, lower: Box | undefined, upper: Box | undefined, small: boolean): Box {
  let box = base.text === "" ? atom("", "letter") : base;
  let marked = false;
  const attach = (script: Box, mark: string, smallFigures: string, loosest: Shape): void => {
    if (script.text === "") return;
    if (mark === "^" && script.width < 4 && primes.test(script.text)) {
      box = append(box, script, "letter", Shape.power);
    } else if (small && !marked && script.figures !== undefined) {
      const text = Array.from(script.figures, (figure) => smallFigures[figures.indexOf(figure)]).join("");
      box = append(box, atom(text, "letter"), "letter", Shape.power);
    } else {
      box = append(box, enclose(mark, group(script, loosest), ""), "open-ended", Shape.power);
      marked = true;
    }
  };
  if (lower) attach(lower, "_", loweredFigures, Shape.name);
  if (upper) attach(upper, "^", raisedFigures, Shape.atom);
  // A function or an operator is still one when it has scripts.
  if (base.right === "function") return { ...box, right: marked ? "operator" : "function" };
  return ["operator", "binary", "relation"].includes(base.right) ? { ...box, right: base.right } : box;
}

export function accented(box: Box, accent: string, unicode: boolean): Box {
  if (!unicode) return applied(accent === "under" ? "underline" : accent, box);
  const base = group(box, Shape.atom);
  // A macron on a parenthesis is easily missed.
  if (accent === "bar" && base.right === "closing") return append(base, atom("‾", "letter"), "closing", Shape.power);
  return append(base, { ...atom(accents.get(accent) ?? "", "letter"), width: 0 }, base.right, Shape.atom);
}

/** `accent` and `uaccent` take any mark, which follows what it belongs to. */
export function marked(box: Box, mark: Box): Box {
  return append(group(box, Shape.atom), mark, "open-ended", Shape.power);
}

/** A matrix, or a pile if it has one column: `[a, b; c, d]`. */
export function grid(columns: readonly (readonly Box[])[]): Box {
  const rows: Box[][] = [];
  for (const column of columns) {
    for (const [i, cell] of column.entries()) {
      rows[i] ??= [];
      rows[i].push(cell);
    }
  }
  return { ...enclose("[", listRows(rows), "]"), left: "inner", right: "inner", rows };
}

function listRows(rows: readonly (readonly Box[])[]): Box {
  let text = "";
  let width = 0;
  for (const [i, row] of rows.entries()) {
    for (const [j, cell] of row.entries()) {
      // Cases read as a phrase: "1 if x > 0".
      const isPhrase = j > 0 && [row[j - 1], cell].some((box) => /^(?:if|for|when|otherwise|else)\b/.test(box.text));
      const separator = j === 0 ? (i === 0 ? "" : `;${breakableSpace}`) : (isPhrase ? "" : ",") + breakableSpace;
      text += separator + cell.text;
      width += separator.length + cell.width;
    }
  }
  return { ...emptyBox, text, width, shape: Shape.compound };
}

/** Piles of one height that stand side by side are read across, as the columns of a matrix are. */
export function mergePiles(row: readonly Box[]): Box[] {
  const merged: Box[] = [];
  for (let i = 0; i < row.length; i++) {
    const height = row[i].rows?.length ?? 0;
    const columns: Box[][] = [];
    let last = i;
    for (let j = i; height > 1 && j < row.length; j++) {
      if (isSpace(row[j])) continue;
      const { rows } = row[j];
      if (rows?.length !== height || rows[0].length > 1) break;
      columns.push(rows.map(([cell]) => cell));
      last = j;
    }
    merged.push(columns.length > 1 ? grid(columns) : row[i]);
    i = last;
  }
  return merged;
}

/** `left` and `right`. A pile or matrix takes these brackets in place of its own. */
export function fenced(left: string, row: readonly Box[], right: string, tight: boolean): Box {
  const content = join(row, tight);
  if (!content.rows) return left === "" && right === "" ? content : enclose(left, content, right);
  if (left === "" && right === "") return content;
  // Cases have a brace on one side only, but on one line the reader must see where they end.
  const [opening, closing] = left + right === "{" || left + right === "}" ? "{}" : [left, right];
  return enclose(opening, listRows(content.rows), closing);
}
