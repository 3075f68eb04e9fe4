import { expect, test } from "vitest";
import { startsPicture } from "../../src/pic/recognise.ts";

const starts = (text: string) => startsPicture(text.split("\n"));

test("drawing statements start a picture", () => {
  expect(starts(".PS\n.ps 9\nboxwid = 1\nA: box wid 2\narrow\n.PE")).toBe(true);
  expect(starts('.PS\n"alone" at 1,1\n.PE')).toBe(true);
});

test("a page's own PS before prose or a program starts no picture", () => {
  expect(starts(".PS\nline numbers start at one\n.PE")).toBe(false);
  expect(starts(".PS\nn = 0;\nif (n) {\nmove(n);\n}\n.PE")).toBe(false);
  expect(starts(".PS\n.PE\nbox")).toBe(false);
});

test("grap and ideal are told from a page's own G1 and IS", () => {
  expect(starts('.G1\nlabel left "Time"\n1 2\n.G2')).toBe(true);
  expect(starts(".IS\n...libfile circle\nmain {\n}\n.IE")).toBe(true);
  expect(starts(".G1\nlabel each of the jars\n.G2")).toBe(false);
  expect(starts(".IS\nput the kettle on\n.IE")).toBe(false);
});
