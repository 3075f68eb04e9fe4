import type { Cell } from "./grid.ts";
import { blockName, registers, units, widthOf } from "./output.ts";
import { ruleBetween } from "./rules.ts";

/** The field delimiter and padding character, which set an entry against the tab stop at the end of its column. */
export const field = "\x02";
export const padding = "\x03";

function styled({ style, text }: Cell, content: string = text): string {
  const inFont = style.font ? `\\f[${style.font}]${content}\\f[\\n[3font]]` : content;
  return style.raised ? `\\v'-.5v'${inFont}\\v'.5v'` : inFont;
}

function text(cell: Cell): string {
  const start = units(registers.start(cell.left));
  const width = units(registers.width(cell));
  switch (cell.align) {
    case "l":
      return `\\h'|${start}'${styled(cell)}`;
    case "r":
      return `\\h'|${start}'${field}${padding}${styled(cell)}${field}`;
    case "c":
      return `\\h'|${start}'${field}${padding}${styled(cell)}${padding}${field}`;
    case "a":
      return `\\h'|${start}'\\h'${width}-${units(registers.subcolumn(cell))}/2u'${styled(cell)}`;
    case "n": {
      const whole = units(registers.whole(cell));
      const point = `${width}-${whole}-${units(registers.fraction(cell))}/2u+${whole}+${start}`;
      // An entry that is not measured starts at the alignment point.
      const lead = cell.style.zeroWidth ? "0" : widthOf(cell.text.slice(0, cell.point));
      return `\\h'|(${point}-${lead}u)'${styled(cell)}`;
    }
  }
}

/** The part of an output line that sets a cell other than a text block. */
export function setCell(cell: Cell): string {
  const start = `\\h'|${units(registers.start(cell.left))}'`;
  const width = units(registers.width(cell));
  switch (cell.kind) {
    case "text":
      return text(cell);
    case "rule":
      return ruleBetween(cell.left, cell.right + 1, []);
    case "short-rule":
      return `${start}\\D'l ${width} 0'`;
    case "repeat":
      return start + styled(cell, `\\l\\[3w]${width}\\&${cell.text}\\[3w]`);
    default:
      return "";
  }
}

/** The request that puts a tab stop at the end of each of `cells`. */
export function tabStops(cells: readonly Cell[]): string {
  return `.ta${cells.map((cell) => ` ${units(registers.end(cell.right))}`).join("")}`;
}

/** How far a text block stands from the left edge of the table. */
export function blockOffset(cell: Cell): string {
  const start = units(registers.start(cell.left));
  if (cell.align === "l") return start;
  const own = cell.align === "a" ? registers.subcolumn(cell) : `${blockName(cell)}w`;
  return `${units(registers.width(cell))}-${units(own)}${cell.align === "r" ? "" : "/2u"}+${start}`;
}
