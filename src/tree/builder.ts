// Listens to the formatter, and records its roles and lines for blocks.ts to nest.
import type { Budget } from "../diagnostics/budget.ts";
import type { Position } from "../diagnostics/diagnostic.ts";
import { type Node, Setting } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { blocksOf } from "./blocks.ts";
import { Footnotes } from "./footnotes.ts";
import { inlinesOf, inlinesOfHeading } from "./inlines.ts";
import { LineReader } from "./line-reader.ts";
import { type Line, lineText, type Passage, type Piece, type Span } from "./pieces.ts";
import type { Announced, Announcement, Listener, Role } from "./roles.ts";
import type { Block, Inline, PageTitle, Table, Target, Tree } from "./tree.ts";
import { inferTitle, withImpliedRoles } from "./unmarked.ts";

/** What a line or a cell weighs against the memory limit, beside its text. */
const pieceSize = 16;
/** The work of nesting and writing a piece, which is done after the limits have had their say. */
const pieceCost = 80;
/** How much longer an equation or a picture is as markup than as text. */
const markupFactor = 4;
/** Tables and notes inside one another beyond this depth are read as plain text. */
const deepestFlow = 16;

/** A stream of text: the document's, or that of something inside it. */
interface Flow {
  readonly role: "document" | "note" | "furniture" | "table";
  pieces: Piece[];
  passage: Passage | undefined;
  space: number;
  fresh: boolean;
  /** Called when the flow ends. */
  close(): void;
  table?: Table;
}

function flow(role: Flow["role"], close: () => void): Flow {
  return { role, pieces: [], passage: undefined, space: 0, fresh: true, close };
}

export class TreeBuilder implements Listener {
  listening = true;
  private budget!: Budget;
  private reader!: LineReader;
  private readonly flows = [flow("document", () => {})];
  private readonly footnotes = new Footnotes();
  private page: PageTitle | undefined = undefined;
  private place: Position = { file: "", line: 1, column: 1 };
  /** The index of the first span of an open mark. */
  private markStart = -1;
  private linkHasText = false;
  private headings = 0;

  /** `enough` is asked after each heading, with its text and the number of headings before it. */
  constructor(private readonly enough?: (title: string, count: number) => boolean) {}

  start(budget: Budget): void {
    this.budget = budget;
    this.reader = new LineReader(budget, this.announce.bind(this));
  }

  line(nodes: readonly Node[]): void {
    this.reader.read(nodes);
    const { flow } = this;
    if (this.endLine()) {
      if (flow.passage?.oneLine) this.endPassage();
    } else if (!flow.fresh && nodes.every(({ width, detail }) => width === 0 || !detail.parts)) flow.space++;
  }

  space(distance: number): void {
    this.flow.space += distance / Unit.Line;
  }

  announce({ announcement, place, indent }: Announced): void {
    if (announcement.role === "end") this.end(announcement.of);
    else if ("args" in announcement) this.begin(announcement.role, announcement.args, place);
    else this.model(announcement, place, indent / Unit.Column);
  }

  finish(): Tree {
    this.budget.reprieve();
    while (this.flows.length > 1) this.leave(this.flow.role);
    const { pieces } = this.flow;
    if (!this.page) inferTitle(pieces);
    const front = (role: Passage["role"]): Line[] =>
      pieces.filter((piece): piece is Line => piece.kind === "line" && piece.passage?.role === role);
    const titles = front("title");
    // Only the first title is the document's; a cover sheet repeats it, and a book has one for each part.
    const title = titles.filter(({ passage }) => passage === titles[0].passage);
    const authors = new Map(
      front("author")
        .map((line) => [lineText(line), line] as const)
        .reverse(),
    );
    const shown = new Set(title.map(lineText));
    const body = pieces.filter(
      (piece) =>
        piece.kind !== "line" ||
        !(piece.passage?.role === "author" || (piece.passage?.role === "title" && shown.has(lineText(piece)))),
    );
    return {
      page: this.page,
      title: inlinesOfHeading(title),
      authors: front("author").flatMap((line): Inline[][] =>
        authors.get(lineText(line)) === line ? [inlinesOf([line], " ")] : [],
      ),
      blocks: blocksOf(this.page ? body : withImpliedRoles(body)),
      notes: this.footnotes.texts.map(blocksOf),
    };
  }

