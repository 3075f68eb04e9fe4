import { Code } from "../input/codes.ts";
import { blank, dummy, Gap, Kind, motion, transparentDummy } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { skipComment } from "./copy-mode.ts";
import { delimitedEscapes } from "./delimited-escapes.ts";
import type { Escape, EscapeParts, Escapes } from "./escape.ts";
import { interpolate } from "./interpolation.ts";
import { motionEscapes } from "./motion-escapes.ts";
import { Token } from "./token.ts";

const digitSpace = motion(Unit.Column);
/** A sixth or a twelfth of a column rounds to nothing. */
const narrowSpace = motion(0);
const breakInWord = blank(Kind.Space, 0, Gap.Fixed | Gap.InWord);

function named(name: string): Escape {
  return ({ lexer, characters }) => lexer.special(characters.canonical(name));
}

function interpolating(letter: string): Escape {
  return (roff) => void interpolate(roff, letter);
}

/** An escape that takes a name and changes the environment. */
function setting(sequence: string, set: (roff: EscapeParts, name: string) => void): Escape {
  return (roff) => {
    const name = roff.copy.name(sequence);
    if (name !== undefined) set(roff, name);
    if (!roff.compatible) roff.lexer.sawInput = true;
    return undefined;
  };
}

function changeFont(roff: EscapeParts): undefined {
  const name = roff.copy.name("\\f");
  if (name !== undefined && !roff.fonts.select(name, roff.env)) roff.faults.unknownFont(name);
  if (!roff.compatible) roff.lexer.sawInput = true;
  return undefined;
}

function ignoring(sequence: string): Escape {
  return ({ copy, lexer }) => (copy.name(sequence) === undefined ? undefined : lexer.material(transparentDummy));
}

function specialCharacter(roff: EscapeParts, opener: number): Token | undefined {
  const { copy, lexer } = roff;
  let name = copy.name("\\", opener, true);
  if (name?.endsWith(" ")) name += copy.arguments(93).join(" ");
  if (name === "") roff.faults.unfinishedEscape("\\[");
  if (name === "char160") return tie(roff);
  if (name === "char173") return Token.HyphenIndicator;
  return name ? lexer.special(roff.characters.named(name.trimEnd())) : undefined;
}

function tie({ lexer, env }: EscapeParts): Token {
  return lexer.material(blank(Kind.Tie, env.spaceWidth, 0, " "), Token.Joint);
}

function brace(token: Token): Escape {
  return ({ faults, input }) => {
    // A stored brace was counted when it was stored.
    if (input.top.file) faults.brace(token === Token.LeftBrace);
    return token;
  };
}

/** A role, or something that a preprocessor has left, within text. It is nothing unless the tree is wanted. */
function inlineCall({ copy, input, lexer, structure, handovers, budget }: EscapeParts): Token | undefined {
  let text = "";
  for (let code = copy.next(); code !== Code.Private; code = copy.next()) {
    if (code === Code.Newline) input.unget();
    if (code === Code.Newline || code === Code.End) return undefined;
    text += String.fromCharCode(code);
    budget.fit(text.length);
  }
  if (!structure.wanted) return undefined;
  const [request, ...fields] = text.split(String.fromCharCode(Code.Field));
  const embedded = request === "call" ? handovers.announcement(Number(fields[0])) : undefined;
  const node = embedded
    ? structure.node(embedded)
    : request === "end"
      ? structure.end(fields[0])
      : structure.begin(fields);
  return node && lexer.material(node, Token.Joint);
}

