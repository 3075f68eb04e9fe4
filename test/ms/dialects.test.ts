import { describe, expect, test } from "vitest";
import { faults, lines, words } from "../support.ts";

const ms = { macros: "ms" };

describe("Bell Labs ms", () => {
  test.each([
    ["TM", "Technical Memorandum"],
    ["IM", "Internal Memorandum"],
    ["MF", "Memorandum for File"],
    ["MR", "Memorandum for Record"],
    ["EG", "Engineer’s Notes"],
    ["TR", "Computing Science Technical Report"],
  ])(".%s puts its number above the title", (macro, kind) => {
    expect(words([`.${macro} 12`, ".TL", "title", ".LP", "body"], ms)).toBe(`${kind} 12 title body`);
  });

  test.each([
    ["MH", "Murray Hill"],
    ["HO", "Holmdel"],
    ["WH", "Whippany"],
    ["PY", "Piscataway"],
    ["IH", "Naperville"],
  ])(".%s is the address in %s", (macro, town) => {
    expect(words([".TL", "title", ".AU", "team", ".AI", `.${macro}`, ".LP"], ms)).toContain(
      `team Bell Laboratories ${town}`,
    );
  });

  test("keywords, counts, signature and attachments are printed", () => {
    const input = [
      ".TM 7",
      ".TL",
      "title",
      ".AU",
      "team",
      ".OK",
      "tides",
      ".CS 1 2 3 4 5 6",
      ".LP",
      "body",
      ".SG ref",
      ".AT map",
    ];
    expect(faults(input, ms)).toEqual([]);
    expect(words(input, ms)).toMatch(/keywords: tides Pages: 1 text.*References: 6\. body team ref Attached: map$/);
  });

  test("UNIX is marked as a trademark once", () => {
    expect(words([".LP", ".UX", "and", ".UX ) ("], ms)).toBe("UNIX® and (UNIX)");
  });

  test(".UC and .R print their arguments", () => {
    expect(words([".LP", ".UC ASCII ,", ".R roman"], ms)).toBe("ASCII, roman");
  });

  test("the package works in compatibility mode", () => {
    const input = [".TL", "title", ".NH", "heading", ".IP a 3", "text\\**", ".FS", "note", ".FE", ".DS", "x", ".DE"];
    expect(lines(input, { ...ms, compatible: true })).toEqual(lines(input, ms));
  });
});

describe("listings", () => {
  test(".P1 and .P2 keep lines apart, every time", () => {
    const listing = [".P1", "one", "two", ".P2", "text"];
    expect(lines([".LP", ...listing, ...listing], ms).filter(Boolean)).toEqual(
      ["    one", "    two", "text"].concat("    one", "    two", "text"),
    );
  });

  test(".P1 with no .P2 asks for the header on page 1", () => {
    expect(words([".P1", ".LP", "one", "two"], ms)).toBe("-1- one two".replaceAll("-", "‐"));
  });
});

describe("a macro that groff lacks", () => {
  test("is not defined until it is called", () => {
    expect(words([".LP", ".if d SG defined", "a\\*(SG\\*(XN\\*([[b\\*(]]", ".LP", "c"], ms)).toBe("ab c");
  });

  test("is no string even then", () => {
    expect(words([".LP", ".IT a", "b\\*(IT", ".IT c"], ms)).toBe("a b c");
  });

  test("gives way to the document's own", () => {
    expect(words([".de IT", "own", "..", ".LP", ".IT a"], ms)).toBe("own");
  });

  test(".XN is a heading's text and an entry of the contents", () => {
    expect(words([".NH", ".XN Tides", ".LP", "text", ".PX no"], ms)).toMatch(/^1\. Tides text 1\. Tides[ .]+1$/);
  });
});

describe("finding the package", () => {
  test("a draft is known by its running titles", () => {
    expect(words([".ds LF Team", ".ds RF Draft", "text"])).toBe("text Team Draft");
  });

  test.each([
    ["/usr/lib/tmac/tmac.s", ".NH", "1. text"],
    ["/usr/share/tmac/tmac.e", ".sh 1", "1. text"],
    ["../tmac.s", ".NH", "1. text"],
  ])(".so %s loads ours", (path, heading, expected) => {
    const input = [`.so ${path}`, heading, "text"];
    expect(faults(input, { macros: "none" })).toEqual([]);
    expect(words(input, { macros: "none" })).toBe(expected);
  });

  test.each(["gs", "spdf", "pm"])("-m%s is ms", (macros) => {
    expect(words([".NH", "text"], { macros: [macros, "pictures"] })).toBe("1. text");
  });
});

test.each([".PSPIC -I 2n tide.eps", ".PDFPIC -C tide.eps 3i", ".BP tide.eps 2i"])("%s leaves a mark", (call) => {
  expect(words([".LP", "a", call, "b"], ms)).toBe("a [picture: tide.eps] b");
  expect(words([".TH A 1", call])).toContain("[picture: tide.eps]");
});

test("a paragraph in a table's text block keeps the block's width", () => {
  const input = [".LP", ".TS", "l lw(12n).", "a\tT{", ".LP", "one two three four five", "T}", ".TE"];
  expect(lines(input, ms).filter(Boolean).length).toBeGreaterThan(1);
});

test("Plan 9's condition for web pages is false", () => {
  expect(words([".LP", ".if h web", ".if !h paper", ".if hahah same"], ms)).toBe("paper same");
});

test("a table or equation that has been translated already is plain roff", () => {
  const input = [".LP", ".TS", ".nr 40 3", "\\n(40", ".TE", ".EQ", ".nr 99 4", "\\n(99", ".EN"];
  expect(faults(input, ms)).toEqual([]);
  expect(words(input, ms)).toBe("3 4");
});

test.each(["KS KE", "KF KE", "FS FE", "B1 B2"])("a diversion left open in %s is printed and reported", (pair) => {
  const [open, close] = pair.split(" ");
  const input = [".LP", "a", `.${open}`, ".di X", "held", `.${close}`, "b"];
  expect(words(input, ms)).toContain("held");
  expect(faults(input, ms)).toEqual(["6 unclosed-diversion"]);
});

test("a typesetter's command in a keep is not printed", () => {
  expect(words([".LP", ".KS", "\\!x X PI:figure", "\\!h0c n 40 0", "\\!text", ".KE"], ms)).toBe("text");
});

test("no column is printed over another", () => {
  const prose = Array(120).fill("some words to fill the columns");
  const wide = [".LD", "x".repeat(45), ".DE"];
  expect(lines([".LP", ".2C", ...wide, ".LP", ...prose], ms)).toContain("x".repeat(45));
});

describe("PDF macros", () => {
  test("are ignored in silence", () => {
    const input = [
      ".pdfview /PageMode /UseOutlines",
      '.pdfinfo /Title "T"',
      ".LP",
      "a",
      '.pdfhref O 1 "A"',
      ".pdfsync",
    ];
    expect(faults(input, ms)).toEqual([]);
    expect(words(input, ms)).toBe("a");
  });

  test("print the text of a link, or else its address", () => {
    const input = [".LP", '.pdfhref W -D there -A "\\c" -- "the text"', "\\&,", ".pdfhref W -D here"];
    expect(words(input, ms)).toBe("the text, here");
  });
});
