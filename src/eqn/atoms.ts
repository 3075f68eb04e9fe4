// The smallest boxes: the symbols, numbers, letters and operators that a token holds.
import { canonicalName, type Device, glyphText } from "../terminal/glyphs.ts";
import { escapeEnd } from "./escapes.ts";
import { atom, type Box, Shape } from "./row.ts";
import { type Entry, namedSymbol, operators, type Role, roleOfCharacter } from "./symbols.ts";

/** A number, a run of letters, an operator of several characters, or one character. */
const unit = /\d{1,3}(?:,\d{3})+(?!\d)|\d*\.?\d+|[A-Za-z]+|\.\.\.|[<>=!:]=|->|<-|<<|>>|\+-|[\s\S][\u0300-\u036f]*/uy;

/** Splits an unquoted word. `roles` holds what `chartype` has set. */
export function wordBoxes(word: string, device: Device, roles: ReadonlyMap<string, Role>): Box[] {
  const symbol = namedSymbol(word);
  if (symbol) return [symbolBox(word, symbol, device)];
  const boxes: Box[] = [];
  for (let start = 0; start < word.length; ) {
    unit.lastIndex = start;
    unit.test(word);
    const end = word[start] === "\\" ? escapeEnd(word, start) : unit.lastIndex;
    const text = word.slice(start, end);
    const box = unitBox(text, device);
    const role = roles.get(text) ?? box.left;
    const bracket = role === "opening" ? 1 : role === "closing" ? -1 : 0;
    const figures = /^(?:\d+|[-+])$/.test(text) ? text : undefined;
    boxes.push({
      text: box.text,
      width: box.width,
      left: role,
      right: role,
      shape: box.shape,
      bracket,
      figures,
      glued: start > 0,
    });
    start = end;
  }
  return boxes;
}

/** Quoted text is printed as it stands. */
export function quotedBox(text: string): Box {
  const box = atom(text, "letter");
  if (box.width < 2) return box;
  const edge = (character: string): Role => (character === " " ? "close-set" : "word");
  const shape = /^[\p{L}\d.]+$/u.test(text) ? Shape.name : Shape.compound;
  return { ...box, left: edge(text[0]), right: edge(text[text.length - 1]), shape };
}

function unitBox(text: string, device: Device): Box {
  if (Object.hasOwn(operators, text)) return symbolBox(text, operators[text], device);
  if (/^\.?\d/.test(text)) return atom(text, "digit");
  if (/^[A-Za-z]{2}/.test(text)) return atom(text, "word", Shape.name);
  return atom(text, roleOfCharacter(text[0] === "\\" ? (escapedCharacter(text) ?? text) : text));
}

function escapedCharacter(sequence: string): string | undefined {
  if (sequence === "\\-") return "−";
  if (sequence[1] !== "(" && sequence[1] !== "[") return undefined;
  return glyphText(canonicalName(sequence.slice(2, sequence[1] === "[" ? -1 : undefined)), "utf8");
}

function symbolBox(name: string, [character, role, ascii = name]: Entry, device: Device): Box {
  const highest = device === "utf8" ? "\uffff" : device === "latin1" ? "\u00ff" : "~";
  if (character <= highest) return atom(character, role, role === "function" ? Shape.name : Shape.atom);
  return atom(ascii, role === "letter" ? "word" : role);
}
