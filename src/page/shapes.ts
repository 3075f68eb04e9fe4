import { group, Kind, motion, type Node, run, Trait, vertical } from "./material.ts";
import { share, Unit } from "./units.ts";

function rise(height: number): Node {
  return vertical(Kind.Rise, height);
}

function widest(nodes: readonly Node[]): number {
  return nodes.reduce((width, node) => Math.max(width, node.width), 0);
}

/** A node set in the middle of `width`, leaving the position where it was. */
function centred(node: Node, width: number): Node {
  return group([motion(share(width, 2) - share(node.width, 2)), node], 0);
}

/** `\l` and leaders: a character repeated over a length. A negative length draws leftwards in place. */
export function horizontalLine(length: number, glyph: Node): Node {
  const span = Math.abs(length);
  const parts = [motion(Math.min(length, 0))];
  const count = glyph.width > 0 ? Math.floor(span / glyph.width) : 0;
  const rest = span - count * glyph.width;
  if (count === 0) {
    if (glyph.width > 0) parts.push(motion(share(span - glyph.width, 2)), glyph);
  } else {
    if (rest > 0 && glyph.flags & Trait.OverlapsHorizontally) parts.push(group([glyph], rest));
    else parts.push(motion(rest));
    if (glyph.text.length === 1 && glyph.width === Unit.Column)
      parts.push(run(glyph.text.repeat(count), glyph.emphasis));
    else for (let n = 0; n < count; n++) parts.push(glyph);
  }
  return group(parts, Math.max(length, 0));
}

/** `\L`: a character repeated down from the next line, or up from this one. */
export function verticalLine(length: number, glyph: Node): Node {
  const count = Math.abs(length) / Unit.Line;
  const strike = group([glyph], 0);
  const step = rise(length < 0 ? -Unit.Line : Unit.Line);
  const overlaps = count > 0 && (glyph.flags & Trait.OverlapsVertically) !== 0;
  const parts: Node[] = [];
  for (let n = 0; n < count; n++) {
    if (length > 0) parts.push(step);
    if (overlaps && n === (length > 0 ? 0 : count - 1)) parts.push(strike);
    parts.push(strike);
    if (length < 0) parts.push(step);
  }
  return group(parts, glyph.width, length);
}

/** `\o`: characters struck over one another. */
export function overstrike(glyphs: readonly Node[]): Node {
  const width = widest(glyphs);
  return group(
    glyphs.map((glyph) => centred(glyph, width)),
    width,
  );
}

/** `\b`: characters piled from top to bottom about the line. */
export function pile(glyphs: readonly Node[]): Node {
  const width = widest(glyphs);
  const step = rise(Unit.Line);
  const top = rise(-Math.floor(glyphs.length / 2) * Unit.Line);
  return group([top, ...glyphs.flatMap((glyph) => [centred(glyph, width), step])], width);
}

/** `\D`: the level and upright lines of a figure, after the `sketch` of its others, and where it leaves off. */
export function figure(command: string, points: readonly number[], sketch?: Node): Node {
  let [x, y] = [0, 0];
  const parts: Node[] = sketch ? [sketch] : [];
  for (let n = 0; n < points.length; n += 2) {
    const [dx, dy] = [points[n], points[n + 1] ?? 0];
    if (command === "l" || command === "p") parts.push(vertical(Kind.Rule, dy, dx));
    x += dx;
    y += dy;
  }
  if (command === "p") parts.push(vertical(Kind.Rule, -y, -x));
  return group(parts, command === "f" ? 0 : x, command === "e" || command === "E" ? 0 : y);
}
