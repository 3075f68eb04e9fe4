// Reads what follows `box`, `line` and the other primitives.
import type { Pen, Point } from "../../tree/drawing.ts";
import type { Expressions } from "./expressions.ts";
import { type Lexer, PictureError } from "./lexer.ts";
import { type Corner, type Direction, directions, isDirection, origin, plus, type Text, type Type } from "./objects.ts";
import { leadingCorner, memberNames } from "./places.ts";
import type { State } from "./state.ts";

/** A step of a line: to a position, if it has one, and then on by a distance. */
export interface Segment {
  readonly to?: Point;
  by: Point;
}

/** The part of an object that `with` names. */
export interface Handle {
  readonly members: readonly string[];
  readonly corner?: Corner;
  /** A position in a block's own coordinates. */
  readonly position?: Point;
}

export class Attributes {
  width?: number;
  height?: number;
  radius?: number;
  from?: Point;
  at?: Point;
  handle?: Handle;
  slant?: Point;
  style: Pen["style"] = "solid";
  invisible = false;
  thickness?: number;
  shade?: number;
  outline?: string;
  shaded?: string;
  startHead = false;
  endHead = false;
  clockwise = false;
  same = false;
  aligned = false;
  readonly chops: number[] = [];
  readonly segments: Segment[] = [];
  /** The segment that `up` or `by` would add to. */
  open?: Segment;
  readonly texts: Text[] = [];

  constructor(
    readonly type: Type,
    public direction: Direction,
  ) {}
}

interface Reader {
  readonly lexer: Lexer;
  readonly values: Expressions;
  readonly state: State;
}

type Attribute = (object: Attributes, reader: Reader) => unknown;

function optional({ values }: Reader): number | undefined {
  return values.startsNumber() ? values.number() : undefined;
}

function extend(object: Attributes, by: Point): void {
  if (!object.open) {
    object.open = { by: origin };
    object.segments.push(object.open);
  }
  object.open.by = plus(object.open.by, by);
}

/** How far a line or move goes when it is given no length. */
export function usualLength({ type, direction }: Attributes, state: State): number {
  return state.style((type === "move" ? "move" : "line") + (directions[direction].y === 0 ? "wid" : "ht"));
}

function step(object: Attributes, length: number): void {
  extend(object, plus(origin, directions[object.direction], length));
}

function handle({ lexer, values }: Reader): Handle {
  const members = memberNames(lexer);
  const corner = leadingCorner(lexer);
  return corner || members.length > 0 ? { members, corner } : { members, position: values.position() };
}

function adjust(change: Partial<Text>): Attribute {
  return ({ texts }) => Object.assign(texts.at(-1) ?? {}, change);
}

function set(change: (reader: Reader, object: Attributes) => Partial<Attributes>): Attribute {
  return (object, reader) => Object.assign(object, change(reader, object));
}

function broken(style: Pen["style"]): Attribute {
  return (object, reader) => {
    object.style = style;
    optional(reader);
  };
}

/** Each key lists the spellings of one attribute. */
const table: Readonly<Record<string, Attribute>> = {
  "ht height": set(({ values }) => ({ height: values.number() })),
  "wid width": set(({ values }) => ({ width: values.number() })),
  "rad radius": set(({ values }) => ({ radius: values.number() })),
  "diam diameter": set(({ values }) => ({ radius: values.number() / 2 })),
  "thick thickness": set(({ values }) => ({ thickness: values.number() })),
  xslanted: set(({ values }, { slant }) => ({ slant: { x: values.number(), y: slant?.y ?? 0 } })),
  yslanted: set(({ values }, { slant }) => ({ slant: { x: slant?.x ?? 0, y: values.number() } })),
  from: set(({ values }) => ({ from: values.position() })),
  at: set(({ values }) => ({ at: values.position() })),
  with: set((reader) => ({ handle: handle(reader) })),
  to(object, { values }) {
    object.open = { to: values.position(), by: origin };
    object.segments.push(object.open);
  },
  by: (object, { values }) => extend(object, values.position()),
  chop: ({ chops }, reader) => chops.push(optional(reader) ?? reader.state.style("circlerad")),
  dotted: broken("dotted"),
  dashed: broken("dashed"),
  solid: set(() => ({ style: "solid" })),
  "invis invisible": set(() => ({ invisible: true })),
  "fill filled": set((reader) => ({ shade: optional(reader) ?? reader.state.style("fillval") })),
  "outline outlined": set(({ values }) => ({ outline: values.string() })),
  shaded: set(({ values }) => ({ shaded: values.string() })),
  "color colored colour coloured"(object, { values }) {
    object.outline = object.shaded = values.string();
  },
  "<-": set(() => ({ startHead: true })),
  "->": set(() => ({ endHead: true })),
  "<->": set(() => ({ startHead: true, endHead: true })),
  cw: set(() => ({ clockwise: true })),
  ccw: set(() => ({ clockwise: false })),
  same: set(() => ({ same: true })),
  aligned: set(() => ({ aligned: true })),
  ljust: adjust({ align: "start" }),
  rjust: adjust({ align: "end" }),
  "center centre": adjust({}),
  above: adjust({ drop: -0.5 }),
  below: adjust({ drop: 0.5 }),
};

const attributes = new Map(
  Object.entries(table).flatMap(([names, read]) => names.split(" ").map((name) => [name, read] as const)),
);

export function endsStatement(lexer: Lexer): boolean {
  const { kind } = lexer.peek();
  return kind === "end" || kind === "separator" || kind === "roff" || lexer.sees("}") || lexer.sees("]");
}

export function addText(object: Attributes, source: string, { lexer, state }: Reader): void {
  const { line, file } = lexer.peek();
  object.texts.push({ source, place: { line, file }, size: state.sizes[0], align: "middle", drop: 0 });
}

/** Reads one attribute into `object`. */
export function readAttribute(object: Attributes, reader: Reader): void {
  const { lexer, values, state } = reader;
  const token = lexer.peek();
  const attribute = attributes.get(token.text);
  if (values.startsString()) addText(object, values.string(), reader);
  else if (lexer.take("then")) {
    if (object.segments.length === 0) step(object, usualLength(object, state));
    object.open = undefined;
  } else if (attribute) {
    lexer.next();
    attribute(object, reader);
  } else if (isDirection(token.text)) {
    lexer.next();
    object.direction = token.text;
    step(object, optional(reader) ?? usualLength(object, state));
  } else if (values.startsNumber()) {
    const value = values.numberOrPosition();
    if (typeof value === "number") step(object, value);
    else extend(object, value);
  } else {
    lexer.next();
    throw new PictureError(`${token.text} is no attribute of an object, and no variable`, token);
  }
}
