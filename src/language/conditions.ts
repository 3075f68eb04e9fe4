import { Code } from "../input/codes.ts";
import { fixedPitch, Kind, type Node } from "../page/material.ts";
import { deviceHasGlyph } from "../terminal/glyphs.ts";
import { skipComment } from "./copy-mode.ts";
import type { View } from "./formatter.ts";
import type { Delimiter } from "./lexer.ts";
import { Token } from "./token.ts";

export type ConditionParts = View<
  | "args"
  | "budget"
  | "characters"
  | "colours"
  | "env"
  | "escape"
  | "expression"
  | "faults"
  | "fonts"
  | "input"
  | "lexer"
  | "names"
  | "output"
  | "registers"
  | "setup"
  | "text"
  | "typesetter"
>;

const colours = ["default", "black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** Reads the condition of `if`, `ie` or `while`. One that cannot be read is false, even after `!`. */
export function readCondition(roff: ConditionParts): boolean {
  const { lexer } = roff;
  let inverted = false;
  for (lexer.skipSpaces(); lexer.code === 33; lexer.next()) inverted = !inverted;
  const result = lexer.token === Token.Space ? false : test(roff);
  return result !== undefined && result !== inverted;
}

function test(roff: ConditionParts): boolean | undefined {
  const { lexer, args } = roff;
  const letter = lexer.code >= 65 ? String.fromCharCode(lexer.code) : "";
  // Plan 9's condition for a web page. With no space after it, the letter delimits two strings.
  if (letter === "h" && roff.input.top.text[roff.input.top.offset] === " ") {
    lexer.next();
    return false;
  }
  if (letter === "" || !"ntvoedrcmFS".includes(letter)) {
    if (lexer.canDelimit) return compare(roff);
    const value = roff.expression.read("u");
    if (value === undefined) roff.faults.badCondition();
    return value === undefined ? undefined : value > 0;
  }
  lexer.next();
  if (letter === "n" || letter === "t" || letter === "v") return letter === (roff.typesetter ? "t" : "n");
  if (letter === "o" || letter === "e") return (roff.output.page.number & 1) === (letter === "o" ? 1 : 0);
  if (letter === "c") {
    const character = args.character();
    return character && (character.definition !== undefined || deviceHasGlyph(character.name, roff.characters.device));
  }
  const name = args.name();
  if (name === undefined) return undefined;
  if (letter === "d") return roff.names.get(name) !== undefined;
  if (letter === "r") return roff.registers.find(name) !== undefined;
  if (letter === "m") return colours.includes(name) || roff.colours.has(name);
  return letter === "F" && roff.fonts.find(name) >= 0;
}

/** Two strings are equal when they format alike, fonts and motions included. */
function compare(roff: ConditionParts): boolean | undefined {
  const delimiter = roff.lexer.delimiter();
  const first = signature(roff, delimiter);
  const second = first === undefined ? undefined : signature(roff, delimiter);
  if (second === undefined) {
    roff.faults.badCondition();
    // What is skipped ends with this line.
    if (roff.lexer.token === Token.Newline) roff.input.unget();
    return undefined;
  }
  roff.lexer.next();
  return first === second;
}

/** Text that two strings share exactly when they format alike. */
function signature(roff: ConditionParts, delimiter: Delimiter): string | undefined {
  const { lexer, env, text, input } = roff;
  const { value: font, previous } = env.font;
  const { value: size, previous: previousSize } = env.size;
  // A page asks whether constant width can be seen, and chooses bold for code if not.
  const visible = roff.setup.layout === "tree" ? -1 : ~fixedPitch;
  let emphasis = text.emphasis & visible;
  let result = "";
  for (lexer.next(); !lexer.atLineEnd && !lexer.closes(delimiter); lexer.next()) {
    const node = lexer.token === Token.Material || lexer.token === Token.Joint ? lexer.node : undefined;
    const character = lexer.token === Token.Char ? undefined : text.currentCharacter();
    if (lexer.token === Token.Char || character || (node && node.kind <= Kind.Glyph)) {
      const next = (node ? node.emphasis : text.emphasis) & visible;
      if (next !== emphasis) result += `\nf${next}`;
      emphasis = next;
    }
    if (lexer.token === Token.Char) {
      const { top } = input;
      const start = top.offset;
      while (top.offset < top.text.length && isPlain(top.text.charCodeAt(top.offset), delimiter, roff)) top.offset++;
      result += String.fromCodePoint(lexer.code) + top.text.slice(start, top.offset);
    } else if (character) result += nameSignature(character.name, character.code);
    else if (node) result += nodeSignature(node);
    else if (lexer.token === Token.Space) result += " ";
    else if (lexer.token <= Token.HyphenIndicator) result += `\nt${lexer.token}`;
    roff.budget.fit(result.length);
  }
  env.font.value = font;
  env.font.previous = previous;
  env.size.value = size;
  env.size.previous = previousSize;
  return lexer.atLineEnd ? undefined : result;
}

function isPlain(code: number, delimiter: Delimiter, roff: ConditionParts): boolean {
  return code >= Code.Space && code < Code.FirstStored && code !== delimiter.code && code !== roff.escape;
}

function nameSignature(name: string, code: number): string {
  return code > 0 ? String.fromCharCode(code) : name.length === 1 ? name : `\n[${name}]`;
}

function nodeSignature(node: Node): string {
  if (node.kind === Kind.Run || node.kind === Kind.Embedded) return node.text;
  if (node.kind === Kind.Glyph) return nameSignature(node.detail.name, 0);
  return `\nn${node.kind},${node.width},${node.detail.height};`;
}

/** Has the rest of the line read as input. */
export function accept({ lexer }: ConditionParts): void {
  // A change of font in the condition does not make what follows a line of text.
  lexer.sawInput = false;
  while (lexer.token === Token.Space || lexer.token === Token.LeftBrace) lexer.next();
  lexer.held = true;
}

/** Skips the rest of the line and any `\{ \}` block that starts on it. With `keep`, returns it uninterpreted. */
export function skipBlock(roff: ConditionParts, keep = false): string {
  const { input, lexer, faults, escape: mark } = roff;
  let depth = lexer.token === Token.LeftBrace ? 1 : 0;
  let kept = "";
  if (lexer.token === Token.Event) return kept;
  for (;;) {
    const { top } = input;
    const { text, offset } = top;
    let end = offset;
    for (; end < text.length; end++) {
      const next = text.charCodeAt(end);
      if (next <= Code.Event || next === mark || next === Code.StoredLeftBrace || next === Code.StoredRightBrace) break;
    }
    top.offset = end;
    if (keep) kept += text.slice(offset, end);
    const code = input.get();
    if (code === Code.Event) input.unget();
    if (code === Code.End && depth > 0) faults.swallowed = true;
    if (code === Code.End || code === Code.Event) break;
    let ended = code === Code.Newline;
    if (code === Code.Node) input.node();
    else if (code === mark) {
      const letter = input.get();
      if (letter === Code.Quote) ended = skipComment(input) === Code.Newline;
      else if (letter === Code.LeftBrace || letter === Code.RightBrace) {
        depth += letter === Code.LeftBrace ? 1 : -1;
        if (input.top.file) faults.brace(letter === Code.LeftBrace);
      }
      if (keep) kept += ended ? "\n" : letter > Code.Node ? String.fromCharCode(code, letter) : "";
    } else {
      if (code === Code.StoredLeftBrace) depth++;
      else if (code === Code.StoredRightBrace) depth--;
      if (keep) kept += String.fromCharCode(code);
    }
    if (ended && depth <= 0) break;
  }
  lexer.assume(Token.Newline);
  return kept;
}