  private get flow(): Flow {
    return this.flows[this.flows.length - 1];
  }

  private begin(role: Role, args: readonly string[], place: Position): void {
    const [first = "", second = "", date = "", source = "", volume = ""] = args;
    switch (role) {
      case "page":
        this.page ??= { name: first, section: second, date, source, volume };
        break;
      case "link":
        this.openLink({ to: "address", address: first });
        break;
      case "reference":
        this.openLink({ to: "page", name: first, section: second });
        break;
      case "section-link":
        this.openLink({ to: "section", title: args.join(" ") });
        break;
      case "citation":
        this.openLink({ to: "work", id: first });
        break;
      case "joint":
        this.reader.dropSpace();
        break;
      case "mark":
        this.reader.seal();
        this.markStart = this.reader.spans.length;
        break;
      case "note-call":
        if (this.flow.role !== "furniture") this.footnotes.call(first, second, this.latestSpans());
        break;
      case "note":
        this.endLine();
        if (!this.footnotes.isCalled(first)) this.footnotes.call(first, "", this.latestSpans());
        this.enterNote(first);
        break;
      case "furniture":
        this.enter(flow(role, () => {}));
        break;
      default:
        this.endPassage();
        this.place = place;
        if (role === "list" || role === "listing" || role === "quote") this.push({ kind: "begin", role });
        else if (role !== "paragraph") this.flow.passage = { role, argument: first, place, oneLine: second === "line" };
    }
  }

  private end(role: Role | "table"): void {
    if (role === "link" || role === "reference" || role === "section-link" || role === "citation") this.closeLink();
    else if (role === "mark") this.endMark();
    else if (role === "note" || role === "furniture" || role === "table") this.leave(role);
    else if (role === "list" || role === "listing" || role === "quote") {
      this.endPassage();
      this.push({ kind: "end", role });
    } else if (this.flow.passage?.role === role) this.endPassage();
  }

  private model(model: Exclude<Announcement, { role: Role | "end" }>, place: Position, indent: number): void {
    if ("formula" in model) this.budget.write(markupFactor * model.text.length);
    else if (model.role === "figure") this.budget.write(markupFactor * model.lines.join("\n").length);
    if (model.role === "math") {
      this.reader.add({ kind: "math", formula: model.formula, text: model.text });
      return;
    }
    this.endPassage();
    this.place = place;
    const { table } = this.flow;
    const add = (block: Block): void => this.push({ kind: "block", block, indent });
    const placed = { place, spaced: true };
    if (model.role === "equation")
      add({ kind: "equation", formula: model.formula, text: model.text, label: model.label, ...placed });
    else if (model.role === "figure") add({ kind: "figure", lines: model.lines, drawing: model.drawing, ...placed });
    else if (model.role === "table") {
      const block: Table = { kind: "table", rows: [], ...placed };
      const inner = { ...flow("table", () => this.endCell(inner)), table: block };
      add(block);
      this.enter(inner);
    } else if (table) {
      this.endCell(this.flow);
      this.budget.hold(pieceSize);
      this.budget.spend(pieceCost);
      if (model.role === "row") table.rows.push({ heading: model.heading, cells: [] });
      else table.rows.at(-1)?.cells.push({ blocks: [], columns: model.columns, rows: model.rows, align: model.align });
    }
  }

