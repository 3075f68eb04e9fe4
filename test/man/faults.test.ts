import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { faults, words } from "../support.ts";

/** The body begins at line 3. */
const page = (body) => [".TH KNOT 1", ".SH TEXT", ...body.split("|")];

test.each([
  ["an indent left open at the end", "a|.RS|b", "4 unbalanced-indent"],
  ["an indent left open at a heading", ".RS|a|.SH MORE|b", "3 unbalanced-indent"],
  ["an indent closed after a heading", ".RS|a|.SH MORE|b|.RE", "3 unbalanced-indent"],
  ["the outer of two indents left open", ".RS|a|.RS|b|.RE", "3 unbalanced-indent"],
  ["an .RE too many", ".RS|a|.RE|.RE|b", "6 unbalanced-indent"],
  ["an example left open", ".EX|a|.SH MORE|b", "3 unclosed-display"],
  ["an example left open before another", ".EX|a|.EX|b|.EE", "3 unclosed-display"],
  ["an example closed after a heading", ".EX|a|.SS More|b|.EE", "3 unclosed-display"],
  ["a stray .EE", "a|.EE|b", "4 unmatched-end"],
  ["a synopsis left open", ".SY a|.SY b|.SH MORE", "3 unclosed-display"],
  ["a stray .YS", "a|.YS|b", "4 unmatched-end"],
  ["a link left open", ".UR x|a|.SH MORE|b", "3 unclosed-block"],
  ["a link left open before another", ".MT x|a|.MT y|b|.ME", "3 unclosed-block"],
  ["a link closed after a heading", ".UR x|a|.SH MORE|b|.UE", "3 unclosed-block"],
  ["a stray .UE", "a|.UE|b", "4 unmatched-end"],
  ["a link with no address", ".UR|a|.UE|b", "3 bad-argument"],
  ["a .TP with no tag", "a|.TP|.SH MORE|b", "5 bad-argument"],
  ["text on the line of .PP", "a|.PP lost|b", "4 extra-argument"],
  ["a tag on the line of .TP", ".TP \\fB\\-v\\fP|a|b", "3 extra-argument"],
  ["an option on the line of .TP", ".TP -v|a|b", "3 extra-argument"],
  ["a list left open", ".mso www.tmac|.ULS|.LI|a b", "4 unclosed-list"],
  ["an item outside a list", ".mso www.tmac|.LI a|b", "4 item-outside-list"],
])("%s is reported once, and the text is printed", (_, body, fault) => {
  expect(faults(page(body))).toEqual([fault]);
  expect(words(page(body))).toMatch(/\ba\b.*\bb\b/);
});

test.each([".IP two words", ".RS far|.RE", ".HP far", ".PD none"])("the word in %s is reported once", (body) => {
  expect(faults(page(body))).toEqual([expect.stringMatching(/^3 /)]);
});

test.each([".RS|.RS|a|.RE 1", '.IP a ""|b', ".TP \\w'\\fBa'u|a|b", ".SY a|.SY b|.YS", ".IX entry"])(
  "%s is no fault",
  (body) => {
    expect(faults(page(body))).toEqual([]);
  },
);

test("a link that is open at the end still shows its address", () => {
  expect(words(page(".UR https://example.org|text"))).toContain("text ⟨https://example.org⟩");
});

test("a tag that ends the page is printed, and so is the footer", () => {
  expect(words(page(".TP|tag\\c"))).toMatch(/tag KNOT\(1\)$/);
});

test("the sample page has no faults", () => {
  expect(faults(readFileSync(new URL("../../samples/tide.1", import.meta.url), "utf8"))).toEqual([]);
});

test.each([
  [".PP one two|three", "one two three"],
  [".TP \\-v|verbose", "-v verbose"],
  [".TP 4 one|two|three", "one two three"],
  [".IP one two three|four", "one two three four"],
  [".IP one 4 two|three", "one two three"],
  [".RS one|two|.RE", "one two"],
  [".HP 4 one|two", "one two"],
  [".EX one|two|.EE", "one two"],
  [".OP one two three four", "[one two] three four"],
  [".IP one 4 2|two", "one two"],
])("words that groff drops are printed, and still reported: %s", (body, text) => {
  expect(words(page(body))).toContain(`TEXT ${text} KNOT`);
  expect(faults(page(body)).join()).toMatch(/^3 (?:extra-argument|text-as-request)$/);
});

test("an argument that is hardly a word is printed only in the reading layout", () => {
  expect(words(page(".IP one 4 x1yz|two"))).toContain("one two");
  expect(words(page(".IP one 4 x1yz|two"), { read: true })).toContain("one x1yz two");
});

test.each([
  [".UR a|one|.SH MORE|two", "one ⟨a⟩ MORE two"],
  [".UR a|one|.UR b|two|.UE", "one ⟨a⟩ two ⟨b⟩"],
  [".UR a|one|.SH MORE|two|.UE", "one MORE two ⟨a⟩"],
])("the address of a link with no end is printed once: %s", (body, text) => {
  expect(words(page(body))).toContain(`TEXT ${text} KNOT`);
});

test("the rest of a width that a space has split is not taken for text", () => {
  expect(words(page(".TP \\w'one two three 'u|tag|text"))).toContain("TEXT tag text KNOT");
});
