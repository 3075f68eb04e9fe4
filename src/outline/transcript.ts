// Records what the formatter prints of a manual page, under the headings that its macros begin.
import type { Budget } from "../diagnostics/budget.ts";
import type { Position } from "../diagnostics/diagnostic.ts";
import type { Document } from "../document/format.ts";
import { locate } from "../input/locate.ts";
import type { Call } from "../input/source.ts";
import type { OutputLine } from "../page/destination.ts";
import { Kind, type Node } from "../page/material.ts";
import { Unit } from "../page/units.ts";

/** One output line. A tag and the text beside it are two, on one row. */
export interface Printed {
  readonly row: number;
  readonly indent: number;
  /** A gap made by a motion or a tab is so many tab characters. */
  readonly text: string;
}

export interface Part {
  /** 1 for a section, 2 for a subsection. */
  readonly level: 1 | 2;
  /** Undefined until the heading is printed. */
  title: string | undefined;
  readonly at: Position;
  readonly lines: Printed[];
}

const headings: Readonly<Record<string, readonly string[]>> = { man: ["SH", "SS"], mdoc: ["Sh", "Ss"] };

/** A greater indent comes from centring on a very long line. */
export const deepestIndent = 200;
/** A gap wider than this comes from centring or stretching on a very long line. */
const widestGap = 80;

function textOf(nodes: readonly Node[], budget: Budget): string {
  budget.spend(2 * nodes.length);
  let text = "";
  for (const { kind, width, detail, text: own } of nodes) {
    const columns = Math.round(width / Unit.Column);
    if (kind === Kind.Run || kind === Kind.Glyph || kind === Kind.Group)
      text += detail.parts ? textOf(detail.parts, budget) : own;
    else if (columns > 0)
      text += (kind === Kind.Motion && columns > 1 ? "\t" : " ").repeat(columns > widestGap ? 2 : columns);
  }
  // An overstruck character shows as its last stroke.
  return text.replace(/.[\b]/g, "");
}

export class Transcript {
  readonly parts: Part[] = [];
  /** The lines that were collected before the last heading, and so belong to the part before it. */
  private overdue = 0;
  private titleOnNextLine = false;

  /** Only the first `most` parts are kept. */
  constructor(
    private readonly document: Document,
    private readonly most = Number.POSITIVE_INFINITY,
  ) {
    document.roff.output.page.onLine = this.put.bind(this);
  }

  macro({ name, args }: Call): void {
    const level = (headings[this.document.packages.current ?? ""]?.indexOf(name) ?? -1) + 1;
    if ((level !== 1 && level !== 2) || (args.length === 0 && /[a-z]/.test(name))) return;
    const { input, output, filler } = this.document.roff;
    if (this.parts.length === this.most) output.page.onLine = undefined;
    if (!output.page.onLine) return;
    // A page's own .SH may call the package's.
    if (this.parts.at(-1)?.title === undefined) this.parts.pop();
    this.parts.push({ level, title: undefined, at: locate(input), lines: [] });
    this.overdue = filler.line.started && output.current === output.page ? 1 : 0;
    this.titleOnNextLine = args.length === 0;
  }

  private put({ nodes, width }: OutputLine): void {
    const { args, env, output, budget } = this.document.roff;
    if (args.request === "tl" && width === env.titleLength.value) return;
    const part = this.parts.at(this.overdue-- > 0 ? -2 : -1);
    if (!part) return;
    let first = 0;
    let indent = 0;
    for (; first < nodes.length && textOf([nodes[first]], budget).trim() === ""; first++) indent += nodes[first].width;
    const printed = textOf(nodes.slice(first), budget).trimEnd();
    budget.write(printed.length + 1);
    // A rule across the page is no text.
    const text = printed.length > widestGap / 2 && /^[_─]+$/.test(printed) ? "" : printed;
    if (part.title === undefined) {
      if (text !== "" || !this.titleOnNextLine) part.title = text.replace(/\s+/g, " ");
    } else if (text !== "") {
      const row = Math.round(output.page.position / Unit.Line);
      part.lines.push({ row, indent: Math.max(Math.round(indent / Unit.Column), 0), text });
    }
  }
}

/** The words of some lines, as one line. */
export function joined(lines: readonly Printed[]): string {
  return lines
    .map(({ text }) => text)
    .join(" ")
    .replace(/\s+/g, " ");
}