  /** Text between rows, which is in no cell, goes to the cell before it or to the first. */
  private endCell(within: Flow): void {
    const rows = within.table?.rows ?? [];
    const cell = rows.at(-1)?.cells.at(-1) ?? rows.at(-2)?.cells.at(-1);
    if (!cell || within.pieces.length === 0) return;
    for (const piece of within.pieces) if (piece.kind === "line") piece.centred = false;
    const lines = within.pieces.filter((piece) => piece.kind === "line");
    // An entry is one unfilled line, and no listing.
    if (within.pieces.length === 1 && lines.length === 1) lines[0].filled = true;
    cell.blocks = cell.blocks.concat(blocksOf(within.pieces));
    within.pieces = [];
  }

  private enterNote(number: string): void {
    const inner = flow("note", () => this.footnotes.store(number, inner.pieces));
    this.enter(inner);
  }

  private enter(inner: Flow): void {
    this.endLine();
    if (this.flows.length < deepestFlow) this.flows.push(inner);
  }

  /** Ends the innermost flow of a role, and any that are still open inside it. */
  private leave(role: Flow["role"]): void {
    const index = this.flows.findLastIndex((each) => each.role === role);
    if (index < 1) return;
    this.endLine();
    for (const inner of this.flows.splice(index).reverse()) inner.close();
    if (role === "table") this.flow.fresh = true;
  }

  private openLink(target: Target): void {
    this.closeLink();
    this.reader.link = target;
    this.linkHasText = false;
  }

  private closeLink(): void {
    const { reader } = this;
    const { link } = reader;
    if (link?.to === "address" && !this.linkHasText && reader.spans.at(-1)?.link !== link) {
      const span: Span = {
        kind: "text",
        text: link.address.replace(/^mailto:/, ""),
        bold: false,
        italic: false,
        code: false,
        link,
      };
      reader.add(span);
    }
    reader.link = undefined;
  }

  private endMark(): void {
    const { reader, flow, markStart } = this;
    this.markStart = -1;
    if (markStart < 0) return;
    reader.seal();
    const opensNote = flow.role === "note" && markStart === 0 && !flow.pieces.some(({ kind }) => kind === "line");
    if (opensNote) reader.spans.length = 0;
    else if (flow.role !== "furniture") {
      this.footnotes.mark(
        reader.spans.slice(markStart).filter((span) => span.kind === "text" && span.text.trim() !== ""),
      );
    }
  }

  /** Where a footnote's call goes: in the line in hand, or else at the end of the last one. */
  private latestSpans(): Span[] {
    const last = this.flow.pieces.findLast((piece) => piece.kind === "line");
    this.reader.seal();
    return this.reader.spans.length > 0 || !last ? this.reader.spans : last.spans;
  }

  private endPassage(): void {
    this.endLine();
    const { flow } = this;
    const last = flow.pieces.at(-1);
    if (this.enough && flow.passage?.role === "heading" && last?.kind === "line" && last.passage === flow.passage) {
      this.listening &&= !this.enough(lineText(last), this.headings++);
    }
    flow.passage = undefined;
    flow.fresh = true;
  }

  /** Records the text in hand as a line. False when there is none. */
  private endLine(): boolean {
    const fragment = this.reader.take();
    if (!fragment) return false;
    const { flow, place } = this;
    const { spans, first, body, end, setting } = fragment;
    const filled = (setting & Setting.Filled) !== 0;
    const centred = (setting & (Setting.Centred | Setting.Title)) !== 0;
    const { space, fresh, passage } = flow;
    this.linkHasText ||= spans[spans.length - 1].link === this.reader.link;
    this.markStart = Math.min(this.markStart, 0);
    this.budget.hold(4 * spans.length);
    // A link over several lines is written for each.
    if (this.reader.link) this.budget.write(Object.values(this.reader.link).join("").length);
    this.push({ kind: "line", spans, first, body, end, filled, centred, space, fresh, passage, place });
    flow.space = 0;
    flow.fresh = false;
    return true;
  }

  private push(piece: Piece): void {
    this.budget.hold(pieceSize);
    this.budget.spend(pieceCost);
    this.flow.pieces.push(piece);
  }
}
