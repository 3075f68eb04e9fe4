import { expect, test } from "vitest";
import { lines, run, words } from "../support.ts";

test("a document with no text prints nothing", () => {
  const input = ".nr x 1";
  expect(run(input).output).toBe("");
});

test("the footer of the last page runs, and starts no new one", () => {
  const input = [
    ".pl 4",
    ".de hd",
    ".tl 'head'''",
    "..",
    ".de fo",
    ".tl 'foot'''",
    "'bp",
    "..",
    ".wh 0 hd",
    ".wh -1 fo",
    "text",
  ];
  expect(run(input).output).toBe("head\ntext\n\nfoot\n");
});

test("a word that the last line leaves over gets a page", () => {
  const input = [".pl 3", ".ll 4n", ".de fo", ".tl 'foot'''", "'bp", "..", ".wh 1 fo", "aaaa bbbb"];
  expect(run(input).output).toBe("aaaa\nfoot\n\nbbbb\nfoot\n\n");
});

test("an end macro may fill the page", () => {
  const input = [".pl 4", ".de e", ".sp", "signed", "..", ".em e", "text"];
  expect(run(input).output).toBe("text\n\nsigned\n\n");
});

test("an end macro that ends with \\c gets a page of its own", () => {
  const input = [".pl 2", ".de e", "\\c", "'bp", "index", "..", ".em e", "text"];
  expect(run(input).output).toBe("\n\ntext index\n\n");
});

test("a footer that always starts a page does not keep the document going", () => {
  const input = [".pl 3", ".de fo", ".bp", "..", ".de hd", ".tl 'head'''", "..", ".wh 0 hd", ".wh -1 fo", "text"];
  expect(run(input).output).toBe("head\ntext\n\n");
});

test("an end macro that ejects the last page ends the document there", () => {
  const input = [".pl 3", ".de e", ".bp", ".bp", "..", ".em e", "text"];
  expect(run(input).output).toBe("text\n\n\n");
});

test("a header that always leaves text waiting does not keep the document going", () => {
  const { output, complete } = run([
    ".pl 3",
    ".de hd",
    "waiting",
    "..",
    ".de fo",
    "'bp",
    "..",
    ".wh 0 hd",
    ".wh -1 fo",
    "text",
  ]);
  expect(complete).toBe(true);
  expect(output).toMatch(/^waiting text\n/);
  expect(output.split("\n").length).toBeLessThanOrEqual(10);
});

test("the end macro runs once, even if it names itself again or calls ex", () => {
  expect(words([".de e", "end", ".em e", ".ex", "..", ".em e", "text"])).toBe("text end");
});

test("unclosed diversions that append to one name print their text once", () => {
  const nested = Array.from({ length: 40 }, () => ".boxa d");
  expect(lines([...nested, "swallowed"])).toEqual(["swallowed"]);
});

test("an unclosed diversion's text is printed whole, over as many pages as it needs", () => {
  const text = Array.from({ length: 20 }, (_, index) => `line${index}`);
  expect(lines([".pl 6", ".nf", "first", ".di d", ...text])).toEqual(["first", ...text]);
});
