// What a macro written in TypeScript asks of the formatter. document/perform.ts carries it out.
import type { Adjust } from "../line/environment.ts";
import type { Announcement } from "../tree/roles.ts";

export enum Op {
  // These put something on the line, and so start the first page.
  Dummy,
  TransparentDummy,
  Guard,
  WordSpace,
  Tie,
  Motion,
  Link,
  Interrupt,

  EndLine,
  Font,
  Announce,
  Break,
  Space,
  NoSpace,
  Need,
  Fill,
  Adjust,
  Hyphenate,
  LineLength,
  Indent,
  IndentBy,
  Hang,
  FittedIndents,
  TabStops,
  TabsEvery,
  LineTabs,
  Call,
  Include,
}

/** The value that each operation takes. Lengths are in basic units. */
interface Values {
  [Op.Motion]: number;
  [Op.Link]: string;
  [Op.Font]: string;
  [Op.Announce]: Announcement;
  [Op.Need]: number;
  [Op.Fill]: boolean;
  [Op.Adjust]: Adjust;
  [Op.Hyphenate]: number;
  [Op.LineLength]: number;
  [Op.Indent]: number;
  [Op.IndentBy]: number;
  [Op.Hang]: number;
  [Op.TabStops]: readonly number[];
  [Op.TabsEvery]: number;
  [Op.LineTabs]: boolean;
  [Op.Call]: readonly [name: string, ...args: string[]];
  [Op.Include]: string;
}

export type Operation = {
  [Kind in Op]: { readonly op: Kind; readonly value: Kind extends keyof Values ? Values[Kind] : undefined };
}[Op];

/** A string is running text, such as an argument of the user's. It may hold escapes, and is never a control line. */
export type Instruction = Operation | string;

function bare(op: Exclude<Op, keyof Values>): Operation {
  return { op, value: undefined };
}

function taking<Kind extends keyof Values>(op: Kind): (value: Values[Kind]) => Operation {
  return (value) => ({ op, value }) as Operation;
}

/** `\&`: no sentence ends before it. */
export const DUMMY = bare(Op.Dummy);
/** `\)`: starts a line, and leaves the end of a sentence as it is. */
export const TRANSPARENT = bare(Op.TransparentDummy);
/** `\%`: the word that follows is not hyphenated. */
export const GUARD = bare(Op.Guard);
export const WORD_SPACE = bare(Op.WordSpace);
/** `\~`. */
export const TIE = bare(Op.Tie);
/** `\c`: the next input line continues the last word. */
export const INTERRUPT = bare(Op.Interrupt);
/** The end of an input line of text. */
export const END_LINE = bare(Op.EndLine);
export const BREAK = bare(Op.Break);
/** `.sp`: a break and a blank line. */
export const SPACE = bare(Op.Space);
export const NO_SPACE = bare(Op.NoSpace);
/** Says that indents are chosen for the window from here on, and are to be kept. */
export const FITTED_INDENTS = bare(Op.FittedIndents);

/** `\h`. */
export const moveRight = taking(Op.Motion);
/** Begins a link that a terminal can follow; an empty address ends it. */
export const link = taking(Op.Link);
/** A name, a position, or P for the previous font. */
export const font = taking(Op.Font);
export const announce = taking(Op.Announce);
/** `.ne`. */
export const need = taking(Op.Need);
/** `.fi` or `.nf`. */
export const fill = taking(Op.Fill);
export const adjust = taking(Op.Adjust);
/** `.hy`; 0 is `.nh`. */
export const hyphenate = taking(Op.Hyphenate);
export const lineLength = taking(Op.LineLength);
/** `.in N` and `.in ±N`. */
export const indent = taking(Op.Indent);
export const indentBy = taking(Op.IndentBy);
/** `.ti -N`: the next line stands out to the left. */
export const hang = taking(Op.Hang);
export const tabStops = taking(Op.TabStops);
export const tabsEvery = taking(Op.TabsEvery);
export const lineTabs = taking(Op.LineTabs);
/** `.so`. */
export const include = taking(Op.Include);

export function call(...macro: Values[Op.Call]): Operation {
  return { op: Op.Call, value: macro };
}
