// Writes an equation as the TeX that GitHub renders. The result is one line. Its commands come from this file and
// its table alone, and it holds nothing that Markdown would read as HTML, emphasis, code, a link or a table's bar.
import type { Formula, MathAccent, MathScripts, MathTable, MathToken } from "../tree/math.ts";
import { delimiters, functions, symbols } from "./tex-symbols.ts";

/** For each accent, its command over one symbol and over several. */
const accents: Readonly<Record<MathAccent, readonly [string, string]>> = {
  dot: ["\\dot", "\\dot"],
  dotdot: ["\\ddot", "\\ddot"],
  hat: ["\\hat", "\\widehat"],
  tilde: ["\\tilde", "\\widetilde"],
  bar: ["\\bar", "\\overline"],
  under: ["\\underline", "\\underline"],
  utilde: ["\\underset{\\sim}", "\\underset{\\sim}"],
  vec: ["\\vec", "\\overrightarrow"],
  dyad: ["\\overleftrightarrow", "\\overleftrightarrow"],
};

/** The characters of text that mean something to TeX or to Markdown. */
const special = /([\\{}$%#&_^~`<>|*[\]@])/;

/** The TeX for a formula, without dollar signs around it. */
export function tex(formula: Formula): string {
  const source = write(formula).replaceAll("](", "] (").replaceAll("[^", "[{}^");
  // A dollar sign after a space ends no equation.
  return source === "" || source.endsWith(" ") ? `${source}{}` : source;
}

/**
 * Whether TeX holds what Markdown would change between plain dollar signs: an escaped punctuation mark, or what
 * looks like an address. It then belongs in ``$`...`$`` or a `math` fence.
 */
export function needsCodeSpan(source: string): boolean {
  return /\\[#$%&_]|@|:\/\/|www\./.test(source);
}

function write(formula: Formula): string {
  switch (formula.kind) {
    case "row":
      return sequence(formula.items.map(write), formula.items);
    case "space":
      return "\\ {}";
    case "fraction":
      return `\\frac{${write(formula.numerator)}}{${write(formula.denominator)}}`;
    case "root":
      return `\\sqrt{${write(formula.body)}}`;
    case "scripts":
    case "limits":
      return scripted(formula);
    case "accent":
      return `${accents[formula.accent][isSymbol(formula.base) ? 0 : 1]}{${write(formula.base)}}`;
    case "fence":
      return fenced(formula.left, write(formula.body), formula.right);
    case "table":
      return table(formula);
    default:
      return token(formula);
  }
}

function isSymbol(formula: Formula): boolean {
  return "text" in formula && [...formula.text].length === 1;
}

function isInfix(formula: Formula | undefined): boolean {
  return formula?.kind === "operator" && /^[=+−<>≤≥≠≡≈→←±×⋅]$/.test(formula.text);
}

/** Joins parts. A space ends a command, and stands around an operator for the sake of whoever edits the text. */
function sequence(parts: readonly string[], items: readonly Formula[] = []): string {
  const pieces: string[] = [];
  let previous = "";
  let written = -1;
  for (const [index, part] of parts.entries()) {
    // TeX spaces an operator itself.
    const isSpace = items[index]?.kind === "space";
    if (part === "" || (isSpace && (isInfix(items[index - 1]) || isInfix(items[index + 1])))) continue;
    const endsInCommand = /(?:\\[A-Za-z]+|[_^] ?\w)$/.test(previous.slice(-24));
    const isSpaced = isInfix(items[index]) || (written > 0 && isInfix(items[written]));
    if (previous !== "" && !previous.endsWith(" ") && (isSpaced || (endsInCommand && /^[\p{L}\d]/u.test(part)))) {
      pieces.push(" ");
    }
    // A prime after a superscript would be a second one.
    else if (part[0] === "'" && written >= 0 && previous.includes("^")) pieces.push("{}");
    previous = isSpace && index < parts.length - 1 ? "\\ " : part;
    pieces.push(previous);
    written = index;
  }
  return pieces.join("");
}

function characters(text: string): string {
  return sequence(
    Array.from(text, (character) => symbols.get(character) ?? (/\s/.test(character) ? "\\ " : character)),
  );
}

function token({ kind, text, bold }: MathToken): string {
  if (kind === "text") {
    const parts = text.replace(/\s/g, " ").split(special);
    const words = (part: string): string => part && `\\text${bold ? "bf" : ""}{${part}}`;
    return sequence(parts.map((part, index) => (index % 2 === 0 ? words(part) : characters(part))));
  }
  const content = kind === "number" ? characters(text).replaceAll(",", "{,}") : characters(text);
  if (bold) return `\\${kind !== "variable" && /^[\w ]+$/.test(text) ? "mathbf" : "boldsymbol"}{${content}}`;
  if (kind === "function") return functions.has(text) ? `\\${text}` : `\\mathop{\\mathrm{${content}}}`;
  if (kind === "name" && /[A-Za-z]/.test(text)) return `\\mathrm{${content}}`;
  return kind === "variable" && text.length > 1 ? `\\mathit{${content}}` : content;
}

function scripted({ kind, base, lower, upper }: MathScripts): string {
  let text = write(base);
  const word = "text" in base && !base.bold ? base.text : "";
  if (kind === "limits") {
    if (!/^(?:[∑∏∐⋃⋂]|lim|max|min|det|gcd)$/.test(word) || base.kind === "text") {
      text = word === "∫" ? "\\int\\limits" : `\\mathop{${text}}\\limits`;
    }
  } else if (base.kind === "row" || base.kind === "space" || "lower" in base || text === "" || text.endsWith("'")) {
    text = `{${text}}`;
  }
  // An underscore starts no emphasis after a letter, nor between spaces.
  if (lower) text += (/[A-Za-z\d]$/.test(text) ? "_" : " _ ") + argument(lower);
  return upper ? `${text}^${argument(upper)}` : text;
}

function argument(formula: Formula): string {
  const text = write(formula);
  return /^[A-Za-z\d]$/.test(text) ? text : `{${text}}`;
}

function fenced(left: string, body: string, right: string): string {
  const grown = (command: string, text: string): string =>
    command + (text !== "" && delimiters.test(text) ? characters(text) : ".");
  const plain = (text: string): string => (delimiters.test(text) ? "" : token({ kind: "text", text }));
  return sequence([plain(left), grown("\\left", left), body, grown("\\right", right), plain(right)]);
}

function table({ alignments, rows }: MathTable): string {
  // After the end of a row, a square bracket would open an optional argument.
  const line = (cells: readonly Formula[]): string => cells.map(write).join(" & ").replace(/^\[/, "{}[");
  const body = rows.map(line).join(" \\cr ");
  if (alignments.every((side) => side === "centre")) return `\\begin{matrix} ${body} \\end{matrix}`;
  return `\\begin{array}{${alignments.map((side) => side[0]).join("")}} ${body} \\end{array}`;
}
