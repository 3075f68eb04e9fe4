// A manual tree as a site: what each page is called, the links between pages, and the index.
import { dirname, relative, sep } from "node:path";
import { html } from "../html/html.ts";
import { readOutline } from "../library/outline.ts";
import type { Neighbours } from "../library/typeset.ts";
import { markdown } from "../markdown/markdown.ts";
import { openingBuilder } from "../outline/opening.ts";
import { type IndexEntry, indexTree } from "../tree/site-index.ts";
import type { Command } from "./arguments.ts";
import type { Task } from "./batch.ts";
import { isFile } from "./descriptors.ts";
import { settingsOf, withDocument } from "./format.ts";
import { Status } from "./status.ts";

export interface SitePage {
  /** Within the output directory. */
  readonly path: string;
  readonly name: string;
  /** Empty for a document that is no manual page. */
  readonly section: string;
  readonly summary: string;
  /** The other names in its NAME section. */
  readonly aliases: readonly string[];
}

/** A site takes two passes. The survey is given the path of each file, and the second pass what the survey found. */
export type SiteCommand = Command & { paths?: ReadonlyMap<string, string>; pages?: readonly SitePage[] };

/** Reads a page as far as the end of its NAME section. */
export const surveyTask: Task<SitePage> = (command: SiteCommand) => {
  // Faults are reported, and the commands of -U are run, when the page is formatted.
  const quiet = { ...command, unsafe: false };
  const settings = settingsOf(quiet);
  function survey(source: string, path: string): SitePage {
    const [, base = "", suffix = ""] = /([^\\/]*?)(?:\.([1-9]\w*|[nl]))?\.\w+$/.exec(path) ?? [];
    let page: SitePage = { path, name: base, section: suffix, summary: "", aliases: [] };
    // A pipe cannot be read twice.
    if (!isFile(source)) return page;
    withDocument([source], quiet, { output() {}, error() {} }, ([file], host) => {
      const { outline, title, included } = readOutline(file, settings, host, openingBuilder());
      // A file that only includes another is that page under a second name.
      const name = included || outline.names.includes(base) ? base : (outline.name ?? base);
      const section = suffix || (outline.section ?? "");
      page = { path, name, section, summary: outline.summary ?? title, aliases: [base, ...outline.names] };
      return true;
    });
    return page;
  }
  return (source) => ({ status: Status.done, errors: "", value: survey(source, command.paths?.get(source) ?? source) });
};

function address(from: string, to: string): string {
  return relative(dirname(from), to).split(sep).map(encodeURIComponent).join("/");
}

export class Site {
  /** The pages' paths by their own names, and then by their aliases. */
  private readonly ranks = [new Map<string, string[]>(), new Map<string, string[]>()];

  constructor(
    pages: readonly SitePage[],
    private readonly index: string,
  ) {
    for (const { path, name, section, aliases } of pages) {
      for (const [rank, names] of [[name], aliases].entries()) {
        const known = this.ranks[rank];
        // A reference to printf(3) finds printf(3c) too.
        for (const key of new Set(names.flatMap((each) => [`${each}(${section})`, `${each}(${section.charAt(0)}*)`]))) {
          if (!known.get(key)?.push(path)) known.set(key, [path]);
        }
      }
    }
  }

  seenFrom(from: string): Neighbours {
    return { findPage: this.find.bind(this, from), index: address(from, this.index) };
  }

  /** Of several pages of one name, as in a tree with translations, the nearest is taken. */
  private find(from: string, name: string, section: string): string | undefined {
    const keys = [`${name}(${section})`, `${name}(${section}*)`];
    const paths = keys.flatMap((key) => this.ranks.map((known) => known.get(key))).find(Boolean);
    if (!paths || paths.includes(from)) return undefined;
    return paths.map((path) => address(from, path)).sort((a, b) => a.split("/").length - b.split("/").length)[0];
  }
}

export function indexOf(pages: readonly SitePage[], { markup, fragment }: Command["settings"]): string {
  const entries = pages.map((page): IndexEntry => ({ ...page, address: address("index", page.path) }));
  const { tree, findPage } = indexTree(entries);
  return markup === "html" ? html(tree, { name: "", language: "en", fragment, findPage }) : markdown(tree, findPage);
}
