/**
 * What lines are made for: groff's "pages", a person at a window ("read"), or the "tree", in which a filled line is
 * never broken.
 */
export type Layout = "pages" | "read" | "tree";
