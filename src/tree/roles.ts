// What packages and preprocessors say of a document's text. The tree is built from this and from the formatter's lines.
import type { Budget } from "../diagnostics/budget.ts";
import type { Position } from "../diagnostics/diagnostic.ts";
import type { PageReader } from "../page/page.ts";
import type { Drawing } from "./drawing.ts";
import type { Formula } from "./math.ts";
import type { Alignment } from "./tree.ts";

/**
 * The roles that a package begins with `.ts:role NAME [ARGUMENT ...]` and ends with `.ts:end NAME`.
 *
 * A role need not say what the layout shows. Unfilled lines are a listing, and whatever stands to the right of a
 * term belongs to it. An end with no beginning is ignored.
 */
export const roles = [
  /** `page NAME SECTION DATE SOURCE VOLUME`: the document is a manual page. It has no end. */
  "page",

  // Each of these holds text alone, and ends at its end or at the next role of this group or the next.
  "title",
  /** An author, institution or date under the title. */
  "author",
  /** `heading LEVEL [line]`, from 1. Its number is part of its text. With "line", it ends with its first line. */
  "heading",
  /** The tag of a list item. A bullet or a number as the tag makes a bulleted or numbered list. */
  "term",
  /** The caption of a figure or table. */
  "caption",
  /** `work ID`: a paragraph that is an entry of a bibliography. Announce it before the entry's label. */
  "work",

  /** A new paragraph. It has no end. */
  "paragraph",
  /** Encloses terms. Each then has all up to the next, however little that is indented. */
  "list",
  /** Code or an example, line for line. */
  "listing",
  "quote",
  /** What belongs to paper, and is left out of the tree: running titles, page numbers, a table of contents. */
  "furniture",

  /** The printed mark of a footnote, with its brackets: in the text, and at the start of the note. */
  "mark",
  /**
   * `note-call [MARK]`: in the running text, before a footnote is diverted. It takes the oldest mark that has no
   * note, or else stands here itself. MARK is one that the author has typed. It has no end.
   */
  "note-call",
  /** The text of the footnote that was called last, wherever it is printed. */
  "note",

  /** `link ADDRESS`: the text of a link. With no text, the address is shown. */
  "link",
  /** `reference NAME SECTION`: text that names another manual page. */
  "reference",
  /** `section-link TITLE`: text that names a section of this document. */
  "section-link",
  /** `citation ID`: text that cites a work. */
  "citation",
  /** What follows is joined to the text before, in spite of a space between them. It has no end. */
  "joint",
] as const;

export type Role = (typeof roles)[number];

export function isRole(name: string): name is Role {
  return (roles as readonly string[]).includes(name);
}

/**
 * A table is announced as `table`, then for each row `row` and its cells, then its end. Whatever is formatted after
 * `cell` is that cell's content. A cell that another's span covers is not announced.
 */
export type Announcement =
  | { readonly role: Role; readonly args: readonly string[] }
  | { readonly role: "end"; readonly of: Role | "table" }
  | { readonly role: "table" }
  | { readonly role: "row"; readonly heading: boolean }
  | { readonly role: "cell"; readonly columns: number; readonly rows: number; readonly align: Alignment }
  /** An equation within text. `text` is its form on one line, in plain characters. */
  | { readonly role: "math"; readonly formula: Formula; readonly text: string }
  /** A displayed equation. A line beside it that holds only `label` is the package's copy, and is left out. */
  | { readonly role: "equation"; readonly formula: Formula; readonly text: string; readonly label: string }
  /** A picture, as the terminal draws it in plain characters and as shapes. */
  | { readonly role: "figure"; readonly lines: readonly string[]; readonly drawing?: Drawing };

/** What the formatter tells of a document in place of printing it, in the order of the page. */
export interface Listener extends PageReader {
  /** Comes first. What the listener keeps is charged to the document's limits. */
  start(budget: Budget): void;
  announce(announced: Announced): void;
  /** False once it has heard enough. */
  readonly listening: boolean;
}

/** What a node of the kind Role carries. */
export interface Announced {
  readonly announcement: Announcement;
  readonly place: Position;
  /** The indent at that point, in basic units. */
  readonly indent: number;
}