const textEscapes: Escapes = {
  [String.fromCharCode(Code.Private)]: inlineCall,
  "\n": () => undefined,
  '"'({ input }) {
    if (skipComment(input) === Code.Newline) input.unget();
    return undefined;
  },
  "#": ({ input }) => void skipComment(input),
  $: interpolating("$"),
  "*": interpolating("*"),
  n: interpolating("n"),
  g: interpolating("g"),
  V: interpolating("V"),

  "(": (roff) => specialCharacter(roff, 40),
  "[": (roff) => (roff.compatible ? roff.lexer.char(91) : specialCharacter(roff, 91)),
  "-": ({ lexer, characters }) => lexer.special(characters.minus),
  _: named("ul"),
  "`": named("ga"),
  "'": named("aa"),
  ".": ({ lexer }) => lexer.char(Code.Dot),
  e: () => Token.Escape,
  E: (roff) => readEscape(roff, roff.input.get()),

  " ": ({ lexer, env }) => lexer.material(motion(env.spaceWidth), Token.Joint),
  "~": tie,
  "0": ({ lexer }) => lexer.material(digitSpace),
  "|": ({ lexer }) => lexer.material(narrowSpace),
  "^": ({ lexer }) => lexer.material(narrowSpace),
  "&": ({ lexer }) => lexer.material(dummy, Token.Joint),
  ")": ({ lexer }) => lexer.material(transparentDummy, Token.Joint),
  ",": ({ lexer }) => lexer.material(dummy),
  "/": () => Token.Nothing,
  ":": ({ lexer }) => lexer.material(breakInWord, Token.Joint),
  "%": () => Token.HyphenIndicator,
  c: () => Token.Interrupt,
  p: () => Token.Spread,
  "!": () => Token.Transparent,
  "{": brace(Token.LeftBrace),
  "}": brace(Token.RightBrace),
  // Outside copy mode these two are neither a leader nor a tab.
  a: ({ lexer }) => lexer.material(blank(Kind.Embedded, 0, 0, "\x01")),
  t: ({ lexer }) => lexer.material(blank(Kind.Embedded, 0, 0, "\t")),

  F: setting("\\F", ({ env }, name) => env.family.set(name || undefined)),
  m: setting("\\m", ({ env }, name) => env.colour.set(name || undefined)),
  M: setting("\\M", ({ env }, name) => env.fillColour.set(name || undefined)),
  O: ignoring("\\O"),
  Y: ignoring("\\Y"),

  k({ copy, lexer }) {
    lexer.name = copy.name("\\k") ?? "";
    return lexer.name === "" ? undefined : Token.Mark;
  },

  "?"({ copy, input, lexer, faults, budget }) {
    let text = "";
    for (let code = copy.next(); code !== Code.StoredQuestion; code = copy.next()) {
      if (code === Code.Newline || code === Code.End) {
        if (code === Code.Newline) input.unget();
        faults.unfinishedEscape("\\?");
        return undefined;
      }
      if (code !== Code.Node) text += String.fromCharCode(code);
      budget.fit(text.length);
    }
    return lexer.material(blank(Kind.Embedded, 0, 0, text));
  },
};

/** Every escape, by the code of its letter. Those that read tokens can nest, and are counted. */
const escapes: (Escape | undefined)[] = new Array(128).fill(undefined);
for (const [letter, read] of Object.entries(textEscapes)) escapes[letter.charCodeAt(0)] = read;
for (const [letter, read] of Object.entries({ ...motionEscapes, ...delimitedEscapes, E: textEscapes.E })) {
  escapes[letter.charCodeAt(0)] = (roff) => {
    roff.budget.enter();
    const token = read(roff);
    roff.budget.leave();
    return token;
  };
}

/** Carries out the escape with this letter. An unknown one stands for the letter itself. */
export function readEscape(roff: EscapeParts, letter: number): Token | undefined {
  if (letter === Code.End) return undefined;
  if (letter === roff.escape || letter === Code.Backslash) return roff.lexer.char(letter);
  // Half of all escapes are `\f`.
  if (letter === 102) return changeFont(roff);
  const read = letter < 128 ? escapes[letter] : undefined;
  if (read) return read(roff);
  if (letter > Code.Space && (letter < Code.FirstStored || letter > Code.LastStored)) {
    roff.faults.unknownEscape(String.fromCharCode(letter));
  }
  roff.input.unget();
  return undefined;
}
