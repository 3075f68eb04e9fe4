// Hyphenation patterns as a trie packed into a string, which can be searched as soon as it is loaded.
//
// A node is: the number of children; the number of weights; their letters; three digits of base 64 for the
// position of each; and the weights. The weights end at the gap after the node's letter, so that leading zeros
// need no room. Each number is a character, counted from "0".

const zero = 48;

/** From a pattern's letters, with "." for the edge of a word, to one digit for each gap around them. */
export type PatternTable = Map<string, string>;

/** Adds a pattern in TeX's form, such as `.hy3ph`, in place of any with the same letters. */
export function addPattern(table: PatternTable, pattern: string): void {
  const weights = pattern.split(/\D/).map((digits) => digits.at(-1) ?? "0");
  table.set(pattern.replace(/\d/g, ""), weights.join(""));
}

/** Hypher's languages run together the patterns of each length, and write "_" for the edge of a word. */
export function hypherTable(patterns: Readonly<Record<string, string>>): PatternTable {
  const table: PatternTable = new Map();
  for (const [key, joined] of Object.entries(patterns)) {
    const size = Number(key);
    for (let i = 0; size >= 1 && i < joined.length; i += size) {
      addPattern(table, joined.slice(i, i + size).replaceAll("_", "."));
    }
  }
  return table;
}

export function pack(table: PatternTable): string {
  const keys = [...table.keys()].sort();
  // Breadth first: a node is the keys from `from` up to `to`, which agree in their first `depth` letters.
  const nodes = [{ from: 0, to: keys.length, depth: 0, letters: "", weights: "", firstChild: 0, position: 0 }];
  let size = 0;
  for (const node of nodes) {
    const { to, depth } = node;
    let from = node.from;
    if (from < to && keys[from].length === depth) node.weights = (table.get(keys[from++]) ?? "").replace(/^0+/, "");
    node.firstChild = nodes.length;
    while (from < to) {
      const letter = keys[from][depth];
      const start = from;
      while (from < to && keys[from][depth] === letter) from++;
      node.letters += letter;
      nodes.push({ from: start, to: from, depth: depth + 1, letters: "", weights: "", firstChild: 0, position: 0 });
    }
    node.position = size;
    size += 2 + 4 * node.letters.length + node.weights.length;
  }
  const packed = nodes.map(({ letters, weights, firstChild }) => {
    const positions = nodes
      .slice(firstChild, firstChild + letters.length)
      .map(({ position }) => digits(position >> 12, (position >> 6) & 63, position & 63));
    return digits(letters.length, weights.length) + letters + positions.join("") + weights;
  });
  return packed.join("");
}

export function unpack(trie: string): PatternTable {
  const table: PatternTable = new Map();
  const nodes: [number, string][] = [[0, ""]];
  for (const [node, letters] of nodes) {
    const children = trie.charCodeAt(node) - zero;
    const start = node + 2 + 4 * children;
    const weights = trie.slice(start, start + trie.charCodeAt(node + 1) - zero);
    if (weights !== "") table.set(letters, weights);
    for (let i = 0; i < children; i++) nodes.push([child(trie, node, children, i), letters + trie[node + 2 + i]]);
  }
  return table;
}

/** Liang's algorithm: raises `gaps[i]`, the weight before `text[i]`, to the highest that any pattern gives it. */
export function weigh(trie: string, text: string, gaps: Uint8Array): void {
  for (let start = 0; start < text.length; start++) {
    let node = 0;
    let children = trie.charCodeAt(0) - zero;
    for (let at = start; at < text.length; at++) {
      const letter = text.charCodeAt(at);
      // The letters are sorted, so this one is no further from the last in the list than in the alphabet.
      const least = children - 1 - (trie.charCodeAt(node + 1 + children) - letter);
      let i = Math.max(least, 0);
      while (i < children && trie.charCodeAt(node + 2 + i) < letter) i++;
      if (i >= children || trie.charCodeAt(node + 2 + i) !== letter) break;
      node = child(trie, node, children, i);
      children = trie.charCodeAt(node) - zero;
      let digit = node + 2 + 4 * children;
      for (let gap = at + 2 - (trie.charCodeAt(node + 1) - zero); gap <= at + 1; gap++) {
        const weight = trie.charCodeAt(digit++) - zero;
        if (weight > gaps[gap]) gaps[gap] = weight;
      }
    }
  }
}

function child(trie: string, node: number, children: number, index: number): number {
  const at = node + 2 + children + 3 * index;
  return (
    ((trie.charCodeAt(at) - zero) << 12) + ((trie.charCodeAt(at + 1) - zero) << 6) + trie.charCodeAt(at + 2) - zero
  );
}

function digits(...numbers: number[]): string {
  return String.fromCharCode(...numbers.map((number) => zero + number));
}
