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

describe("an unresolved citation", () => {
  const cite = (...input) => words([".LP", "See", ...input], ms);

  test("shows its keywords in brackets", () => {
    expect(cite(".[", "harbour tides", "1979", ".]", "too.")).toBe("See [harbour tides 1979] too.");
  });

  test("shows the authors, title and date of a record", () => {
    const record = ["%D 1979", "%A Office", "%Q Pilots", '%T The "spring"', "tide", "%K water"];
    expect(cite(".[", ...record, ".]")).toBe('See [Office, Pilots, The "spring" tide, 1979]');
  });

  test("keeps the punctuation around it, and does not double its brackets", () => {
    expect(cite(".[ [", "one", ".]],", ".[(", "two", ".]).")).toBe("See [one], ([two]).");
  });

  test("prints nothing for the list of references", () => {
    expect(cite(".[", "$LIST$", ".]")).toBe("See");
  });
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
