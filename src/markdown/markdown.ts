// Writes a tree as GitHub's Markdown.
import { Body, spansOf } from "../html/body.ts";
import { element } from "../html/element.ts";
import { Anchors, type PageFinder, walk } from "../tree/anchors.ts";
import { plain, textOf } from "../tree/inlines.ts";
import { pageName } from "../tree/title.ts";
import type { Block, Cell, Inline, List, Listing, Paragraph, Row, Tree } from "../tree/tree.ts";
import { fenceFor } from "./escape.ts";
import { inline } from "./inline.ts";
import { tex } from "./tex.ts";

export function markdown(tree: Tree, findPage?: PageFinder): string {
  const writer = new Writer(new Anchors(tree, findPage));
  const { page } = tree;
  const title = page ? [plain(pageName(page))] : tree.title;
  const closing = [page?.source, page?.date].filter(Boolean).join(", ");
  const parts = [
    textOf(title) === "" ? "" : writer.heading(1, title),
    writer.inline(
      tree.authors.flatMap((author, index): Inline[] => (index > 0 ? [{ kind: "break" }, ...author] : author)),
    ),
    writer.blocks(tree.blocks),
    closing && `---\n\n${writer.inline([plain(closing)])}`,
    ...tree.notes.map((blocks, index) => hang(`[^${index + 1}]: `, writer.blocks(blocks), 4)),
  ];
  const text = parts.filter(Boolean).join("\n\n");
  return text && `${text}\n`;
}

/** Puts a mark before the first line, and indents the others. */
function hang(mark: string, text: string, indent = mark.length): string {
  return text === "" ? mark.trimEnd() : mark + text.replace(/\n(?=[^\n])/g, `\n${" ".repeat(indent)}`);
}

function fenced(lines: readonly string[], language = ""): string {
  const text = lines.join("\n");
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

function isText(block: Block): block is Paragraph {
  return block.kind === "paragraph";
}

class Writer {
  constructor(private readonly anchors: Anchors) {}

  inline(content: readonly Inline[], lineBreak?: string): string {
    return inline(content, this.anchors, lineBreak);
  }

  heading(level: number, content: readonly Inline[]): string {
    return `${"#".repeat(Math.min(level, 6))} ${this.inline(content, " ").replace(/(^| )(#+)$/, "$1\\$2")}`;
  }

  blocks(blocks: readonly Block[]): string {
    // Markdown has no plain indent.
    const flat = (all: readonly Block[]): Block[] =>
      all.flatMap((block) => (block.kind === "quote" && !block.quoted ? flat(block.blocks) : [block]));
    let other = false;
    const parts = flat(blocks).map((block, index, all) => {
      // Neighbouring lists are one list unless their marks differ.
      const before = all[index - 1];
      other =
        block.kind === "list" &&
        before?.kind === "list" &&
        (before.marks === "numbers") === (block.marks === "numbers") &&
        !other;
      return this.block(block, other);
    });
    return parts.filter(Boolean).join("\n\n");
  }

  private block(block: Block, otherMarks: boolean): string {
    switch (block.kind) {
      case "heading":
        return this.heading((this.anchors.headings.get(block)?.level ?? block.level) + 1, block.content);
      case "paragraph": {
        const id = block.work === undefined ? undefined : this.anchors.ofWork(block.work);
        return (id ? element("a", "", { id }) : "") + this.inline(block.content);
      }
      case "listing":
        return this.listing(block);
      case "list":
        return this.list(block, otherMarks);
      case "quote":
        return this.blocks(block.blocks)
          .replace(/^(?=.)/gm, "> ")
          .replace(/^$/gm, ">");
      case "table":
        return this.table(block.rows);
      case "equation": {
        const label = block.label.replace(/^\((.*)\)$/, "$1");
        const tagged = /^[\w. ]+$/.test(label) && !label.includes("_");
        const math = `$$\n${tex(block.formula)}${tagged ? ` \\tag{${label}}` : ""}\n$$`;
        return tagged || label === "" ? math : `${math}\n\n${this.inline([plain(block.label)])}`;
      }
      case "figure":
        return fenced(block.lines, "text");
    }
  }

  /** A fence cannot hold a footnote's call, which then follows it. */
  private listing({ lines }: Listing): string {
    const calls = this.inline(lines.flat().filter(({ kind }) => kind === "note"));
    return fenced(lines.map(textOf)) + (calls && `\n\n${calls}`);
  }

  private list({ marks, start, items }: List, otherMarks: boolean): string {
    const texts = items.map(({ terms, blocks }, index) => {
      const mark = marks === "numbers" ? `${start + index}${otherMarks ? ")" : "."} ` : otherMarks ? "* " : "- ";
      if (marks !== "terms") return hang(mark, this.blocks(blocks));
      const head = terms.flatMap((term, count): Inline[] => (count > 0 ? [{ kind: "break" }, ...term] : term));
      return hang(mark, [this.inline(head), this.blocks(blocks)].filter(Boolean).join("\n\n"));
    });
    return texts.join(texts.some((text) => text.includes("\n\n")) ? "\n\n" : "\n");
  }

  private table(rows: readonly Row[]): string {
    const cells = rows.flatMap((row) => row.cells);
    if (cells.length === 0) return "";
    if (cells.some(({ columns, rows, blocks }) => columns > 1 || rows > 1 || !blocks.every(isText)))
      return this.htmlTable(rows);
    const count = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
    const line = (texts: readonly string[]): string =>
      `|${Array.from({ length: count }, (_, index) => (texts[index] ? ` ${texts[index]} |` : " |")).join("")}`;
    const written = rows.map((row) => line(row.cells.map((cell) => this.pipeCell(cell))));
    const aligned = (rows.find(({ heading }) => !heading) ?? rows[0]).cells;
    const rule = Array.from(
      { length: count },
      (_, index) => ({ left: "---", centre: ":-:", right: "--:" })[aligned[index]?.align ?? "left"],
    );
    // A pipe table must have a heading row, even an empty one.
    const head = rows[0].heading ? written.shift() : line([]);
    return [head, line(rule), ...written].join("\n");
  }

  private pipeCell({ blocks }: Cell): string {
    const texts = blocks.filter(isText).map(({ content }) => this.inline(content, "<br>"));
    return texts.join("<br>").replaceAll("|", "\\|");
  }

  private htmlTable(rows: readonly Row[]): string {
    const body = new Body(this.anchors, 0);
    const hasOnlyText = (content: readonly Inline[]): boolean =>
      content.every(({ kind }) => kind !== "note" && kind !== "math");
    const lines = rows.map(({ heading, cells }) => {
      const written = cells.map((cell) => {
        const { blocks } = cell;
        const simple = [...walk(blocks)].every((block) => isText(block) && hasOnlyText(block.content));
        // Markdown is read inside HTML only between blank lines.
        const content = simple
          ? blocks
              .filter(isText)
              .map((block) => body.inline(block.content))
              .join("<br>")
          : `\n\n${this.blocks(blocks)}\n\n`;
        const align = { left: undefined, centre: "center", right: "right" }[cell.align];
        return element(heading ? "th" : "td", content, { ...spansOf(cell), align });
      });
      return element("tr", written.join(""));
    });
    return element("table", `\n${lines.join("\n")}\n`);
  }
}
