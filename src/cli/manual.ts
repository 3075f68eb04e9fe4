// Finds manual pages by name, as man(1) does.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { nearest } from "../diagnostics/nearest.ts";
import { isFile } from "./descriptors.ts";
import { languageFolders, manualTrees } from "./manual-trees.ts";

export interface Page {
  readonly name: string;
  /** With any suffix, such as "3pm". */
  readonly section: string;
  readonly path: string;
  /** The directory of translations that it is in, or "". */
  readonly language: string;
}

/** One directory of pages, such as de/man1. */
interface Shelf {
  readonly folder: string;
  readonly section: string;
  readonly language: string;
  files?: string[];
}

const usualOrder = "1:n:l:8:3:0:2:5:4:9:6:7";
/** Those that cannot be unpacked are found too, and the message then says why. */
const pageFile = /^(.+)\.([0-9lnop][a-z0-9+_]*?)(?:\.(?:gz|bz2|xz|zst|Z|lzma|lz))?$/i;
const mostSuggestions = 4;

export class Manual {
  /** The user's language first, and then in the order of the trees. */
  private readonly shelves: Shelf[];
  private readonly order: string[];

  constructor(env: NodeJS.ProcessEnv) {
    const trees = manualTrees(env);
    this.order = (env.MANSECT || usualOrder).split(/[:,]/);
    this.shelves = [...languageFolders(env), ""].flatMap((language) =>
      trees.flatMap((tree) =>
        list(join(tree, language))
          .filter((name) => /^man[0-9lnop]/.test(name))
          .map((name) => ({ folder: join(tree, language, name), section: name.slice(3), language })),
      ),
    );
  }

  /** `word` is a name, alone or as `ls.1` or `ls(1)`. The case of its letters counts only where it decides. */
  find(word: string, section?: string): Page | undefined {
    const [name, given] = split(word);
    for (const fold of [(text: string) => text, (text: string) => text.toLowerCase()]) {
      const page = this.named(word, section, fold)[0] ?? (given ? this.named(name, given, fold)[0] : undefined);
      if (page) return page;
    }
    return undefined;
  }

  /** The pages that may be meant: those of the name in other sections, or else of names like it. */
  near(word: string): Page[] {
    const [name] = split(word);
    const all = this.sorted(this.shelves.flatMap((shelf) => this.pages(shelf, () => true)));
    const titles = new Map(all.filter((page) => page.name === name).map((page) => [page.section, page]));
    if (titles.size > 0) return [...titles.values()].slice(0, mostSuggestions);
    const names = new Set(all.map((page) => page.name));
    const found: Page[] = [];
    while (found.length < mostSuggestions) {
      const like = nearest(name, names) ?? [...names].find((each) => name.length > 2 && each.startsWith(name));
      if (like === undefined) break;
      names.delete(like);
      found.push(all.find((page) => page.name === like) as Page);
    }
    return found;
  }

  private named(name: string, section: string | undefined, fold: (text: string) => string): Page[] {
    const wanted = section?.toLowerCase() ?? "";
    const start = `${fold(name)}.`;
    const pages = this.shelves
      .filter((shelf) => wanted === "" || shelf.section[0] === wanted[0])
      .flatMap((shelf) => this.pages(shelf, (file) => fold(file).startsWith(start)))
      .filter((page) => fold(page.name) === fold(name) && page.section.toLowerCase().startsWith(wanted))
      .filter((page) => isFile(page.path));
    return this.sorted(pages);
  }

  private pages(shelf: Shelf, passes: (file: string) => boolean): Page[] {
    shelf.files ??= list(shelf.folder);
    return shelf.files.filter(passes).flatMap((file) => {
      const [, name, section] = pageFile.exec(file) ?? [];
      return name ? { name, section, path: join(shelf.folder, file), language: shelf.language } : [];
    });
  }

  /** By section, and a plain one before those with a suffix. */
  private sorted(pages: Page[]): Page[] {
    const rank = ({ section }: Page): number => {
      const place = [section, section[0]].map((each) => this.order.indexOf(each)).find((index) => index >= 0);
      return 2 * (place ?? this.order.length) + (section.length > 1 ? 1 : 0);
    };
    return pages.sort((a, b) => rank(a) - rank(b));
  }
}

function split(word: string): [name: string, section?: string] {
  const match = /^(.+)\((\w+)\)$/.exec(word) ?? /^(.+)\.(\d\w*|[ln])$/.exec(word);
  return match ? [match[1], match[2]] : [word];
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** False for a link that leads nowhere. */
