// A manual page's names, sections, flags and examples, from its tree.
import { textOf } from "../tree/inlines.ts";
import type { Block, Tree } from "../tree/tree.ts";
import { type Flag, flagOfHeading, flagsIn } from "./flags.ts";
import {
  holdsNoFlags,
  isExamplesHeading,
  isLikeNameHeading,
  isOptionsHeading,
  isSeeAlsoHeading,
  isSynopsisHeading,
} from "./headings.ts";
import { plainText, wordsOf } from "./plain-text.ts";
import { namesIn, type Part, partsOf, sectionsOf } from "./sections.ts";

export interface Section {
  title: string;
  text: string;
  subsections: Section[];
}

export interface Example {
  /** The listing, line for line. */
  text: string;
  /** The paragraph or term that leads to it. */
  description: string | null;
}

/** The fields are part of the public interface; docs/outline.md describes them. */
export interface Outline {
  file: string;
  name: string | null;
  names: string[];
  section: string | null;
  summary: string | null;
  synopsis: string | null;
  sections: Section[];
  flags: Flag[];
  examples: Example[];
  seeAlso: { name: string; section: string }[];
}

/** Any document but a manual page has an empty outline. */
export function outlineOf(file: string, { page, blocks }: Pick<Tree, "page" | "blocks">): Outline {
  const sections = sectionsOf(partsOf(blocks));
  const titled = (test: (title: string) => boolean): Part[] => sections.find(([part]) => test(part.title)) ?? [];
  const { names, summary } = namesIn(titled(isLikeNameHeading)[0]?.blocks ?? []);
  const synopsis = titled(isSynopsisHeading).map((part) => plainText(part.blocks));
  const { name: title = "", section = "" } = page ?? {};
  return {
    file,
    name: names.find((name) => name.toLowerCase() === title.toLowerCase()) ?? names[0] ?? (title || null),
    names,
    section: section || null,
    summary: summary || null,
    synopsis: synopsis.filter(Boolean).join("\n\n") || null,
    sections: sections.map(([own, ...below]) => ({ ...sectionOf(own), subsections: below.map(sectionOf) })),
    // In the page of a function, -1 is a value.
    flags: sections.flatMap(flagsOf).filter(({ spellings }) => !(/^[239]/.test(section) && /^-\d/.test(spellings[0]))),
    examples: sections
      .flatMap((parts) => parts.filter((part) => isExamplesHeading(parts[0].title) || isExamplesHeading(part.title)))
      .flatMap((part) => examplesIn(part.blocks, null)),
    seeAlso: referencesIn(wordsOf(titled(isSeeAlsoHeading).flatMap((part) => part.blocks))),
  };
}

function flagsOf(parts: readonly Part[]): Flag[] {
  const heading = parts[0].title;
  if (holdsNoFlags(heading)) return [];
  return parts.flatMap(({ title, blocks }) => [
    ...flagOfHeading(title, blocks),
    ...flagsIn(blocks, isOptionsHeading(heading) || isOptionsHeading(title)),
  ]);
}

function sectionOf({ title, blocks }: Part): Section {
  return { title, text: plainText(blocks), subsections: [] };
}

/** `lead` describes a listing that comes first. */
function examplesIn(blocks: readonly Block[], lead: string | null): Example[] {
  return blocks.flatMap((block, index): Example[] => {
    const before = blocks[index - 1];
    const description = !before ? lead : before.kind === "paragraph" ? wordsOf([before]) : null;
    if (block.kind === "listing") return [{ text: block.lines.map(textOf).join("\n"), description }];
    if (block.kind === "quote") return examplesIn(block.blocks, description);
    if (block.kind !== "list") return [];
    return block.items.flatMap(({ terms, blocks: inner }) =>
      examplesIn(inner, block.marks === "terms" ? terms.map(textOf).join(" ") : null),
    );
  });
}

function referencesIn(text: string): Outline["seeAlso"] {
  const references = new Map<string, { name: string; section: string }>();
  for (const [, name, section] of text.matchAll(
    /(?<![\w.:+@/‐−-])([\w[][\w.:+@‐−-]{0,200}) ?\(([1-9][a-zA-Z+]{0,10}\d{0,2}|[nl])\)/g,
  )) {
    references.set(`${name} ${section}`, { name: name.replace(/[‐−]/g, "-"), section });
  }
  return [...references.values()];
}
