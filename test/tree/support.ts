import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { math } from "micromark-extension-math";
import { parseFragment } from "parse5";
import { run } from "../support.ts";

export const page = (...body) => [".TH FROB 1", ".SH TEXT", ...body];

/** The HTML of a document's body, on one line and without the attributes that only a browser needs. */
export function html(input, options = {}) {
  return run(input, { device: "html", fragment: true, ...options })
    .output.replace(/<header>.*<\/header>\n|<h2 id="text">.*?<\/h2>\n/gs, "")
    .replace(/<a class="self"[^>]*>(.*?)<\/a>/g, "$1")
    .replace(/ (?:tabindex="0"|class="tight")/g, "")
    .replace(/(?<=>)\n+(?=<)/g, "")
    .trim();
}

export function markdown(input, options = {}) {
  return run(input, { device: "markdown", ...options })
    .output.replace(/^# FROB\(1\)\n\n## TEXT\n\n/, "")
    .trim();
}

/** Markdown as GitHub reads it. */
export function readMarkdown(text) {
  return micromark(text, { allowDangerousHtml: true, extensions: [gfm(), math()], htmlExtensions: [gfmHtml()] });
}

/** Every element of some HTML, with its attributes and its text. */
export function elementsOf(source) {
  const found = [];
  function visit(node) {
    const text = node.value ?? node.childNodes?.map(visit).join("") ?? "";
    const attributes = Object.fromEntries(node.attrs?.map(({ name, value }) => [name, value]) ?? []);
    if (node.tagName) found.push({ name: node.tagName, attributes, text });
    return text;
  }
  visit(parseFragment(source));
  return found;
}
