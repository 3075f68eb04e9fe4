// Writes inline content as Markdown.
import type { Anchors } from "../tree/anchors.ts";
import { resolveLink } from "../tree/destination.ts";
import { textOf } from "../tree/inlines.ts";
import type { Inline, Text } from "../tree/tree.ts";
import { fenceFor, joinParts, type Part } from "./escape.ts";
import { tex } from "./tex.ts";

/** A part whose emphasis is still to be marked: 1 is italic, 2 bold, and 3 both. */
interface Styled extends Part {
  text: string;
  readonly weight: number;
  readonly code?: boolean;
}

const tags = ["", "i", "b"];
const isPunctuation = (character: string): boolean => /[\p{P}!-/:-@[-`{-~]/u.test(character);
const isEdge = (character: string): boolean => character === "" || /\s/.test(character) || isPunctuation(character);

function markup(text: string): Styled {
  return { text, markup: true, weight: 0 };
}

/** `lineBreak` is what a break is written as. */
export function inline(content: readonly Inline[], anchors: Anchors, lineBreak = "\\\n"): string {
  const parts: Styled[] = [];
  function addText({ text, bold, italic, code }: Text, linked: boolean): void {
    const weight = (bold ? 2 : 0) + (italic ? 1 : 0);
    // In a table, a backslash before a bar cannot be written as code; nor can "]:" in a link.
    const part = {
      text: text.replace(/ {2,}/g, " "),
      markup: false,
      weight,
      linked,
      code: code && !text.includes("\\|") && !(linked && text.includes("]:")),
    };
    const last = parts[parts.length - 1];
    if (last && !last.markup && last.weight === weight && last.code === part.code) last.text += part.text;
    else parts.push(part);
  }
  function add(items: readonly Inline[], linked: boolean): void {
    for (const item of items) {
      if (item.kind === "text" && item.script) {
        parts.push(markup(`<${item.script}>`));
        addText(item, linked);
        parts.push(markup(`</${item.script}>`));
      } else if (item.kind === "text") addText(item, linked);
      else if (item.kind === "break") parts.push(markup(lineBreak));
      else if (item.kind === "note") parts.push(markup(`[^${item.index + 1}]`));
      else if (item.kind === "math") parts.push(markup(inlineMath(tex(item.formula))));
      else {
        const { href, content: shown } = resolveLink(item, anchors);
        const text = textOf(shown);
        if (href === undefined) add(shown, linked);
        else if (
          !/&#?\w+;/.test(href) &&
          (href === text || (href === `mailto:${text}` && /^[\w.+-]+@[a-z\d]+(?:[.-][a-z\d]+)*$/i.test(text)))
        ) {
          parts.push(markup(`<${text}>`));
        } else {
          parts.push(markup("["));
          add(shown, true);
          parts.push(markup(`](${href.replace(/[()]|&(?=#?\w+;)/g, "\\$&")})`));
        }
      }
    }
  }
  add(content, false);
  return joinParts(emphasised(parts.map(codeSpan)), lineBreak.includes("\n"));
}

/** GitHub applies Markdown's own escapes inside plain dollar signs, but not inside backticks. */
function inlineMath(source: string): string {
  return /^[\w^{}+=(),. -]+$/.test(source) && !/(?<![A-Za-z\d])_|_(?![A-Za-z\d])/.test(source)
    ? `$${source}$`
    : `$\`${source}\`$`;
}

function codeSpan(part: Styled): Styled {
  if (!part.code) return part;
  const fence = fenceFor(part.text, 1);
  const pad = /^[` ]|[` ]$/.test(part.text) && part.text.trim() !== "" ? " " : "";
  return { ...part, text: fence + pad + part.text + pad + fence, markup: true };
}

/** Marks emphasis with stars, next to other stars with underscores, and with tags where Markdown would read neither. */
function emphasised(parts: readonly Styled[]): Part[] {
  const result: Part[] = [];
  for (let index = 0; index < parts.length; index++) {
    const { weight } = parts[index];
    if (weight === 0) {
      result.push(parts[index]);
      continue;
    }
    const inside = [parts[index]];
    while (parts[index + 1]?.weight === weight) inside.push(parts[++index]);
    const previous = result[result.length - 1];
    const before = previous?.text.slice(-1) ?? "";
    const next = parts[index + 1];
    const after = next?.weight ? "*" : (next?.text.charAt(0) ?? "");
    const first = inside[0].text.charAt(0);
    const last = inside[inside.length - 1].text.slice(-1);
    const mark = before === "*" && previous.markup ? "_" : "*";
    const flanks = (inner: string, outer: string): boolean =>
      !/\s/.test(inner) && (isEdge(outer) || (mark === "*" && /[\p{L}\p{N}]/u.test(inner)));
    const names = weight === 3 ? ["b", "i"] : [tags[weight]];
    // GitHub takes underscores into an address that it finds.
    const swallowed = mark === "_" && inside.some(({ text }) => /@|www\.|:\/\//i.test(text));
    const readable = flanks(first, before) && flanks(last, after) && !swallowed;
    const open = readable ? mark.repeat(weight) : names.map((name) => `<${name}>`).join("");
    const close = readable
      ? open
      : names
          .toReversed()
          .map((name) => `</${name}>`)
          .join("");
    result.push(markup(open), ...inside, markup(close));
  }
  return result;
}
