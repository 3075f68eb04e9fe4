// The names and operators that eqn knows.
import type { MathAccent } from "../tree/math.ts";

/** The part that something plays in a formula, which decides the space around it. */
export type Role =
  | "letter"
  | "digit"
  | "word"
  | "function"
  | "operator" // a large one, such as a sum
  | "binary"
  | "sign"
  | "relation"
  | "opening"
  | "closing"
  | "punctuation"
  | "close-set" // takes no space, as / and !
  | "inner" // takes a space on both sides
  | "open-ended" // would run into a letter after it, as x_i
  | "space";

/** `ascii` is the spelling where the device lacks the character; by default, the name. */
export type Entry = readonly [character: string, role: Role, ascii?: string];

const named: Readonly<Record<string, Entry>> = {
  sum: ["∑", "operator"],
  prod: ["∏", "operator", "product"],
  int: ["∫", "operator", "integral"],
  integral: ["∫", "operator"],
  union: ["⋃", "operator"],
  inter: ["⋂", "operator", "intersection"],
  inf: ["∞", "letter", "infinity"],
  infinity: ["∞", "letter"],
  partial: ["∂", "letter"],
  del: ["∇", "letter"],
  grad: ["∇", "letter"],
  half: ["½", "digit", "(1/2)"],
  prime: ["′", "close-set", "'"],
  approx: ["≈", "relation", "~="],
  times: ["×", "binary", "*"],
  cdot: ["⋅", "binary", "*"],
  cdots: ["⋯", "inner", "..."],
  ldots: ["…", "inner", "..."],
  dollar: ["$", "close-set"],
  nothing: ["", "close-set"],
};

/** These are recognised inside a word too. */
export const operators: Readonly<Record<string, Entry>> = {
  "...": ["…", "inner"],
  ">=": ["≥", "relation"],
  "<=": ["≤", "relation"],
  "==": ["≡", "relation"],
  "!=": ["≠", "relation"],
  "->": ["→", "relation"],
  "<-": ["←", "relation"],
  "<<": ["≪", "relation"],
  ">>": ["≫", "relation"],
  ":=": [":=", "relation"],
  "+-": ["±", "binary"],
  "-": ["\\-", "binary"],
  "'": ["′", "close-set"],
};

const functions = new Set(
  "Re Im arc arg cos cosh cot coth csc det exp gcd lim ln log max min sec sin sinh tan tanh".split(" "),
);

/** In the order of Unicode, which has a final sigma after rho. */
const greek = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "- sigma tau upsilon phi chi psi omega"
).split(" ");

export function namedSymbol(name: string): Entry | undefined {
  if (Object.hasOwn(named, name)) return named[name];
  if (functions.has(name)) return [name, "function"];
  if (!/^(?:[A-Z]+|[A-Za-z][a-z]+)$/.test(name)) return undefined;
  const lower = name.toLowerCase();
  const index = greek.indexOf(lower);
  if (index < 0) return undefined;
  if (name === lower) return [String.fromCharCode(0x3b1 + index), "letter"];
  return [String.fromCharCode(0x391 + index), "letter", name[0] + lower.slice(1)];
}

const characterRoles: readonly (readonly [string, Role])[] = [
  ["+−±∓×÷⋅·∩∪∧∨⊕⊗", "binary"],
  ["=<>≤≥≠≡≢≈≅≃∼∝≪≫∈∉∋⊂⊃⊄⊅⊆⊇←→↔⇐⇒⇔⊥", "relation"],
  ["([{⟨⌈⌊", "opening"],
  [")]}⟩⌉⌋", "closing"],
  [",;", "punctuation"],
  ["∑∏∐∫", "operator"],
  ['/*|!.:?%′″°"', "close-set"],
];

export function roleOfCharacter(character: string): Role {
  return characterRoles.find(([characters]) => characters.includes(character))?.[1] ?? "letter";
}

/** The names that `type` and `chartype` take. */
export const types: ReadonlyMap<string, Role> = new Map([
  ["ordinary", "letter"],
  ["letter", "letter"],
  ["digit", "digit"],
  ["operator", "operator"],
  ["binary", "binary"],
  ["relation", "relation"],
  ["opening", "opening"],
  ["closing", "closing"],
  ["punctuation", "punctuation"],
  ["inner", "inner"],
  ["suppress", "close-set"],
]);

/** For each accent, its combining mark. */
export const accents: Readonly<Record<MathAccent, string>> = {
  dot: "\u0307",
  dotdot: "\u0308",
  hat: "\u0302",
  tilde: "\u0303",
  bar: "\u0304",
  under: "\u0332",
  utilde: "\u0330",
  vec: "\u20d7",
  dyad: "\u20e1",
};

export function isAccent(word: string): word is MathAccent {
  return Object.hasOwn(accents, word);
}

/** The words that name a bracket after `left` or `right`: the left and right characters, then their ASCII forms. */
const brackets: ReadonlyMap<string, readonly string[]> = new Map([
  ["floor", ["⌊", "⌋", "|_", "_|"]],
  ["ceiling", ["⌈", "⌉", "|~", "~|"]],
  ["<", ["⟨", "⟩", "<", ">"]],
  [">", ["⟨", "⟩", "<", ">"]],
  ["nothing", ["", "", "", ""]],
]);

/** What the word after `left` (side 0) or `right` (side 1) prints. */
export function bracketText(word: string, side: 0 | 1, unicode: boolean): string {
  return brackets.get(word)?.[side + (unicode ? 0 : 2)] ?? word;
}
