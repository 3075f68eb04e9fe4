import { expect, test } from "vitest";
import { manualPage, Sandbox, tsroff } from "../cli/sandbox.ts";

const paper = ".TL\nGezeiten\n.AB\nEins.\nZwei.\n.AE\n.PP\n\\*(DY\n";
const words = (text: string) => text.split(/\s+/).join(" ");

test.each(["-ms -mde", "-mde -ms", "-mde", "-C -mde -ms"])("%s translates a paper's headings and date", (flags) => {
  const { text, stderr } = tsroff(`${flags} --style plain`, paper);
  expect(stderr).toBe("");
  expect(words(text)).toMatch(/Zusammenfassung .* 14\. November 2023/);
  expect(text).toContain("Eins. Zwei.");
});

test("me's date is translated", () => {
  expect(words(tsroff("-me -mfr", ".pp\n\\*(dw \\*(td\n").text)).toBe("mardi 14 novembre 2023");
});

test.each([
  ["-mfr", "french fr"],
  ["-mja", "japanese us"],
])("%s names the language, and a manual page is still detected", (flag, told) => {
  const { text, stderr } = tsroff(`${flag} --style plain`, manualPage("knob", ".tm \\*[locale] \\n[.hla]\n"));
  expect(text).toMatch(/^KNOB\(1\)/);
  expect(stderr).toBe(`${told}\n`);
});

test("the language brings its hyphenation, also through mso, as man-db asks for it", () => {
  const text = ".ll 12n\n.na\ndie Übersetzung\n";
  expect(tsroff("-mde", text).text).toMatch(/^die Überset‐\nzung$/);
  expect(tsroff("", `.mso de.tmac\n${text}`).text).toMatch(/^die Überset‐\nzung$/);
});

test("a package of the user's with a language's name comes first", () => {
  const box = new Sandbox({ "lib/de.tmac": ".ds locale mine\n" });
  expect(box.run("-M lib -mde", { input: "\\*[locale]\n" }).text).toBe("mine");
});
