// Splits a word into its symbols, numbers, letters and operators.
import { canonicalName, type Device, glyphText } from "../terminal/glyphs.ts";
import { escapeEnd } from "./escapes.ts";
import type { Atom } from "./model.ts";
import { type Entry, namedSymbol, operators, type Role, roleOfCharacter } from "./symbols.ts";

/** A number, a run of letters, an operator of several characters, or one character. */
const unit = /\d{1,3}(?:,\d{3})+(?!\d)|\d*\.?\d+|[A-Za-z]+|\.\.\.|[<>=!:]=|->|<-|<<|>>|\+-|[\s\S][\u0300-\u036f]*/uy;

type Meaning = Pick<Atom, "text" | "form" | "role">;

/** Splits an unquoted word. `roles` holds what `chartype` has set. */
export function wordAtoms(word: string, font: string, device: Device, roles: ReadonlyMap<string, Role>): Atom[] {
  const symbol = namedSymbol(word);
  if (symbol) return [{ kind: "atom", ...spell(word, symbol, device), font }];
  const atoms: Atom[] = [];
  for (let start = 0; start < word.length; ) {
    unit.lastIndex = start;
    unit.test(word);
    const end = word[start] === "\\" ? escapeEnd(word, start) : unit.lastIndex;
    const typed = word.slice(start, end);
    const { text, form, role } = meaningOf(typed, device);
    const figures = /^(?:\d+|[-+])$/.test(typed) ? typed : undefined;
    atoms.push({ kind: "atom", text, form, role: roles.get(typed) ?? role, font, glued: start > 0, figures });
    start = end;
  }
  return atoms;
}

/** Quoted text is printed as it stands. */
export function quotedAtom(text: string, font = ""): Atom {
  return { kind: "atom", text, form: "quoted", role: "letter", font };
}

function meaningOf(text: string, device: Device): Meaning {
  if (Object.hasOwn(operators, text)) return spell(text, operators[text], device);
  if (/^\.?\d/.test(text)) return { text, form: "number", role: "digit" };
  if (/^[A-Za-z]{2}/.test(text)) return { text, form: "name", role: "word" };
  return { text, form: "symbol", role: roleOfCharacter(escapedCharacter(text) ?? text) };
}

/** The character that an escape such as `\(lc` stands for. */
export function escapedCharacter(sequence: string): string | undefined {
  if (sequence === "\\-") return "−";
  if (!sequence.startsWith("\\(") && !sequence.startsWith("\\[")) return undefined;
  return glyphText(canonicalName(sequence.slice(2, sequence[1] === "[" ? -1 : undefined)), "utf8");
}

function spell(name: string, [character, role, ascii = name]: Entry, device: Device): Meaning {
  const highest = device === "utf8" ? "\uffff" : device === "latin1" ? "\u00ff" : "~";
  if (character <= highest) return { text: character, form: role === "function" ? "name" : "symbol", role };
  return { text: ascii, form: "symbol", role: role === "letter" ? "word" : role };
}
