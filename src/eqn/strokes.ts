// The characters with which a stacked equation is drawn.
import type { MathAccent } from "../tree/math.ts";

function forms(plain: string, small: string): ReadonlyMap<string, string> {
  return new Map(Array.from(plain, (character, index) => [character, small[index]]));
}

/** Primes, the asterisk and the degree sign are raised already. */
export const superscripts = forms(
  "0123456789+−‐=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWβγδθφχ′″‴*°",
  "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡ′″‴*°",
);

export const subscripts = forms("0123456789+−‐=()aehijklmnoprstuvxβγρφχ", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ");

/** All that ASCII has of superscripts. */
export const asciiSuperscripts = forms("'", "'");

/** For each bracket, in Unicode and in ASCII: its top, its side, its bottom and its middle. */
const tallBrackets: ReadonlyMap<string, readonly [string, string]> = new Map([
  ["(", ["⎛⎜⎝⎜", "/|\\|"]],
  [")", ["⎞⎟⎠⎟", "\\|/|"]],
  ["[", ["⎡⎢⎣⎢", "[[[["]],
  ["]", ["⎤⎥⎦⎥", "]]]]"]],
  ["{", ["⎧⎪⎩⎨", "/|\\<"]],
  ["}", ["⎫⎪⎭⎬", "\\|/>"]],
  ["|", ["││││", "||||"]],
  ["‖", ["║║║║", "||||"]],
]);

/** The same for brackets with a foot or a head, which take two columns in ASCII. */
const corneredBrackets: ReadonlyMap<string, readonly [string, readonly string[]]> = new Map([
  ["⌊", ["⎢⎢⎣⎢", ["| ", "| ", "|_", "| "]]],
  ["⌋", ["⎥⎥⎦⎥", [" |", " |", "_|", " |"]]],
  ["⌈", ["⎡⎢⎢⎢", ["|~", "| ", "| ", "| "]]],
  ["⌉", ["⎤⎥⎥⎥", ["~|", " |", " |", " |"]]],
]);

/** The rows of a bracket of several rows, whose point is at row `middle`; undefined if it cannot grow. */
export function tallBracket(bracket: string, height: number, middle: number, unicode: boolean): string[] | undefined {
  if (bracket === "⟨" || bracket === "⟩") return angle(bracket === "⟨", height, unicode);
  if (bracket === "||") return Array(height).fill(unicode ? "║" : "||");
  const pieces = (tallBrackets.get(bracket) ?? corneredBrackets.get(bracket))?.[unicode ? 0 : 1];
  if (!pieces) return undefined;
  if (unicode && height === 2 && "{}".includes(bracket)) return bracket === "{" ? ["⎰", "⎱"] : ["⎱", "⎰"];
  const point = Math.min(Math.max(middle, 1), height - 2);
  return Array.from(
    { length: height },
    (_, row) => pieces[row === 0 ? 0 : row === height - 1 ? 2 : row === point ? 3 : 1],
  );
}

/** An angle bracket is two columns wide however tall it is. */
function angle(opens: boolean, height: number, unicode: boolean): string[] {
  const [rising, falling, left, right] = unicode ? "╱╲⟨⟩" : "/\\<>";
  return Array.from({ length: height }, (_, row) => {
    const side = 2 * row + 1 - height;
    if (side === 0) return opens ? `${left} ` : ` ${right}`;
    const slope = side < 0 === opens ? rising : falling;
    return (Math.abs(side) === 1) === opens ? `${slope} ` : ` ${slope}`;
  });
}

/** The row that draws an accent over or under something `width` columns wide. */
export function accentStroke(accent: MathAccent, width: number, unicode: boolean): string {
  const shaft = (length: number): string => (unicode ? "─" : "-").repeat(Math.max(length, 0));
  switch (accent) {
    case "dot":
      return ".";
    case "dotdot":
      return unicode && width < 2 ? "‥" : "..";
    case "hat":
      return "^";
    case "tilde":
    case "utilde":
      return "~";
    case "bar":
      return "_".repeat(width);
    case "under":
      return (unicode ? "‾" : "-").repeat(width);
    case "vec":
      return unicode ? `${shaft(width - 1)}→` : `-${shaft(width - 2)}>`;
    case "dyad":
      if (unicode) return width < 2 ? "↔" : `←${shaft(width - 2)}→`;
      return `<-${shaft(width - 3)}>`;
  }
}
