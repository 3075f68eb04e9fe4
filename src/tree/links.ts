// Finds the addresses and references that the source does not mark.
import { linkable } from "./addresses.ts";
import type { Inline, Link, Target, Text } from "./tree.ts";

/** Links what looks like an address or like `ls(1)`, even where the font changes within it. */
export function findLinks(content: Inline[]): Inline[] {
  let whole = "";
  for (const item of content) whole += item.kind === "text" ? item.text : " ";
  if (!/:\/\/|\([1-9nl]/.test(whole)) return content;
  const matches = [...whole.matchAll(linkable)];
  if (matches.length === 0) return content;

  const result: Inline[] = [];
  let offset = 0;
  let next = 0;
  let open: Link | undefined;
  for (const item of content) {
    if (item.kind !== "text") {
      result.push(item);
      offset++;
      continue;
    }
    const start = offset;
    for (const end = start + item.text.length; offset < end; ) {
      const match = matches[next];
      if (!open && match?.index === offset) {
        open = { kind: "link", target: targetOf(match), content: [] };
        result.push(open);
      }
      const edge = match ? match.index + (open ? match[0].length : 0) : end;
      const stop = Math.min(edge, end);
      const part: Text = { ...item, text: whole.slice(offset, stop) };
      (open?.content ?? result).push(part);
      offset = stop;
      if (open && stop === edge) {
        open = undefined;
        next++;
      }
    }
  }
  return result;
}

function targetOf([address, name, section]: readonly string[]): Target {
  return name === undefined ? { to: "address", address } : { to: "page", name, section };
}
