// Names for the places that links lead to. They depend on the text alone, so they last when a page is edited.
import { textOf } from "./inlines.ts";
import type { Block, Heading, Target, Tree } from "./tree.ts";

const longestAnchor = 80;

/** A heading's anchor as GitHub makes it. */
function slug(title: string): string {
  const words = title.trim().replace(/\s+/g, " ").toLowerCase();
  return words.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "").replaceAll(" ", "-");
}

/** Gives each block, and those within it. */
export function* walk(blocks: readonly Block[]): Iterable<Block> {
  for (const block of blocks) {
    yield block;
    if (block.kind === "quote") yield* walk(block.blocks);
    else if (block.kind === "list") for (const item of block.items) yield* walk(item.blocks);
    else if (block.kind === "table")
      for (const { cells } of block.rows) for (const cell of cells) yield* walk(cell.blocks);
  }
}

/** Where the page with this name and section is, if it is in the same site. */
export type PageFinder = (name: string, section: string) => string | undefined;

export class Anchors {
  /** The headings of the document's own sections. Their levels start at 1 and skip none. */
  readonly headings = new Map<Heading, { level: number; anchor: string }>();
  private readonly taken = new Map<string, number>();
  private readonly sections = new Map<string, string>();
  private readonly works = new Map<string, string>();

  constructor(
    tree: Tree,
    private readonly findPage: PageFinder | undefined,
  ) {
    const above: number[] = [];
    for (const block of tree.blocks) {
      if (block.kind !== "heading") continue;
      while (above.length > 0 && above[above.length - 1] >= block.level) above.pop();
      const name = slug(textOf(block.content));
      const anchor = this.unique(name || "section");
      this.headings.set(block, { level: above.push(block.level), anchor });
      if (!this.sections.has(name)) this.sections.set(name, anchor);
    }
    for (const block of walk([...tree.blocks, ...tree.notes.flat()])) {
      const work = block.kind === "paragraph" ? block.work : undefined;
      if (work !== undefined && !this.works.has(work)) this.works.set(work, this.unique(`work-${slug(work)}`));
    }
  }

  /** A name that has not been given yet: a second use gets "-1", and so on. */
  unique(wanted: string): string {
    const name = [...wanted].slice(0, longestAnchor).join("");
    let anchor = name;
    while (this.taken.has(anchor)) {
      const count = (this.taken.get(name) ?? 0) + 1;
      this.taken.set(name, count);
      anchor = `${name}-${count}`;
    }
    this.taken.set(anchor, 0);
    return anchor;
  }

  /** The anchors of a term: each option that it spells, or else its first word. */
  ofTerm(text: string): string[] {
    const options = text.match(/(?<=^|[\s,|])--?[\p{L}\d][\p{L}\d_-]*/gu);
    const names = options?.slice(0, 8) ?? [/[\p{L}\d_][\p{L}\d_.-]*/u.exec(text)?.[0] ?? "term"];
    return names.map((name) => this.unique(name));
  }

  ofWork(id: string): string | undefined {
    return this.works.get(id);
  }

  /** The address of anything but an outside one; undefined when there is no such place. */
  find(target: Exclude<Target, { to: "address" }>): string | undefined {
    if (target.to === "page") return this.findPage?.(target.name, target.section);
    const anchor = target.to === "work" ? this.works.get(target.id) : this.sections.get(slug(target.title));
    return anchor && `#${anchor}`;
  }
}
