// A terminal has no half lines, so a raised or lowered number would run into the text before it: 103 for ten cubed.
import { Kind, type Node, run } from "../../page/material.ts";

const figures = "0123456789+-";
const [raised, lowered] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉₊₋"];

/** Writes such numbers in Unicode's small figures or, without `unicode`, after ^ or _. */
export function withScripts(nodes: Node[], unicode: boolean): Node[] {
  let result = nodes;
  for (let start = 0; start < nodes.length; start++) {
    const { kind, flags: distance, detail } = nodes[start];
    if (kind !== Kind.Rise || distance === 0 || detail.height !== 0) continue;
    let end = start + 1;
    while (end < nodes.length && nodes[end].kind !== Kind.Rise) end++;
    const script = nodes.slice(start + 1, end);
    const text = script.map((node) => node.text || (node.width > 0 ? " " : "")).join("");
    if (nodes[end]?.flags === -distance && /^[-+]?\d+$/.test(text)) {
      if (result === nodes) result = [...nodes];
      const small = distance < 0 ? raised : lowered;
      if (!unicode) result[start] = run(distance < 0 ? "^" : "_", 0);
      for (const [index, node] of unicode ? script.entries() : []) {
        result[start + 1 + index] = run(
          node.text.replace(/./g, (figure) => small[figures.indexOf(figure)]),
          node.emphasis,
        );
      }
    }
    start = end;
  }
  return result;
}
