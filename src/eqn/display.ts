// Places a stacked equation on the line: centred or flush left, lined up with the one before, and with its number.
import type { Engine } from "../language/engine.ts";
import { Kind, wordSpace } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { type Block, compose, heightOf, type Placed, paint } from "./block.ts";
import type { Expression } from "./model.ts";
import { Stacker } from "./stacked.ts";
import { type Lines, setTerms, type Term } from "./wrap.ts";

export interface Display {
  readonly equation: Expression;
  /** Its one-line form as roff text, cut at each place where a line may end. */
  readonly words: readonly string[];
  /** Where the macro package wants it. If none says, it is flush left, and one that takes one row runs in the text. */
  readonly place: "centre" | "left" | undefined;
  /** Its number, as roff text. */
  readonly label: string;
  /** Nothing else sets it off from the text around it. */
  readonly bare: boolean;
}

/** What a series of displays shares: the column of the last `mark`. */
export interface Series {
  mark: number | undefined;
}

/** The least space before a number. */
const labelGap = 2;
/** A longer equation in running text may be broken. */
const shortEquation = 24;
const stepsPerRow = 40;

export function setDisplay(display: Display, series: Series, engine: Engine): void {
  const stacker = new Stacker(engine);
  const room = Math.max(Math.floor(engine.room() / Unit.Column), 1);
  const label = stacker.text(display.label);
  const lines = fitted(display, stacker, series, room) ?? folded(display.words, stacker, room, engine);
  const x = indent(lines, display.place === "centre", series, room, label.width);
  const parts: Placed[] = [{ block: lines.block, x, y: 0 }];
  if (label.width > 0) {
    const isClear = x + lines.end.x + labelGap + label.width <= room;
    parts.push({ block: label, x: Math.max(room - label.width, 0), y: isClear ? lines.end.y : lines.block.below + 1 });
  }
  print(compose(parts, display.place === "centre" ? room : 0), display, engine);
}

/** An equation that lines up is broken to stay under the mark, if that leaves it most of the line. */
function fitted({ equation }: Display, stacker: Stacker, { mark }: Series, room: number): Lines | undefined {
  const lines = stacker.fit(equation, room);
  if (lines?.anchor?.name !== "lineup" || mark === undefined) return lines;
  const shift = mark - lines.anchor.x;
  const isPushedOut = shift + lines.block.width > room && shift <= room / 3;
  return (isPushedOut && stacker.fit(equation, room - shift)) || lines;
}

/** The one-line form, on as many lines as it needs. */
function folded(words: readonly string[], stacker: Stacker, room: number, engine: Engine): Lines {
  const terms = words.map((word, index): Term => {
    return { block: stacker.text(word), left: "word", right: "word", space: index > 0 ? 1 : 0 };
  });
  const longest = terms.reduce((most, { block }) => Math.max(most, block.width + labelGap), room);
  return setTerms(terms, longest, (steps) => engine.spend(steps));
}

function indent({ block, anchor, end }: Lines, centred: boolean, series: Series, room: number, label: number): number {
  let x = centred ? (room >> 1) - (block.width >> 1) : 0;
  const linesUp = anchor?.name === "lineup" && series.mark !== undefined;
  if (linesUp) x = (series.mark ?? 0) - anchor.x;
  // It moves left to share a line with its number.
  else if (label > 0 && end.x + labelGap + label <= room) x = Math.min(x, room - label - labelGap - end.x);
  x = Math.max(Math.min(x, room - block.width), 0);
  if (anchor?.name === "mark") series.mark = x + anchor.x;
  return x;
}

function print(block: Block, { place, label, bare }: Display, engine: Engine): void {
  engine.spend(heightOf(block) * (stepsPerRow + block.width));
  const rows = paint(block);
  const isFilling = engine.register(".u") === 1;
  if (place === undefined && label === "" && rows.length === 1) {
    const mayBreak = isFilling && block.width > shortEquation;
    engine.put(
      rows[0].map((node) => (mayBreak && node.kind === Kind.Motion && node.width === Unit.Column ? wordSpace : node)),
    );
  } else engine.print(bare && isFilling && rows.length > 1 ? [[], ...rows, []] : rows);
}
