// An equation as the tree holds it, for MathML and TeX.
import type { Engine } from "../language/engine.ts";
import type { Formula, MathToken } from "../tree/math.ts";
import { atomSource } from "./escapes.ts";
import { type Atom, type Expression, type Item, itemsOf, type Scripts } from "./model.ts";
import { bracketText } from "./symbols.ts";

/** A run of fewer letters is a product of variables. */
const shortestWord = 4;
const stepsPerItem = 40;
const plainWords = new Set(["and", "else", "for", "if", "or", "otherwise", "when", "where"]);
const space: Formula = { kind: "space" };

export function formulaOf(expression: Expression, engine: Engine): Formula {
  return row(formulasOf(expression, engine));
}

function row(items: Formula[]): Formula {
  return items.length === 1 ? items[0] : { kind: "row", items };
}

function formulasOf(expression: Expression, engine: Engine): Formula[] {
  const formulas: Formula[] = [];
  for (const item of itemsOf(expression)) {
    engine.spend(stepsPerItem);
    for (const formula of convert(item, engine)) {
      const previous = formulas.at(-1);
      if (previous && wouldRunTogether(previous, formula)) formulas.push(space);
      formulas.push(formula);
    }
  }
  return formulas;
}

/** A word is kept apart from letters and digits, and so is one number from another. */
function wouldRunTogether(before: Formula, after: Formula): boolean {
  if (!("text" in before && "text" in after)) return false;
  if (!/[\p{L}\d]$/u.test(before.text) || !/^[\p{L}\d]/u.test(after.text)) return false;
  const isWord = ({ kind, text }: MathToken): boolean => kind !== "function" && /\p{L}\p{L}/u.test(text);
  return isWord(before) || isWord(after) || (before.kind === "number" && after.kind === "number");
}

function convert(item: Item, engine: Engine): Formula[] {
  const of = (expression: Expression): Formula => formulaOf(expression, engine);
  switch (item.kind) {
    case "atom":
      return tokens(item, engine);
    case "space":
      return [space];
    case "anchor":
      return [];
    case "fraction":
      return [{ kind: "fraction", numerator: of(item.numerator), denominator: of(item.denominator) }];
    case "root":
      return [{ kind: "root", body: of(item.body) }];
    case "scripts":
    case "limits":
      return scripted(item, engine);
    case "accent":
      return [{ kind: "accent", base: of(item.base), accent: item.name }];
    case "marked": {
      const [lower, upper] = item.under ? [of(item.mark), undefined] : [undefined, of(item.mark)];
      return [{ kind: "limits", base: of(item.base), lower, upper }];
    }
    case "primed":
      return [of(item.base), of(item.prime)];
    case "typed": {
      const body = of(item.body);
      const isOperator = item.role !== "letter" && item.role !== "digit" && item.role !== "inner";
      return [isOperator && "text" in body && body.text.length === 1 ? { ...body, kind: "operator" } : body];
    }
    case "matrix": {
      const height = item.columns.reduce((most, { cells }) => Math.max(most, cells.length), 0);
      engine.spend(height * item.columns.length);
      const rows = Array.from({ length: height }, (_, index) =>
        item.columns.map(({ cells }) => (index < cells.length ? of(cells[index]) : row([]))),
      );
      return [{ kind: "table", alignments: item.columns.map(({ alignment }) => alignment), rows }];
    }
    case "fence": {
      const bracket = (word: string, side: 0 | 1): string => shown(bracketText(word, side, true), engine);
      return [{ kind: "fence", left: bracket(item.left, 0), body: of(item.body), right: bracket(item.right, 1) }];
    }
  }
}

function scripted({ kind, base, grouped, lower, upper }: Scripts, engine: Engine): Formula[] {
  const before = formulasOf(base, engine);
  const own = row(before.splice(grouped || kind === "limits" ? 0 : -1));
  const [below, above] = [lower && formulaOf(lower, engine), upper && formulaOf(upper, engine)];
  // A prime is raised already.
  if (kind === "scripts" && above && "text" in above && /^[′″‴]+$/.test(above.text)) {
    return [...before, below ? { kind, base: own, lower: below, upper: undefined } : own, above];
  }
  return [...before, { kind, base: own, lower: below, upper: above }];
}

function shown(text: string, engine: Engine): string {
  return /^[A-Za-z\d]*$/.test(text) ? text : engine.plainText(atomSource(text, ""));
}

function tokens(atom: Atom, engine: Engine): MathToken[] {
  const text = shown(atom.text, engine);
  if (text === "") return [];
  const kind = kindOf(atom, text);
  const bold = atom.font.includes("B");
  const isProduct = kind === "variable" && atom.form === "name" && text.length < shortestWord;
  return (isProduct ? [...text] : [text]).map((part) => ({ kind, text: part, bold }));
}

function kindOf({ form, role, font }: Atom, text: string): MathToken["kind"] {
  if (role === "function") return "function";
  if (/^[\d.,]*\d$|^½$/.test(text)) return "number";
  const isLetter = /^\p{L}\p{M}*$/u.test(text);
  if (form === "quoted" && !isLetter) return /^[\p{P}\p{S}]$/u.test(text) ? "operator" : "text";
  if (form === "name" && plainWords.has(text)) return "text";
  if (form === "name" || isLetter) return font === "" || font.includes("I") ? "variable" : "name";
  return /^[∞∂∇∅]$/.test(text) || !/^[\p{P}\p{S}]+$/u.test(text) ? "name" : "operator";
}
