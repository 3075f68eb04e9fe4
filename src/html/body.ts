// Writes blocks and inline content as HTML.
import type { Anchors } from "../tree/anchors.ts";
import { resolveLink } from "../tree/destination.ts";
import { textOf } from "../tree/inlines.ts";
import type { Block, Cell, Inline, Item, List, Paragraph, Row, Text } from "../tree/tree.ts";
import { element } from "./element.ts";
import { escapeHtml } from "./escape.ts";
import { mathml } from "./mathml.ts";
import { svg } from "./svg.ts";

/** The attributes that give a cell its spans. */
export function spansOf({ columns, rows }: Cell): Record<string, number | undefined> {
  return { colspan: columns > 1 ? columns : undefined, rowspan: rows > 1 ? rows : undefined };
}

function lines(parts: readonly string[]): string {
  return `\n${parts.join("\n")}\n`;
}

function text(item: Text, listed: boolean): string {
  let html = escapeHtml(listed ? item.text : item.text.replace(/ {2,}/g, " "));
  if (item.code && !listed) html = `<code>${html}</code>`;
  if (item.script) html = element(item.script, html);
  if (item.italic) html = `<i>${html}</i>`;
  return item.bold ? `<b>${html}</b>` : html;
}

export class Body {
  private readonly notes: { anchor: string; call: string; called: boolean }[];
  private readonly worksWritten = new Set<string>();

  constructor(
    private readonly anchors: Anchors,
    noteCount: number,
  ) {
    this.notes = Array.from({ length: noteCount }, (_, index) => ({
      anchor: anchors.unique(`note-${index + 1}`),
      call: anchors.unique(`call-${index + 1}`),
      called: false,
    }));
  }

  blocks(blocks: readonly Block[]): string {
    return blocks.map((block, index) => this.block(block, blocks[index - 1])).join("\n");
  }

  /** In a listing, spaces count. */
  inline(content: readonly Inline[], listed = false): string {
    let html = "";
    for (const item of content) {
      if (item.kind === "text") html += text(item, listed);
      else if (item.kind === "break") html += "<br>\n";
      else if (item.kind === "math") html += mathml(item.formula, false);
      else if (item.kind === "note") html += this.noteCall(item.index);
      else {
        const { href, content: shown } = resolveLink(item, this.anchors);
        html += href === undefined ? this.inline(shown, listed) : element("a", this.inline(shown, listed), { href });
      }
    }
    return html;
  }

  footnotes(notes: readonly Block[][]): string {
    const items = notes.map((blocks, index) => {
      const { anchor, call, called } = this.notes[index];
      const back = called
        ? ` ${element("a", "↩", { href: `#${call}`, "aria-label": `Back to call ${index + 1}` })}`
        : "";
      const html = this.blocks(blocks);
      return element("li", html.endsWith("</p>") ? `${html.slice(0, -4)}${back}</p>` : html + back, { id: anchor });
    });
    return element("section", element("ol", lines(items)), { class: "notes", "aria-label": "Footnotes" });
  }

  private block(block: Block, before: Block | undefined): string {
    switch (block.kind) {
      case "heading": {
        const known = this.anchors.headings.get(block);
        if (!known) return element("p", element("b", this.inline(block.content)));
        return element(`h${Math.min(known.level + 1, 6)}`, this.anchored(block.content, known.anchor), {
          id: known.anchor,
        });
      }
      case "paragraph":
        return this.paragraph(block, !block.spaced && before?.kind === "paragraph" && before.style === "hanging");
      case "listing":
        // What scrolls must be within reach of the keyboard.
        return element("pre", block.lines.map((line) => this.inline(line, true)).join("\n"), { tabindex: 0 });
      case "list":
        return this.list(block);
      case "quote":
        return element(block.quoted ? "blockquote" : "div", lines([this.blocks(block.blocks)]), {
          class: block.quoted ? undefined : "indent",
        });
      case "table":
        return element("div", element("table", this.rows(block.rows)), { class: "table", tabindex: 0 });
      case "equation": {
        const label = block.label && element("span", escapeHtml(block.label));
        return element("div", mathml(block.formula, true) + label, { class: "equation", tabindex: 0 });
      }
      case "figure":
        if (block.drawing) return element("figure", svg(block.drawing));
        return element("figure", element("pre", escapeHtml(block.lines.join("\n")), { tabindex: 0 }));
    }
  }

  private paragraph({ content, style, work }: Paragraph, tight: boolean): string {
    const id = work === undefined || this.worksWritten.has(work) ? undefined : this.anchors.ofWork(work);
    if (work !== undefined) this.worksWritten.add(work);
    const classes = [style === "plain" ? "" : style, tight ? "tight" : ""].join(" ").trim();
    return element("p", this.inline(content), { id, class: classes || undefined });
  }

  /** A lone paragraph needs no element of its own. */
  private contents(blocks: readonly Block[], bare = true): string {
    const [first] = blocks;
    const lone = bare && blocks.length === 1 && first.kind === "paragraph" && first.work === undefined;
    return lone ? this.inline(first.content) : this.blocks(blocks);
  }

  private list({ marks, start, items }: List): string {
    if (marks === "terms") return element("dl", lines(items.map((item) => this.definition(item))));
    const tight = items.slice(1).every(({ spaced }) => !spaced);
    const html = lines(items.map(({ blocks }) => element("li", this.contents(blocks, tight))));
    return marks === "bullets" ? element("ul", html) : element("ol", html, { start: start === 1 ? undefined : start });
  }

  private definition({ terms, blocks, spaced }: Item): string {
    const heads = terms.map((term) => {
      const [id, ...others] = this.anchors.ofTerm(textOf(term));
      const html = others.map((other) => element("span", "", { id: other })).join("") + this.anchored(term, id);
      return element("dt", html, { id, class: spaced ? undefined : "tight" });
    });
    return `${heads.join("\n")}\n${element("dd", this.contents(blocks))}`;
  }

  /** Text that links to its own place, unless it has links of its own. */
  private anchored(content: readonly Inline[], anchor: string): string {
    const html = this.inline(content);
    return html.includes("<a ") ? html : element("a", html, { class: "self", href: `#${anchor}` });
  }

  private rows(rows: readonly Row[]): string {
    let head = rows.findIndex(({ heading }) => !heading);
    // A span cannot reach out of the head.
    if (rows.slice(0, head).some(({ cells }, row) => cells.some((cell) => row + cell.rows > head))) head = 0;
    const html = rows.map(({ heading, cells }) =>
      element("tr", cells.map((cell) => this.cell(cell, heading)).join("")),
    );
    const part = (name: string, inside: string[]): string => (inside.length > 0 ? element(name, lines(inside)) : "");
    return part("thead", html.slice(0, Math.max(head, 0))) + part("tbody", html.slice(Math.max(head, 0)));
  }

  private cell(cell: Cell, heading: boolean): string {
    const align = { left: undefined, centre: "centred", right: "right" }[cell.align];
    const name = heading && cell.blocks.length > 0 ? "th" : "td";
    return element(name, this.contents(cell.blocks), { ...spansOf(cell), class: align });
  }

  private noteCall(index: number): string {
    const note = this.notes[index];
    const id = note.called ? undefined : note.call;
    note.called = true;
    return element("sup", element("a", `${index + 1}`, { id, href: `#${note.anchor}` }));
  }
}
