import { expect, test } from "vitest";
import { lines } from "../support.ts";

test("each environment has its own parameters, and starts with the defaults", () => {
  const input = [".in 4n", ".ll 20n", ".ev 1", "\\n(.i \\n(.l", ".br", ".ev", "\\n(.i \\n(.l"];
  expect(lines(input)).toEqual(["0 1560", "    96 480"]);
});

test("each environment keeps its partly filled line", () => {
  const input = ["zero", ".ev 1", "one", ".ev", "more", ".br", ".ev 1", "again", ".br", ".ev"];
  expect(lines(input)).toEqual(["zero more", "one again"]);
});

test("an environment keeps a partly collected word", () => {
  const input = ["wo\\c", ".ev 1", "aside", ".br", ".ev", "rd"];
  expect(lines(input)).toEqual(["aside", "word"]);
});

test("ev returns through a stack", () => {
  const input = [".ev 1", ".ev 2", ".ev 1", ".ev", ".ds s \\n[.ev]", ".ev", ".as s \\n[.ev]", ".ev", "\\*s\\n[.ev]"];
  expect(lines(input)).toEqual(["210"]);
});

test("an environment may have a name", () => {
  const input = [".ev notes", ".in 2n", ".ev", ".ev notes", "\\n[.ev]", ".br", ".ev"];
  expect(lines(input)).toEqual(["  notes"]);
});

test("registers, strings and the page offset are shared", () => {
  const input = [".ev 1", ".nr x 5", ".ds s text", ".po 2n", ".ev", "\\nx \\*s"];
  expect(lines(input)).toEqual(["  5 text"]);
});

test("tabs, numbering, the margin and the control character belong to the environment", () => {
  const input = [".ta 3n", ".nm 1", ".mc |", ".cc ,", ",ev 1", ".nf", "a\tb", ".ev"];
  expect(lines(input)).toEqual(["a    b"]);
});

test("evc copies the parameters but not the line", () => {
  const input = [".in 3n", ".ll 20n", "zero", ".ev 1", ".evc 0", "\\n(.l", ".br", ".ev"];
  expect(lines(input)).toEqual(["   480", "   zero"]);
});

test("an ev too many changes nothing", () => {
  const input = ["a", ".ev", "b"];
  expect(lines(input)).toEqual(["a b"]);
});
