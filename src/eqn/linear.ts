// The one-line form of an equation: how each construct of two dimensions is written as running text.
import type { MathAccent } from "../tree/math.ts";
import { inFont } from "./escapes.ts";
import type { Atom, Expression, Scripts } from "./model.ts";
import { atom, type Box, breakableSpace, emptyBox, enclose, group, isSpace, join, Shape } from "./row.ts";
import { edgesOf } from "./spacing.ts";
import { accents, bracketText, type Role } from "./symbols.ts";

const figures = "0123456789+-";
const raisedFigures = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const loweredFigures = "₀₁₂₃₄₅₆₇₈₉₊₋";

const primes = /^(?:′|″|\\\(aq|\\\(fm)+$/;

/** A longer group is joined at once, so that it is not copied again at each level around it. */
const longestGroup = 100;

interface Style {
  readonly unicode: boolean;
  /** Inside a script or a limit. */
  readonly tight: boolean;
}

/** An equation as a row of boxes. */
export function linear(equation: Expression, unicode: boolean): Box[] {
  return boxesOf(equation, { unicode, tight: false });
}

/** A row, so that an operator at the edge of a word or a group is still spaced against what stands next to it. */
function boxesOf(item: Expression, style: Style): Box[] {
  const { unicode, tight } = style;
  switch (item.kind) {
    case "atom":
      return [atomBox(item)];
    case "space":
      return [atom(" ", "space")];
    case "anchor":
      return [{ ...emptyBox, anchor: item.name }];
    case "row":
    case "group": {
      const row = mergePiles(item.items.flatMap((inner) => boxesOf(inner, style)));
      return item.kind === "group" && row.length > longestGroup ? [join(row, false)] : row;
    }
    case "fraction":
      return [fraction(boxOf(item.numerator, style), boxOf(item.denominator, style))];
    case "root":
      return [root(boxOf(item.body, style), unicode)];
    case "scripts":
    case "limits":
      return scripted(item, style);
    case "accent":
      return [accented(boxOf(item.base, style), item.name, unicode)];
    case "marked":
      return [marked(boxOf(item.base, style), join(boxesOf(item.mark, style), true))];
    case "primed":
      return [scripts(group(boxOf(item.base, style), Shape.power), undefined, atomBox(item.prime), false)];
    case "typed":
      return [{ ...boxOf(item.body, style), left: item.role, right: item.role }];
    case "matrix":
      return [grid(item.columns.map(({ cells }) => cells.map((cell) => boxOf(cell, style))))];
    case "fence": {
      const [left, right] = [bracketText(item.left, 0, unicode), bracketText(item.right, 1, unicode)];
      return [fenced(left, boxesOf(item.body, style), right, tight)];
    }
  }
}

function boxOf(item: Expression, style: Style): Box {
  return join(boxesOf(item, style), style.tight);
}

function atomBox(item: Atom): Box {
  const { text, width } = atom(item.text, item.role);
  const { left, right, glued } = edgesOf(item);
  let shape: Shape = item.form === "name" ? Shape.name : Shape.atom;
  if (item.form === "quoted" && width > 1) shape = /^[\p{L}\d.]+$/u.test(item.text) ? Shape.name : Shape.compound;
  const bracket = left === "opening" ? 1 : left === "closing" ? -1 : 0;
  return { text: inFont(text, item.font), width, left, right, shape, bracket, figures: item.figures, glued };
}

/** Scripts attach to the whole of a group, but only to the last symbol of a word. */
function scripted({ kind, base, grouped, lower, upper }: Scripts, style: Style): Box[] {
  const row = boxesOf(base, style);
  const box = grouped || row.length < 2 ? join(row, style.tight) : row[row.length - 1];
  const loosest = !grouped || box.right !== "open-ended" ? Shape.power : Shape.name;
  const inner = { ...style, tight: true };
  const [below, above] = [lower && boxOf(lower, inner), upper && boxOf(upper, inner)];
  const last = scripts(group(box, loosest), below, above, kind === "scripts" && style.unicode);
  return grouped ? [last] : [...row.slice(0, -1), last];
}

/** `box` with `suffix` directly after it. */
function append(box: Box, suffix: Box, right: Role, shape: Shape): Box {
  const { left, glued, bracket } = box;
  return { text: box.text + suffix.text, width: box.width + suffix.width, left, right, shape, glued, bracket };
}

function fraction(numerator: Box, denominator: Box): Box {
  const above = group(numerator, Shape.product);
  const below = group(denominator, Shape.power);
  return { ...append(above, enclose("/", below, ""), below.right, Shape.fraction), glued: false, bracket: 0 };
}

function root(radicand: Box, unicode: boolean): Box {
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
function scripts(base: Box, lower: Box | undefined, upper: Box | undefined, small: boolean): Box {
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
  // Scripts on nothing come before what follows, as in an isotope.
  if (base.text === "" && !marked) return { ...box, right: "close-set" };
  // A function or an operator is still one when it has scripts.
  if (base.right === "function") return { ...box, right: marked ? "operator" : "function" };
  return ["operator", "binary", "relation"].includes(base.right) ? { ...box, right: base.right } : box;
}

function accented(box: Box, accent: MathAccent, unicode: boolean): Box {
  if (!unicode) return applied(accent === "under" ? "underline" : accent, box);
  const base = group(box, Shape.atom);
  // A macron on a parenthesis is easily missed.
  if (accent === "bar" && base.right === "closing") return append(base, atom("‾", "letter"), "closing", Shape.power);
  return append(base, { ...atom(accents[accent], "letter"), width: 0 }, base.right, Shape.atom);
}

/** `accent` and `uaccent` take any mark, which follows what it belongs to. */
function marked(box: Box, mark: Box): Box {
  return append(group(box, Shape.atom), mark, "open-ended", Shape.power);
}

/** A matrix, or a pile if it has one column: `[a, b; c, d]`. */
function grid(columns: readonly (readonly Box[])[]): Box {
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
function mergePiles(row: readonly Box[]): Box[] {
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
function fenced(left: string, row: readonly Box[], right: string, tight: boolean): Box {
  const content = join(row, tight);
  if (!content.rows) return left === "" && right === "" ? content : enclose(left, content, right);
  if (left === "" && right === "") return content;
  // Cases have a brace on one side only, but on one line the reader must see where they end.
  const [opening, closing] = left + right === "{" || left + right === "}" ? "{}" : [left, right];
  return enclose(opening, listRows(content.rows), closing);
}
