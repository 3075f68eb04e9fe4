import { group, Kind, motion, type Node, vertical } from "../page/material.ts";
import { figure, horizontalLine, overstrike, pile, verticalLine } from "../page/shapes.ts";
import { sketch } from "../page/sketch.ts";
import { Unit } from "../page/units.ts";
import { cutShort, delimitedNumber, delimitedText, openNumber } from "./delimited.ts";
import type { Escape, EscapeParts, Escapes } from "./escape.ts";
import { Token } from "./token.ts";

/** Half a line rounds to nothing, so superscripts and subscripts stay on their line. */
const halfLineUp = vertical(Kind.Rise, 0, 0, -Unit.Line / 2);
const halfLineDown = vertical(Kind.Rise, 0, 0, Unit.Line / 2);
const reverseLine = vertical(Kind.Rise, -Unit.Line, 0, -Unit.Line);

function verticalEscape(sequence: string, kind: Kind): Escape {
  return (roff) => {
    const distance = delimitedNumber(roff, sequence, "v");
    return distance === undefined ? undefined : roff.lexer.material(vertical(kind, roff.lines(distance), 0, distance));
  };
}

/** `\l'Nc'` and `\L'Nc'`. */
function line(roff: EscapeParts, sequence: string, unit: string, usual: string): [number, Node] | undefined {
  const { lexer, text } = roff;
  const delimiter = openNumber(roff, sequence);
  if (!delimiter) return undefined;
  const length = roff.expression.read(unit);
  if (length === undefined) return cutShort(roff, sequence);
  if (lexer.token === Token.Joint && lexer.node.width === 0 && !lexer.matches(delimiter)) lexer.next();
  let glyph: Node | undefined;
  if (lexer.matches(delimiter)) glyph = text.glyph(roff.characters.canonical(usual));
  else if (!lexer.atLineEnd) {
    glyph = text.currentGlyph();
    lexer.next();
  }
  if (!lexer.matches(delimiter)) cutShort(roff, sequence);
  const rounded = unit === "v" ? roff.lines(length) : roff.columns(length);
  roff.budget.spend(Math.abs(rounded) / 4);
  return [rounded, glyph ?? motion(Unit.Column)];
}

function stacked(sequence: string, stack: (glyphs: Node[]) => Node): Escape {
  return (roff) => {
    const glyphs: Node[] = [];
    const add = (): void => {
      const glyph = roff.text.currentGlyph();
      if (glyph) glyphs.push(glyph);
      roff.budget.spend(64);
    };
    delimitedText(roff, sequence, add, true);
    return roff.lexer.material(stack(glyphs));
  };
}

/** Local motions, overstriking and drawing. */
export const motionEscapes: Escapes = {
  h(roff) {
    const distance = delimitedNumber(roff, "\\h", "m");
    return distance === undefined ? undefined : roff.lexer.material(motion(roff.columns(distance)));
  },
  v: verticalEscape("\\v", Kind.Rise),
  x: verticalEscape("\\x", Kind.ExtraSpace),
  u: ({ lexer }) => lexer.material(halfLineUp),
  d: ({ lexer }) => lexer.material(halfLineDown),
  r: ({ lexer }) => lexer.material(reverseLine),

  l(roff) {
    const found = line(roff, "\\l", "m", "ru");
    return found && roff.lexer.material(horizontalLine(...found));
  },
  L(roff) {
    const found = line(roff, "\\L", "v", "br");
    return found && roff.lexer.material(verticalLine(...found));
  },
  o: stacked("\\o", overstrike),
  b: stacked("\\b", pile),

  z(roff) {
    const { lexer } = roff;
    lexer.next();
    if (lexer.atLineEnd) return cutShort(roff, "\\z");
    const node = lexer.token === Token.Material ? lexer.node : roff.text.currentGlyph();
    return node && lexer.material(group([node], 0));
  },
  Z(roff) {
    const { nodes } = roff.text.apart(() => delimitedText(roff, "\\Z", () => roff.text.put()));
    return roff.lexer.material(group(nodes, 0));
  },

  D(roff) {
    const { lexer } = roff;
    const delimiter = openNumber(roff, "\\D");
    if (!delimiter || lexer.atLineEnd) return delimiter && cutShort(roff, "\\D");
    const command = String.fromCharCode(lexer.code);
    const points: number[] = [];
    if (!lexer.matches(delimiter)) lexer.next();
    for (lexer.skipSpaces(); command !== "F" && !lexer.matches(delimiter); lexer.skipSpaces()) {
      const down = points.length % 2 === 1;
      // A thickness or a shade is in basic units.
      const value = roff.expression.read(down ? "v" : command === "t" || command === "f" ? "u" : "m");
      if (value === undefined) break;
      points.push(down ? roff.lines(value) : roff.columns(value));
      roff.budget.spend(32);
    }
    while (!lexer.atLineEnd && !lexer.matches(delimiter)) lexer.next();
    if (lexer.atLineEnd) cutShort(roff, "\\D");
    const isRule = command === "l" && points.length <= 2 && !(points[0] && points[1]);
    const isSketched = !isRule && points.length > 0 && "lpPcCeEa~".includes(command);
    const curves = isSketched ? sketch(command, points, roff.setup.device === "utf8", roff.budget) : undefined;
    return lexer.material(figure(command, points, curves));
  },
};
