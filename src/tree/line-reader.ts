// Reads the nodes of one output line into spans.
import type { Budget } from "../diagnostics/budget.ts";
import { fixedPitch, Gap, isInk, Kind, type Node, Setting } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { Emphasis } from "../terminal/writer.ts";
import { glyphText, overstruck } from "./characters.ts";
import type { Span } from "./pieces.ts";
import type { Announced } from "./roles.ts";
import type { Target } from "./tree.ts";

/** A wider gap comes from a line length that the tree does not have. */
const widestGap = 200;
/** A smaller motion only trims the place of an accent or a letter. */
const leastScript = 7;

/** The work of keeping a word and writing it later, beside its characters. */
const wordCost = 8;

/** The part of a line that belongs to one role. */
export interface Fragment {
  readonly spans: Span[];
  readonly first: number;
  readonly body: number;
  readonly end: number;
  readonly setting: number;
}

export class LineReader {
  /** What text is part of. It lasts from line to line. */
  link: Target | undefined = undefined;
  /** The spans of the fragment in hand. */
  spans: Span[] = [];
  private column = 0;
  private first = 0;
  private body = 0;
  /** The column after the last character. */
  private end = 0;
  /** A tab or a motion has been met since then. */
  private moved = false;
  /** The distance below the baseline. */
  private drop = 0;
  private setting = 0;
  private printed = false;
  /** The last span may not be added to. */
  private sealed = false;

  constructor(
    private readonly budget: Budget,
    private readonly announce: (announced: Announced) => void,
  ) {}

  read(nodes: readonly Node[]): void {
    this.column = this.body = this.end = this.setting = this.drop = 0;
    this.printed = false;
    this.readNodes(nodes);
  }

  /** Ends the fragment in hand; undefined when it is empty. */
  take(): Fragment | undefined {
    const { spans, first, body, end, setting } = this;
    if (spans.length === 0) return undefined;
    this.spans = [];
    return { spans, first, body, end, setting };
  }

  /** Keeps the text that follows in a span of its own. */
  seal(): void {
    this.sealed = true;
  }

  dropSpace(): void {
    this.end = this.column;
  }

  /** Adds what takes no room on the line, after any space that is due. */
  add(span: Span): void {
    this.catchUp();
    this.spans.push(span);
  }

  private readNodes(nodes: readonly Node[]): void {
    this.budget.spend(2 * nodes.length);
    for (const node of nodes) {
      const start = this.column;
      const { kind, detail } = node;
      if (kind === Kind.Role) this.announce(detail.payload as Announced);
      else if (kind === Kind.Setting) {
        // A line that was diverted has been set twice, and the inner setting knows its indent.
        this.setting |= node.flags;
        if (!this.printed && (node.flags & Setting.Filled || !(this.setting & Setting.Filled))) {
          this.body = start + detail.height / Unit.Column;
        }
      } else if (kind === Kind.Rise) this.drop += node.flags;
      else if (kind === Kind.Motion) this.moved ||= node.width > Unit.Column || (node.flags & Gap.Tab) !== 0;
      else if (isInk(node)) {
        if (!detail.parts) this.readText(node);
        else if (!isRule(detail.parts)) {
          this.budget.enter();
          this.readNodes(detail.parts);
          this.budget.leave();
        }
      }
      this.column = start + ((node.width / Unit.Column) | 0);
    }
  }

  private readText(node: Node): void {
    const code = (node.emphasis & fixedPitch) !== 0;
    let text = glyphText(node, code || !(this.setting & Setting.Filled));
    const last = this.spans[this.spans.length - 1];
    const width = (node.width / Unit.Column) | 0;
    if (
      last?.kind === "text" &&
      this.column === this.end - 1 &&
      width > 0 &&
      /[^\ud800-\udfff]$/.test(last.text.slice(-1))
    ) {
      const [over = ""] = text;
      last.text = last.text.slice(0, -1) + overstruck(last.text.slice(-1), over);
      text = text.slice(over.length);
    } else this.catchUp();
    this.end = this.column + width;
    this.moved = false;
    const bold = (node.emphasis & (Emphasis.Bold | Emphasis.Doubled)) !== 0;
    if (text !== "") this.append(text, bold, (node.emphasis & Emphasis.Underline) !== 0, code);
  }

  /** Starts the fragment, or adds the space that has been passed over. */
  private catchUp(): void {
    const columns = Math.min(this.column - this.end, widestGap);
    const last = this.spans[this.spans.length - 1];
    if (!last) this.first = this.column;
    else if (columns !== 0) {
      const link = last.link === this.link ? this.link : undefined;
      this.budget.write(Math.abs(columns));
      if (this.moved || columns < 0)
        this.spans.push({ kind: "gap", columns: Math.max(columns, 1), end: this.column, link });
      else if (last.kind === "text" && last.link === link && !this.sealed) last.text += " ".repeat(columns);
      else this.spans.push({ kind: "text", text: " ".repeat(columns), bold: false, italic: false, code: false, link });
    }
    this.end = this.column;
    this.printed = true;
  }

  private append(text: string, bold: boolean, italic: boolean, code: boolean): void {
    const { link, spans } = this;
    const last = spans[spans.length - 1];
    this.budget.write(text.length);
    this.budget.spend(wordCost + text.length);
    const { drop } = this;
    const script = Math.abs(drop) < leastScript || Math.abs(drop) >= Unit.Line ? undefined : drop < 0 ? "sup" : "sub";
    const alike = last?.kind === "text" && last.bold === bold && last.italic === italic && last.code === code;
    if (alike && last.script === script && last.link === link && !this.sealed) last.text += text;
    else spans.push({ kind: "text", text, bold, italic, code, script, link });
    this.sealed = false;
  }
}

/** Whether the parts are those of a line drawn with `\l`, which is ornament. */
function isRule(parts: readonly Node[]): boolean {
  return parts[0]?.kind === Kind.Motion && parts.length <= 3 && /^[_─‾]{2,}$/.test(parts[parts.length - 1].text);
}
