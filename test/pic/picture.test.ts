import { expect, test } from "vitest";
import { startsPicture, translatePicture } from "../../src/pic/picture.ts";

function translate(text: string) {
  const reports: string[] = [];
  const { lines } = translatePicture(
    { lines: text.split("\n"), firstLine: 5 },
    { device: "utf8", compatible: false, report: (rule, _, line) => reports.push(`${line} ${rule}`), spend() {} },
  );
  return { text: lines.filter((line) => line !== ".br").join("\n"), reports };
}

const starts = (text: string) => startsPicture(text.split("\n"), 0);

test("a picture leaves its labels, and strings stacked on one object make one label", () => {
  expect(translate('.PS 3\nbox "raw" "ore"; arrow "heat" above\n.ps 8\ncircle "iron"\n.PE')).toEqual({
    text: '[picture: "raw ore", "heat", "iron"]',
    reports: [],
  });
});

test("comments, colours and file names are no labels", () => {
  expect(translate('.PS\n# "old"\ncopy "shapes"\nbox shaded "red"\n.PF').text).toBe("[picture]");
});

test("a label keeps its quotes and hash signs", () => {
  expect(translate('.PS\nbox "#1 \\"A\\""\n.PE').text).toBe('[picture: "#1 \\(dqA\\(dq"]');
});

test("many labels are spread over short lines", () => {
  const { text } = translate(`.PS\n${'box "station"\n'.repeat(30)}.PE`);
  expect(text.match(/station/g)).toHaveLength(30);
  expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThan(60);
});

test("a picture in another file is named", () => {
  expect(translate(".PS <plan.pic")).toEqual({ text: "[picture in plan.pic]", reports: [] });
});

test("a picture with no .PE is reported, and the prose after it is kept", () => {
  expect(translate('.PS\nbox "A"\nThe box is empty.\n.PP\nmore')).toEqual({
    text: '[picture: "A"]\nThe box is empty.\n.PP\nmore',
    reports: ["5 unclosed-picture"],
  });
});

test("drawing statements start a picture", () => {
  expect(starts(".PS\n.ps 9\nboxwid = 1\nA: box wid 2\narrow\n.PE")).toBe(true);
  expect(starts('.PS\n"alone" at 1,1\n.PE')).toBe(true);
});

test("a page's own PS before prose or a program starts no picture", () => {
  expect(starts(".PS\nline numbers start at one\n.PE")).toBe(false);
  expect(starts(".PS\nn = 0;\nif (n) {\nmove(n);\n}\n.PE")).toBe(false);
  expect(starts(".PS\n.PE\nbox")).toBe(false);
});
