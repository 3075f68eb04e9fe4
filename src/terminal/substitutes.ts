// Readable stand-ins for characters that the ASCII and Latin-1 devices lack.

/** Each entry is some characters and what they all print as. */
const symbols: readonly (readonly [string, string])[] = [
  ["‑‒─━═╌╍┄┅┈┉╴╶⁃", "-"],
  ["―", "--"],
  ["┃║╎╏┆┇┊┋╵╷∣⎪⎢⎥⎜⎟⎡⎣⎤⎦↕⇕", "|"],
  ["∥‖", "||"],
  ["⎛⎠╱∕", "/"],
  ["⎝⎞╲∖", "\\"],
  ["⎧⎨⎩", "{"],
  ["⎫⎬⎭", "}"],
  ["●▪■◆★☆‣∙・", "*"],
  ["◦∘", "o"],
  ["╳✗✘✕", "x"],
  ["✓✔", "<check>"],
  ["♡", "H"],
  ["♢", "D"],
  ["ℏ", "hbar"],
  ["ˆ", "^"],
  ["˜〜", "~"],
  ["ʹʻʼ‛", "'"],
  ["ʺ‟「」『』", '"'],
  ["〈◀", "<"],
  ["〉▶►", ">"],
  ["《", "<<"],
  ["》", ">>"],
  ["【", "["],
  ["】", "]"],
  ["、", ","],
  ["。", "."],
  ["⋯⋮", "..."],
  ["⟵", "<-"],
  ["⟶➜➔", "->"],
  ["↦", "|->"],
  ["⟹", "=>"],
  ["⟺", "<=>"],
  ["␣", "_"],
  ["Đ", "D"],
  ["đ", "d"],
  ["Ħ", "H"],
  ["ħ", "h"],
  ["Ŋ", "Ng"],
  ["ŋ", "ng"],
  ["Ŧ", "T"],
  ["ŧ", "t"],
  ["ĸ", "k"],
  ["ə", "e"],
  ["ẞ", "SS"],
];

const cyrillic = "абвгдежзийклмнопрстуфхцчшщъыьэюяёђєѕіїјљњћўџґ";
const romanised =
  "a b v g d e zh z i j k l m n o p r s t u f kh ts ch sh shch \" y ' e yu ya yo dj ye dz i yi j lj nj c u dzh g";

const superscripts = "⁰⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱ";

/** The stand-in for one character, if there is a better one than its decomposition. */
export function substitute(character: string): string | undefined {
  for (const [characters, text] of symbols) if (characters.includes(character)) return text;
  if (character >= "\u2500" && character <= "\u257f") return "+";
  if (character >= "\u2580" && character <= "\u259f") return "#";
  if (superscripts.includes(character)) return `^${character.normalize("NFKD").replace("−", "-")}`;
  if (character >= "₀" && character <= "₉") return `_${character.normalize("NFKD")}`;
  const lower = character.toLowerCase();
  const index = cyrillic.indexOf(lower);
  if (index < 0) return undefined;
  const letters = romanised.split(" ")[index];
  return lower === character ? letters : letters[0].toUpperCase() + letters.slice(1);
}
