import { expect, test } from "vitest";
import { Sandbox } from "../cli/sandbox.ts";
import { faults, lines, run, words } from "../support.ts";

const having = (files) => ({ readFile: (name) => files[name] });

test("so reads a file, which may read another, and then goes on", () => {
  expect(words(["a", ".so one", "e"], having({ one: "b\n.so two\nd\n", two: "c\n" }))).toBe("a b c d e");
});

test("a fault in an included file is reported at its own line", () => {
  expect(run(["a", ".so one"], having({ one: "b\nc\n.nosuch\n" })).diagnostics).toMatchObject([
    { file: "one", line: 3 },
  ]);
});

test("a missing file is reported, and the rest is formatted", () => {
  const input = ["a", ".so one", "b"];
  expect(words(input, having({}))).toBe("a b");
  expect(faults(input, having({}))).toEqual(["2 missing-file"]);
});

test("nx goes on in another file, and does not come back", () => {
  expect(words(["a", ".nx one", "lost"], having({ one: "b\n" }))).toBe("a b");
});

test("nx with no name ends the current file", () => {
  expect(words([".so one", "b"], having({ one: "a\n.nx\nlost\n" }))).toBe("a b");
});

test("mso reads a macro file under either form of its name", () => {
  expect(
    words([".mso a.tmac", ".mso b.tmac", "\\*a \\*b"], having({ "a.tmac": ".ds a one\n", "tmac.b": ".ds b two\n" })),
  ).toBe("one two");
});

test("trf copies a file into a diversion, to be read later", () => {
  expect(words([".di d", ".trf one", ".di", ".nr x 4", ".d"], having({ one: "x is \\nx\n" }))).toBe("x is 4");
});

test("ex ends the input, and the end macro still runs", () => {
  const input = [".de e", "end", "..", ".em e", "a", ".ex", "lost"];
  expect(lines(input)).toEqual(["a end"]);
});

test("lf sets the file name and line number", () => {
  const input = [".lf 40 other", "\\n(.F \\n(.c"];
  expect(lines(input)).toEqual(["other 40"]);
});

test("rd reads up to a blank line, as a macro with the arguments after the prompt", () => {
  const box = new Sandbox({ letter: "Dear\n.rd Name reader\nand\n.rd\nend\n" });
  expect(box.run("letter", { input: "kind \\$1\n.br\n\nall\n\nunread\n" })).toMatchObject({
    text: "Dear kind reader\nand all end",
    stderr: "",
  });
});

test("a form letter repeats through nx until an insertion says ex", () => {
  const box = new Sandbox({ letter: "To\n.rd\n.br\n.nx letter\n" });
  expect(box.run("-q letter", { input: "one\n\ntwo\n\nall\n.ex\n" })).toMatchObject({
    status: 0,
    text: "To one\nTo two\nTo all",
  });
});

test("a long run of form letters meets no limit", () => {
  const box = new Sandbox({ letter: "Dear\n.rd\n.br\n.nx letter\n" });
  const { status, text } = box.run("--limit work=50000 letter", { input: `${"all\n\n".repeat(200)}.ex\n` });
  expect([status, text.match(/Dear all/g).length]).toEqual([0, 200]);
});

test("lf cannot give a fault a line before the first", () => {
  expect(faults([".lf -2", ".nosuch"])).toEqual(["1 undefined-macro"]);
});
