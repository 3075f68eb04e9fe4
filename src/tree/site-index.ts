// The index of a site, as a tree like any other.
import type { PageFinder } from "./anchors.ts";
import { plain } from "./inlines.ts";
import { pageName } from "./title.ts";
import type { Block, Inline, Item, Tree } from "./tree.ts";

export interface IndexEntry {
  readonly name: string;
  /** Empty for a document that is no manual page. */
  readonly section: string;
  readonly summary: string;
  readonly address: string;
}

const volumes: Readonly<Record<string, string>> = {
  1: "Commands",
  2: "System calls",
  3: "Library functions",
  4: "Devices",
  5: "File formats",
  6: "Games",
  7: "Miscellany",
  8: "System administration",
  9: "Kernel",
};

const placed = { place: { file: "", line: 1, column: 1 }, spaced: true };

function headingOf({ section }: IndexEntry): string {
  const first = section.charAt(0);
  return /\d/.test(first) && first in volumes
    ? `${first}. ${volumes[first]}`
    : section
      ? `Section ${section}`
      : "Documents";
}

/** Pages by section and name. Two may share both, so each link names its entry by number. */
export function indexTree(entries: readonly IndexEntry[]): { tree: Tree; findPage: PageFinder } {
  const order = (entry: IndexEntry): string => `${headingOf(entry)}\0${entry.name.toLowerCase()}\0${entry.address}`;
  const sorted = entries.toSorted((a, b) => (order(a) < order(b) ? -1 : 1));
  const sections = new Map<string, Item[]>();
  for (const [index, entry] of sorted.entries()) {
    const link: Inline = {
      kind: "link",
      target: { to: "page", name: `${index}`, section: "" },
      content: [plain(pageName(entry))],
    };
    const content = entry.summary ? [link, plain(` – ${entry.summary}`)] : [link];
    const item: Item = {
      terms: [],
      blocks: [{ kind: "paragraph", content, style: "plain", ...placed }],
      hang: 0,
      spaced: false,
    };
    if (!sections.get(headingOf(entry))?.push(item)) sections.set(headingOf(entry), [item]);
  }
  const blocks = [...sections].flatMap(([title, items]): Block[] => [
    { kind: "heading", level: 1, content: [plain(title)], ...placed },
    { kind: "list", marks: "bullets", start: 1, items, hang: 0, ...placed },
  ]);
  return {
    tree: { title: [plain("Index")], authors: [], blocks, notes: [] },
    findPage: (index) => sorted[Number(index)].address,
  };
}
