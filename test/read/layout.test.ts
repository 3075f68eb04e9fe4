import { describe, expect, test } from "vitest";
import { lines, run } from "../support.ts";

const read = (input, width, options = {}) => lines(input, { read: true, width, macros: "none", ...options });
/** The lines under a manual page's one heading. */
const body = (input, width) => read([".TH A 1", ".SH B", ...input], width, { macros: "man" }).slice(3, -2);

describe("paragraphs", () => {
  test("a word moves down when that evens the right edge", () => {
    expect(read("aaa bb cc ddddd eeeee", 6)).toEqual(["aaa", "bb cc", "ddddd", "eeeee"]);
  });

  test("the document's spacing, offset, line length and adjustment give way", () => {
    const input = [".ls 2", ".po 1i", ".ll 10n", ".sp 5", "one two three four five six", ".sp 9", "end"];
    expect(read(input, 24)).toEqual(["one two three four five", "six", "", "end"]);
  });

  test("a long word is hyphenated only where it would leave a wide gap", () => {
    expect(read("the word that follows is uncharacteristically long", 40)).toEqual([
      "the word that follows is uncharacteris‐",
      "tically long",
    ]);
    expect(read("the word that follows this one is uncharacteristically long", 40)).toHaveLength(2);
    expect(read("the word that follows this one is uncharacteristically long", 40).join()).not.toContain("‐");
  });

  test.each([
    "\\-\\-ignore\\-missing\\-files",
    "/usr/share/dictionaries",
    "https://\\:example.org/\\:path",
    "\\fBuncharacteristically\\fP",
    "\\f(CWuncharacteristically\\fP",
  ])("%s is not broken", (word) => {
    expect(read(`the word that follows is ${word}`, 40)[0]).toBe("the word that follows is");
  });

  test("an address moves left if it then fits, and breaks after a slash if not", () => {
    expect(read([".in 4", "https://example.org/one"], 24)).toEqual([" https://example.org/one"]);
    expect(read("https://example.org/one/two/three", 26)).toEqual(["https://example.org/one/", "two/three"]);
  });

  test("an address that is its own link text is shown once", () => {
    expect(body([".UR https://example.org/", "https://example.org/", ".UE ."], 60)).toEqual([
      "    ⟨https://example.org/⟩.",
    ]);
  });

  test("a deep indent shrinks, and a tag that then meets its text stands above it", () => {
    expect(body([".TP 30", "a\\-tag\\-of\\-twenty\\-chars", "Text.", ".TP", "b", "More."], 40)).toEqual([
      "    a-tag-of-twenty-chars",
      "                   Text.",
      "",
      "    b              More.",
    ]);
  });

  test("a raised or lowered number does not run into the text before it", () => {
    expect(read("10\\u\\-3\\d of H\\d2\\uO", 30)).toEqual(["10⁻³ of H₂O"]);
    expect(read("10\\u3\\d", 30, { device: "ascii" })).toEqual(["10^3"]);
  });

  test("an optional flag stays with its argument", () => {
    expect(read("frob [\\-abc] [\\-o file] name", 17)).toEqual(["frob [-abc]", "[-o file] name"]);
  });

  test("a running title is left out", () => {
    expect(read([".de hd", ".tl 'running'", "..", ".wh 0 hd", "one", ".bp", "two"], 30)).toEqual(["one", "", "two"]);
  });
});

describe("listings", () => {
  test("one that is a little too wide moves left as a whole", () => {
    expect(read([".in 4", ".nf", "short", "  a line of nineteen"], 22)).toEqual(["  short", "    a line of nineteen"]);
  });

  test("wide gaps close up before a line is wrapped", () => {
    expect(read([".nf", ".ta 30n", "name\tvalue"], 20)).toEqual(["name           value"]);
  });

  test("a long line wraps with a mark", () => {
    const input = [".nf", "  cc -o program first.c second.c"];
    expect(read(input, 24)).toEqual(["  cc -o program first.c", "  ↳ second.c"]);
    expect(read(input, 24, { device: "ascii" })[1]).toBe("  >> second.c");
  });

  test("prose that was broken by hand is filled again", () => {
    const input = [".nf", "The knob turns to the left and to the right, as far as its user", "wants it to go."];
    expect(read(input, 40)).toEqual([
      "The knob turns to the left and to the",
      "right, as far as its user wants it to",
      "go.",
    ]);
  });

  test("a drawn rule ends at the window's edge", () => {
    expect(read([".nf", "\\l'6i'"], 12)).toEqual(["_".repeat(12)]);
  });
});

test("addresses and references are links in the ansi style", () => {
  const { output } = run("See ls(1), or https://example.org/.", { read: true, style: "ansi", links: true });
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the sequences of a link
  const links = [...output.matchAll(/\x1b]8;[^;]*;([^\x1b]+)\x1b\\([^\x1b]*)/g)].map((found) => found.slice(1));
  expect(links).toEqual([
    ["man:ls(1)", "ls(1)"],
    ["https://example.org/", "https://example.org/"],
  ]);
});
