import { Code } from "../input/codes.ts";
import type { Arguments } from "../language/arguments.ts";
import type { Character, Translation } from "../language/character.ts";
import type { Request, Requests, View } from "../language/formatter.ts";
import { Token } from "../language/token.ts";
import { dummy, Kind, motion } from "../page/material.ts";

type Parts = View<"budget" | "characters" | "env" | "escape" | "lexer" | "savedEscape" | "text">;

/** What the current token turns a character into. With none left, that is a space which does not stretch. */
function translation({ lexer, text, env }: Parts): Translation | undefined {
  if (lexer.atLineEnd || lexer.token === Token.Space) return motion(env.spaceWidth);
  if (lexer.token === Token.HyphenIndicator) return "hyphen indicator";
  if (lexer.token === Token.Joint && (lexer.node === dummy || lexer.node.kind === Kind.Tie)) return lexer.node;
  return text.currentCharacter();
}

/** `.tr abcd`: print b for a, and d for c. */
const translate: Request<Parts> = (roff) => {
  const { lexer, text, characters } = roff;
  lexer.skipSpaces();
  while (!lexer.atLineEnd) {
    const from = text.currentCharacter();
    if (!from && lexer.token !== Token.Space) return;
    lexer.next();
    const to = translation(roff);
    if (from && !to) return;
    if (from) characters.change(from, { translation: to === from ? undefined : to });
    if (!lexer.atLineEnd) lexer.next();
  }
};

/** `.char c text`. A fallback is used only when the device lacks the character. */
function define(fallback: boolean): Request<Parts> {
  return ({ characters, budget }, args) => {
    const character = args.character();
    if (!character || !args.separated()) return;
    const definition = args.rest(true);
    definition.text = definition.text.replace(/^\t[\t ]*"?/, "");
    budget.hold(definition.size - (character.definition?.size ?? 0));
    characters.change(character, { definition, fallback });
  };
}

const undefine: Request<Parts> = ({ characters }, args) => {
  for (let character = args.character(); character; character = args.character()) {
    characters.change(character, { definition: undefined });
  }
};

/** The form of a request that names a font first. A terminal has the same characters in every font. */
function forFont(request: Request<Parts>): Request<Parts> {
  return (roff, args) => {
    if (args.name()) request(roff, args);
  };
}

/** The input character that is the next argument. */
function inputCode({ lexer }: Parts, args: Arguments): number | undefined {
  if (!args.more() || lexer.token !== Token.Char) return undefined;
  const { code } = lexer;
  lexer.next();
  return code;
}

/** The members of a class: characters, and ranges such as `a-z`. */
function classMembers({ characters, budget }: Parts, args: Arguments): Character[] {
  const members: Character[] = [];
  for (let member = args.character(); member; member = args.character()) {
    const before = members.length;
    for (const each of characters.members(member)) members.push(each);
    const last = args.more() && args.take("-") ? args.character() : undefined;
    const end = last?.text?.codePointAt(0) ?? 0;
    for (let code = (member.text?.codePointAt(0) ?? end) + 1; code <= end; code++) members.push(characters.of(code));
    budget.spend(8 * (members.length - before));
    budget.hold(members.length - before);
  }
  return members;
}

/** Translating and defining characters, and those that the syntax uses. */
export const characters: Requests<Parts> = {
  tr: translate,
  trin: translate,
  trnt: translate,

  char: define(false),
  fchar: define(true),
  schar: define(true),
  fschar: forFont(define(true)),
  rchar: undefine,
  rfschar: forFont(undefine),

  /** `.cflags N c...`: set the Traits of characters. */
  cflags({ characters, budget }, args) {
    const traits = args.number();
    if (traits === undefined) return;
    for (let character = args.character(); character; character = args.character()) {
      const members = characters.members(character);
      budget.spend(16 * members.length);
      for (const member of members) characters.change(member, { traits: (member.traits & ~1023) | (traits & 1023) });
    }
  },

  class(roff, args) {
    const name = args.word();
    if (name) roff.characters.defineClass(name, classMembers(roff, args));
  },

  /** `.composite a b`: in `\[x a]`, read the accent a as b. */
  composite({ characters, budget }, args) {
    const [from, to] = [args.word(), args.word()];
    if (!from || !to) return;
    budget.hold(64 + from.length + to.length);
    characters.accents.set(from, to);
  },

  cc(roff, args) {
    roff.env.controlCharacter = inputCode(roff, args) ?? Code.Dot;
  },

  c2(roff, args) {
    roff.env.noBreakCharacter = inputCode(roff, args) ?? "'".charCodeAt(0);
  },

  ec(roff, args) {
    const code = inputCode(roff, args) ?? Code.Backslash;
    roff.characters.reserve(roff.characters.of(code));
    roff.escape = code;
  },

  eo(roff) {
    roff.escape = -2;
  },

  /** Save and restore the escape character. */
  ecs(roff) {
    roff.savedEscape = roff.escape;
  },
  ecr(roff) {
    roff.escape = roff.savedEscape;
  },
};
