import { expect, test } from "vitest";
import { Random } from "../fuzz/random.js";
import { lines, run } from "../support.ts";

const draw = (source, options) => lines([".PS", source, ".PE"].flat(), { macros: "none", ...options });
const widest = (rows) => Math.max(...rows.map((row) => row.length));

function find(rows, label) {
  const row = rows.findIndex((text) => text.includes(label));
  expect(row, label).toBeGreaterThanOrEqual(0);
  return { row, column: rows[row].indexOf(label) };
}

test("a line joins the shape that it leaves, and its head stops short of the next", () => {
  expect(draw('down; box "top"; arrow; ellipse "end"')).toEqual([
    "┌───────┐",
    "│  top  │",
    "└───┬───┘",
    "    ▼",
    "╭───────╮",
    "│  end  │",
    "╰───────╯",
  ]);
});

test("the edges of a tree leave a circle below and reach the next from above", () => {
  const edges = ["B", "C"].map((node) => `arrow from A to ${node} chop`);
  const rows = draw(['A: circle "a"', 'B: circle "b" at A + (-.8,-1)', 'C: circle "c" at A + (.8,-1)', ...edges]);
  expect(rows.at(-4)).toMatch(/^ +▼ +▼$/);
});

test("ASCII has its own characters", () => {
  expect(draw('box "a"; arrow <->; ellipse "b"', { device: "ascii" }).join("\n")).toMatch(
    /^\+-+\+ +\/-+\\\n\| +a +\|<-+>\| +b +\|\n\+-+\+ +\\-+\/$/,
  );
});

test("dashed, dotted and thick lines differ", () => {
  const [row] = draw("line dashed; move; line dotted; move; line thickness 2");
  expect(row).toMatch(/^╌+ +┈+ +━+$/);
});

test("a slope is drawn with slashes", () => {
  const rows = draw("line up 1 right .6; line down 1 right .6");
  expect(rows.slice(1).every((row) => /^ *_?╱ +╲_?$/.test(row))).toBe(true);
  expect(rows.length).toBeGreaterThan(3);
});

test("a box and an arrow stretch to hold their labels", () => {
  const rows = draw('box "a label far wider than its box"; arrow "a long way" above; box "b"');
  expect(rows[0]).toMatch(/┐ +a long way +┌/);
  expect(rows[1]).toMatch(/^│ a label far wider than its box ├─+►│/);
});

test("labels in one place are all printed", () => {
  const rows = draw('box; "first" at last box; "second" at last box; "third" at last box');
  for (const label of ["first", "second", "third"]) find(rows, label);
});

test("what is above and to the left stays so on a short line", () => {
  const source = 'box "north west" at 0,2; box "north east" at 5,2; box "south" at 2.5,0';
  const rows = draw(source, { width: 40 });
  const [west, east, south] = ["north west", "north east", "south"].map((label) => find(rows, label));
  expect(widest(rows)).toBeLessThanOrEqual(40);
  expect(west.row).toBe(east.row);
  expect(south.row).toBeGreaterThan(west.row);
  expect([west.column < south.column, south.column < east.column]).toEqual([true, true]);
});

test("a long line gives a picture 80 columns, unless the width is asked for", () => {
  const source = [".ll 200n", ".PS 12", "line", ".PE"];
  expect(widest(lines(source))).toBe(80);
  expect(widest(lines(source, { width: 120 }))).toBe(120);
});

test("labels that cannot fit are numbered, and the legend has them", () => {
  const rows = draw('box "the first long label"; arrow; box "the second long label"; arrow; box "ok"', { width: 30 });
  expect(widest(rows)).toBeLessThanOrEqual(30);
  expect(rows[1]).toMatch(/\[1\].*\[2\].*ok/);
  expect(rows.slice(-2)).toEqual(["[1] the first long label", "[2] the second long label"]);
});

test("wide characters keep a box square", () => {
  const [top, middle] = draw('box "日本語の箱"');
  expect(middle).toBe("│ 日本語の箱 │");
  expect(top).toHaveLength(14);
});

test("two barbs make an arrowhead", () => {
  expect(draw("line from 0,0 to 1,0; line from .9,.03 to 1,0 to .9,-.03")).toEqual([expect.stringMatching(/^─+►$/)]);
});

test("a label has the font, strings and equations of its place in the picture", () => {
  const source = [".EQ", "delim $$", ".EN", ".PS", ".ds x one", 'box "\\*x"', ".ds x two", ".ft B", 'box "\\*x"'];
  const { output } = run([...source, ".ft R", 'box "$alpha sup 2$"', ".PE"], { style: "overstrike" });
  expect(output).toMatch(/one .* t.tw.wo.o .* α²/);
});

test("the package's PS gets the size, and ms centres by it", () => {
  const own = [".de PS", "size \\\\$1 \\\\$2", "..", ".PS", 'box "a"', ".PE"];
  expect(lines(own)[0]).toBe("size 120u 216u");
  const rows = lines([".LP", ".PS", 'box "a"', ".PE"], { macros: "ms", width: 60 });
  expect(Math.abs(find(rows, "a").column - 30)).toBeLessThanOrEqual(1);
});

test("text that the document moves beside a picture is not printed over it", () => {
  const rows = lines([".nf", "one", "two", ".sp -2", ".PS", 'box "a"', ".PE", ".sp -3", "three"]);
  expect(rows).toEqual(["one", "two", "┌───────┐", "│   a   │", "└───────┘", "three"]);
});

test("a picture that only sets variables prints nothing", () => {
  expect(draw("boxwid = 2\nx = 1")).toEqual([]);
});

test("grap and ideal leave a mark with their labels", () => {
  const graph = [".G1", 'label left "Time"', 'copy "data"', 'label bot "Load"', "1 2", ".G2"];
  expect(lines(graph)).toEqual(['[graph of data: "Time", "Load"]']);
  expect(lines([".IS", "main {", 'left "pin" at 0;', "}", ".IE"])).toEqual(['[picture: "pin"]']);
});

test("\\D draws slopes and circles, and text hides them", () => {
  expect(lines([".nf", "\\D'l 3n 3v'", " x"]).slice(0, 4)).toEqual(["╲", " x", "  ╲", "   ╲"]);
  expect(lines([".sp", "\\D'c 4n'"])).toEqual(["╭───╮", "│   │", "╰───╯"]);
});

test("any picture fits its line, and has every label whole", () => {
  const objects = ["box", "circle", "ellipse", "arrow", "line up right", "arc", "spline right then down", ""];
  for (let index = 0; index < 30; index++) {
    const random = new Random(1, index);
    const labels = Array.from({ length: 2 + random.below(14) }, (_, n) => `${"w".repeat(random.below(14))}<${n}>`);
    const place = () => `${random.below(50) / 10},${random.below(30) / 10}`;
    const source = labels.map(
      (label) => `${random.pick(objects)} "${label}" ${random.pick(["", "ljust"])} at ${place()}`,
    );
    const width = random.pick([24, 50, 78]);
    const rows = draw(source, { width });
    expect(widest(rows), source.join("\n")).toBeLessThanOrEqual(width);
    for (const label of labels) find(rows, label);
  }
});
