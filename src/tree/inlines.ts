// Makes the inline content of blocks from the spans of lines.
import { joinQuotes } from "./characters.ts";
import { findLinks } from "./links.ts";
import type { Line, Span } from "./pieces.ts";
import type { Inline, Target, Text } from "./tree.ts";

type Linked = Inline & { link?: Target };

export function plain(text: string): Text {
  return { kind: "text", text, bold: false, italic: false, code: false };
}

function sameFont(a: Text, b: Text): boolean {
  return a.bold === b.bold && a.italic === b.italic && a.code === b.code && a.script === b.script;
}

/** Joins text in one font. A space has the font of its neighbours only when they agree. */
function merged(items: readonly Linked[]): Linked[] {
  const result: Linked[] = [];
  let space = "";
  for (const item of items) {
    if (item.kind !== "text") {
      // A footnote's call clings to the word before it.
      if (space !== "" && item.kind === "math") result.push(plain(space));
      if (item.kind !== "note") space = "";
      result.push(item);
      continue;
    }
    const text = item.text.trimStart();
    const word = text.trimEnd();
    space += item.text.slice(0, item.text.length - text.length);
    if (word === "") continue;
    const last = result[result.length - 1];
    const isPlain = (each: Linked): boolean => each.kind === "text" && !each.link && sameFont(each, plain(""));
    if (last?.kind === "text" && last.link === item.link && sameFont(last, item)) last.text += space + word;
    else if (space === "" || isPlain(item)) result.push({ ...item, text: space + word });
    else {
      if (last?.kind === "text" && isPlain(last)) last.text += space;
      else result.push({ ...plain(space), link: last?.link === item.link ? item.link : undefined });
      result.push({ ...item, text: word });
    }
    space = text.slice(word.length);
  }
  return result;
}

/** Gathers the neighbours that have one target into a link. */
function nested(items: readonly Linked[]): Inline[] {
  const result: Inline[] = [];
  for (const { link, ...item } of items) {
    const last = result[result.length - 1];
    if (!link || item.kind === "note") result.push(item);
    else if (last?.kind === "link" && last.target === link) last.content.push(item);
    else result.push({ kind: "link", target: link, content: [item] });
  }
  return result;
}

/** Running text. `joint` says what parts the lines. */
export function inlinesOf(lines: readonly Pick<Line, "spans">[], joint: " " | "break"): Inline[] {
  const items: Linked[] = [];
  for (const { spans } of lines) {
    const start = spans.findIndex((span) => span.kind !== "gap" && (span.kind !== "text" || span.text.trim() !== ""));
    if (start < 0) continue;
    if (items.length > 0) items.push(joint === " " ? plain(" ") : { kind: "break" });
    for (let index = start; index < spans.length; index++) {
      const span = spans[index];
      if (span.kind === "gap") items.push({ ...plain("  "), link: span.link });
      else if (span.kind !== "text") items.push(span);
      else {
        const text = index === start ? span.text.trimStart() : span.text;
        items.push({ ...span, text: span.code ? text : joinQuotes(text) });
      }
    }
  }
  return findLinks(nested(merged(items)));
}

/** A heading or title has its own look, so the package's bold goes, and italics that cover all of it. */
export function inlinesOfHeading(lines: readonly Pick<Line, "spans">[]): Inline[] {
  const spans = lines.flatMap((line) => line.spans);
  const slanted = spans.every((span) => span.kind !== "text" || span.italic || !/\p{L}/u.test(span.text));
  const upright = (span: Span): Span =>
    span.kind === "text" ? { ...span, bold: false, italic: span.italic && !slanted } : span;
  return inlinesOf(
    lines.map((line) => ({ spans: line.spans.map(upright) })),
    " ",
  );
}

/** A line of a listing, whose spaces count. */
export function inlinesOfListed(spans: readonly Span[], indent: number): Inline[] {
  const items = spans.map((span): Linked => (span.kind === "gap" ? plain(" ".repeat(span.columns)) : span));
  return nested(merged([plain(" ".repeat(indent)), ...items]));
}

/** The characters alone. */
export function textOf(content: readonly Inline[]): string {
  let text = "";
  for (const item of content) {
    if (item.kind === "link") text += textOf(item.content);
    else if (item.kind !== "note") text += item.kind === "break" ? "\n" : item.text;
  }
  return text;
}
