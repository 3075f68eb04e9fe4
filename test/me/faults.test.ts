import { expect, test } from "vitest";
import { faults, words } from "../support.ts";

test.each([
  ["a list with no end", ".(l|kept", "2 unclosed-display"],
  ["a block with no end", ".(b|kept", "2 unclosed-keep"],
  ["a floating keep with no end", ".(z|kept", "2 unclosed-keep"],
  ["a footnote that runs into a heading", ".(f|kept|.sh 1 Next", "2 unclosed-footnote"],
  ["a list left open in a block", ".(b|.(l|kept|.)b", "3 unclosed-display"],
  ["an end with no beginning", "kept|.)q", "3 unmatched-end"],
  ["a heading with no depth", ".sh kept", "2 bad-argument"],
  ["a font macro of ms", ".B kept", "2 undefined-macro"],
])("%s is reported once, and its text is printed", (_, body, fault) => {
  const paper = [".lp", ...body.split("|")];
  expect(faults(paper)).toEqual([fault]);
  expect(words(paper)).toContain("kept");
});

test("a paper's own .B is used", () => {
  expect(words([".de B", "<\\\\$1>", "..", ".lp", ".B x"])).toBe("<x>");
});
