// Writes a tree as one page of HTML, with no script and nothing to fetch.
import { Anchors, type PageFinder } from "../tree/anchors.ts";
import { textOf } from "../tree/inlines.ts";
import { pageName } from "../tree/title.ts";
import type { Tree } from "../tree/tree.ts";
import { Body } from "./body.ts";
import { element } from "./element.ts";
import { escapeHtml } from "./escape.ts";
import { style } from "./style.ts";

export interface HtmlOptions {
  /** The title of a document that has none. */
  readonly name: string;
  /** A language tag, such as "en". */
  readonly language: string;
  /** The body alone. */
  readonly fragment?: boolean;
  readonly findPage?: PageFinder;
  /** The address of the site's index. */
  readonly index?: string;
}

/** Fewer headings need no table of contents. */
const fewestListed = 2;
const deepestListed = 2;

export function html(tree: Tree, { name, language, fragment, findPage, index }: HtmlOptions): string {
  const anchors = new Anchors(tree, findPage);
  const body = new Body(anchors, tree.notes.length);
  const { page } = tree;
  const ownTitle = page ? pageName(page) : textOf(tree.title);
  const heading = page || !ownTitle ? escapeHtml(ownTitle || name) : body.inline(tree.title);
  const bylines = page?.volume ? [escapeHtml(page.volume)] : tree.authors.map((author) => body.inline(author));
  const header = element("header", [element("h1", heading), ...bylines.map((line) => element("p", line))].join("\n"));
  const text = [body.blocks(tree.blocks), tree.notes.length > 0 ? body.footnotes(tree.notes) : ""];
  const closing = [page?.source ?? "", page?.date ?? ""].filter(Boolean).map(escapeHtml);
  if (index !== undefined) closing.push(element("a", "Index", { href: index }));
  const footer = closing.length > 0 ? element("footer", closing.join(" · ")) : "";
  if (fragment) return joined([ownTitle || bylines.length > 0 ? header : "", ...text, footer]);
  return wholePage(ownTitle || name, language, [
    header,
    contents(anchors),
    element("main", `\n${joined(text)}`),
    footer,
  ]);
}

function joined(parts: readonly string[]): string {
  return parts.map((part) => part && `${part}\n`).join("");
}

/** `parts` are HTML. */
function wholePage(title: string, language: string, parts: readonly string[]): string {
  return joined([
    "<!DOCTYPE html>",
    `<html lang="${escapeHtml(language)}">`,
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    element("title", escapeHtml(title.replace(/\s+/g, " "))),
    element("style", style),
    "</head>",
    "<body>",
    ...parts,
    "</body>",
    "</html>",
  ]);
}

/** Beside the text in a wide window, and folded above it in a narrow one. A style sheet cannot unfold one list. */
function contents({ headings }: Anchors): string {
  const sections: { link: string; below: string[] }[] = [];
  for (const [{ content }, { level, anchor }] of headings) {
    const link = element("a", escapeHtml(textOf(content).replace(/\s+/g, " ") || anchor), { href: `#${anchor}` });
    if (level === 1) sections.push({ link, below: [] });
    else if (level <= deepestListed) sections[sections.length - 1].below.push(element("li", link));
  }
  if (headings.size < fewestListed) return "";
  const items = sections.map(({ link, below }) =>
    element("li", link + (below.length > 0 ? element("ul", below.join("")) : "")),
  );
  const list = element("ul", `\n${joined(items)}`);
  const folded = element("nav", element("details", element("summary", "Contents") + list), {
    "aria-label": "Contents",
  });
  return `${folded}\n${element("nav", list, { class: "wide", "aria-label": "Sections" })}`;
}
