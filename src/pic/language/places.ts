// The ways to name an object, or a corner of one.
import { type Lexer, PictureError } from "./lexer.ts";
import { type Corner, moved, origin, type PicObject, primitives, type Type } from "./objects.ts";
import type { State } from "./state.ts";

const spellings: readonly (readonly [string, Corner])[] = [
  ["n t top north upper", { x: 0, y: 1 }],
  ["s b bot bottom south lower", { x: 0, y: -1 }],
  ["e r right east", { x: 1, y: 0 }],
  ["w l left west", { x: -1, y: 0 }],
  ["ne", { x: 1, y: 1 }],
  ["nw", { x: -1, y: 1 }],
  ["se", { x: 1, y: -1 }],
  ["sw", { x: -1, y: -1 }],
  ["c center centre", origin],
  ["start", "start"],
  ["end", "end"],
];

const corners = new Map(
  spellings.flatMap(([names, corner]) => names.split(" ").map((name) => [name, corner] as const)),
);

/** Reads `.ne` and its kin, if one comes next. */
export function dottedCorner(lexer: Lexer): Corner | undefined {
  const { kind, text } = lexer.peek();
  const corner = kind === "symbol" && text[0] === "." ? corners.get(text.slice(1)) : undefined;
  if (corner) lexer.next();
  return corner;
}

/** Reads a corner that is dotted or in words, as in `upper left`, if one comes next. */
export function leadingCorner(lexer: Lexer): Corner | undefined {
  const { kind, text } = lexer.peek();
  const corner = kind === "word" && text.length > 2 ? corners.get(text) : undefined;
  if (!corner) return dottedCorner(lexer);
  lexer.next();
  if (text !== "upper" && text !== "lower") return corner;
  return { x: lexer.take("left") ? -1 : lexer.take("right") ? 1 : 0, y: text === "upper" ? 1 : -1 };
}

/** The object of this name in a block, where the block now stands. */
export function member(block: PicObject, name: string): PicObject | undefined {
  const found = block.scope?.names.get(name);
  return found && moved(found, block.offset ?? origin);
}

/** Reads `.A.B`, and gives the names. */
export function memberNames(lexer: Lexer): string[] {
  const names: string[] = [];
  while (lexer.take(".")) {
    if (lexer.peek().kind !== "name") throw lexer.unexpected("the name of an object in the block");
    names.push(lexer.next().text);
  }
  return names;
}

function objectType(lexer: Lexer): Type | undefined {
  if (lexer.take("[")) {
    lexer.expect("]");
    return "block";
  }
  if (lexer.peek().kind !== "string") return primitives.find((name) => lexer.take(name));
  lexer.next();
  return "text";
}

/** Reads a name, `2nd box` or `last circle`, and any members after it. `count` is an ordinal that has been read. */
export function readObject(lexer: Lexer, { scope }: State, count?: number): PicObject {
  const first = lexer.peek();
  let object: PicObject | undefined;
  if (count === undefined && first.kind === "name") {
    object = scope.named(lexer.next().text);
    if (!object) throw new PictureError(`no object or place before this one is named ${first.text}`, first);
  } else {
    const nth = count ?? (first.kind === "ordinal" ? Number.parseInt(lexer.next().text, 10) : undefined);
    const last = lexer.take("last");
    const type = objectType(lexer);
    if (!last && (!type || nth === undefined)) throw lexer.unexpected("an object");
    let list = type ? scope.ofType(type) : scope.objects;
    // AT&T's pic lets `last line` find an arrow.
    if (list.length === 0 && type === "line") list = scope.ofType("arrow");
    object = list[last ? list.length - (nth ?? 1) : (nth ?? 1) - 1];
    if (!object) {
      const have = `${list.length === 0 ? "no" : `only ${list.length}`} ${type ?? "object"}`;
      throw new PictureError(`this refers to an object that is not there: the picture has ${have} so far`, first);
    }
  }
  for (const name of memberNames(lexer)) {
    object = member(object, name);
    if (!object) throw new PictureError(`the block has nothing named ${name}`, first);
  }
  return object;
}
