// Addresses and references to manual pages in a paragraph.
import { blank, Kind, type Node, run } from "../../page/material.ts";
import { Mark } from "../../terminal/marks.ts";
import { linkable } from "../../tree/addresses.ts";
import { charactersOf, endOfWord, partsWords } from "./words.ts";

const angleBracket = 0x27e8;
const lessThan = 60;
const endOfLink = blank(Kind.Control, 0, Mark.Link, "");

function textOf(nodes: readonly Node[]): string {
  let text = "";
  for (const node of nodes) text += charactersOf(node);
  return text.replace(/[‐−]/g, "-");
}

function bare(address: string): string {
  return address.replace(/^(?:https?:\/\/|mailto:)|\/$/g, "");
}

/** Leaves out a link's text where that is the address in angle brackets after it. */
export function withoutRepeats(nodes: Node[]): Node[] {
  let dropped: Set<number> | undefined;
  for (let index = 2; index < nodes.length; index++) {
    const { kind, text } = nodes[index];
    const first = kind <= Kind.Glyph && text !== "" ? text.charCodeAt(0) : 0;
    if (first !== angleBracket && first !== lessThan) continue;
    const end = endOfWord(nodes, index);
    const [, address] = /^.([^⟩>]*[.@][^⟩>]*)[⟩>]/.exec(textOf(nodes.slice(index, end))) ?? [];
    let start = index;
    while (start > 0 && (nodes[start - 1].width === 0 || partsWords(nodes[start - 1]))) start--;
    while (start > 0 && !partsWords(nodes[start - 1])) start--;
    if (address && bare(textOf(nodes.slice(start, index)).trim()) === bare(address)) {
      dropped ??= new Set();
      for (let at = start; at < index; at++) if (nodes[at].kind !== Kind.Control) dropped.add(at);
    }
    index = end;
  }
  return dropped ? nodes.filter((_, index) => !dropped.has(index)) : nodes;
}

function isLinkMark({ kind, flags }: Node): boolean {
  return kind === Kind.Control && flags === Mark.Link;
}

/** Makes links of addresses and, with `references`, of text such as ls(1). The document's own links are left alone. */
export function withLinks(nodes: Node[], references: boolean): Node[] {
  if (!nodes.some(({ text }) => text.includes("(") || text.includes(":"))) return nodes;
  let linked = false;
  const texts = nodes.map((node) => {
    if (isLinkMark(node)) linked = node.text !== "";
    return linked ? " ".repeat(charactersOf(node).length) : charactersOf(node);
  });
  const marks: [offset: number, mark: Node][] = [];
  for (const { 0: found, 1: name, index } of texts.join("").replace(/[‐−]/g, "-").matchAll(linkable)) {
    if (name !== undefined && (!references || name.length < 2)) continue;
    const target = name === undefined ? found : `man:${found}`;
    marks.push([index, blank(Kind.Control, 0, Mark.Link, target)], [index + found.length, endOfLink]);
  }
  if (marks.length === 0) return nodes;

  const result: Node[] = [];
  let offset = 0;
  let next = 0;
  for (const [index, node] of nodes.entries()) {
    const end = offset + texts[index].length;
    let from = 0;
    for (; next < marks.length && marks[next][0] < (node.kind === Kind.Run ? end : offset + 1); next++) {
      const to = marks[next][0] - offset;
      if (to > from) result.push(run(node.text.slice(from, to), node.emphasis));
      from = Math.max(from, to);
      result.push(marks[next][1]);
    }
    result.push(from === 0 ? node : run(node.text.slice(from), node.emphasis));
    offset = end;
  }
  if (next < marks.length) result.push(endOfLink);
  return result;
}
