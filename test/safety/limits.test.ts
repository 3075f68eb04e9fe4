import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { Sandbox } from "../cli/sandbox.ts";
import { faults, run, words } from "../support.ts";
import { included, runaways } from "./runaways.ts";

const readFile = (name) => included[name];
const low = { work: 600_000, memory: 400_000, output: 400_000 };

describe("a runaway document is stopped with a message, and its earlier text is printed", () => {
  test.each(Object.entries(runaways))("%s", (_, body) => {
    const { output, complete, diagnostics } = run(["before", ".br", ...body], { limits: low, readFile });
    expect(complete).toBe(false);
    expect(output.slice(0, 200)).toContain("before");
    expect(diagnostics.filter(({ rule }) => rule === "limit")).toEqual([
      expect.objectContaining({
        file: expect.stringMatching(/^(<input>|self|twice|next|equations|self\.tmac)$/),
        message: expect.stringMatching(/--limit \w+=N/),
      }),
    ]);
  });
});

describe.each([
  ["depth", 20, [".de a", ".if \\\\n+n<50 .a", "..", ".nr n 0 1", ".a"], 5],
  ["nesting", 20, [`.nr x ${"(".repeat(50)}1${")".repeat(50)}`], 1],
  ["work", 10_000, [".nr n 0 1", ".while \\n+n<5000 .nr x 1"], 2],
  ["memory", 10_000, [".ds a x", ".nr n 0 1", ".while \\n+n<17 .as a \\*a"], 3],
  ["output", 10_000, [".nf", ".nr n 0 1", ".while \\n+n<2000 \\h'60n'x"], 3],
  ["distance", 100, ["\\h'200n'x"], 1],
])("the %s limit", (name, value, body, line) => {
  const input = [...body, "end"];

  test("is met where the document passes it, and the message names it", () => {
    const { diagnostics, output } = run(input, { limits: { [name]: value } });
    expect(diagnostics).toMatchObject([{ rule: "limit", message: expect.stringContaining(`--limit ${name}=N`) }]);
    expect(diagnostics[0].line).toBe(line);
    expect(output).not.toContain("end");
  });

  test("lets the document through when it is higher", () => {
    expect(run(input)).toMatchObject({ complete: true, output: expect.stringContaining("end") });
  });
});

test("a limit is met at the same place in every run", () => {
  const input = [".nr n 0 1", ".while 1 \\n+n"];
  expect(run(input, { limits: low })).toEqual(run(input, { limits: low }));
});

test("the limits on work, memory and output grow with the input", () => {
  const text = Array(20_000).fill("an honest line of text");
  const limits = { work: 50_000, memory: 50_000, output: 50_000 };
  expect(run(text, { limits })).toMatchObject({ complete: true, diagnostics: [] });
  expect(run([".de all", ...text, "..", ".all"], { limits })).toMatchObject({ complete: true, diagnostics: [] });
});

test("reading a file again earns no more", () => {
  const { complete } = run(".while 1 .so part", { limits: low, readFile: () => '.\\" a comment\n'.repeat(100) });
  expect(complete).toBe(false);
});

test("a depth limit that is raised far does not exhaust the stack", () => {
  const input = [".de a", ".if \\\\n+n<50000 .a", "..", ".nr n 0 1", ".a", "\\nn"];
  expect(words(input, { limits: { depth: 200_000 } })).toBe("50000");
});

test("a nesting limit that is raised beyond the stack is still a message", () => {
  const input = ["before", `.nr x ${"(".repeat(200_000)}1`];
  expect(run(input, { limits: { nesting: 1_000_000 } })).toMatchObject({
    complete: false,
    diagnostics: [{ rule: "limit", line: 2 }],
  });
});

test("200,000 conditions on one line, and as many blocks, need no limit", () => {
  expect(words(`${".if 1 ".repeat(200_000)}x`)).toBe("x");
  expect(words([`${".if 1 \\{".repeat(200_000)}x${"\\}".repeat(200_000)}`, "y"])).toBe("x y");
});

test.each([
  ["nests without end", ["{".repeat(20_000)]],
  ["defines a name by itself", ["define a ' a a '", "a"]],
])("an equation that %s is reported, and the document goes on", (_, body) => {
  const input = [".EQ", ...body, ".EN", "end"];
  expect(faults(input).join()).toContain("bad-equation");
  expect(words(input)).toMatch(/end$/);
});

test("the command ends with status 1, the place, and the text so far", () => {
  const box = new Sandbox({ doc: "before\n.so part\n", part: "inside\n.while 1 .nr x 1\n" });
  expect(box.run("--limit work=100000 doc")).toMatchObject({
    status: 1,
    text: "before inside",
    stderr: expect.stringMatching(/^part:2:\d+: error: .*--limit work=N \[limit\]\n$/),
  });
});

test("a gzip bomb is stopped in an included file too, and --limit unpacked lets it through", () => {
  const box = new Sandbox({ doc: "before\n.so part\nafter\n", "part.gz": gzipSync(".\n".repeat(50_000)) });
  expect(box.run("--limit unpacked=10000 doc")).toMatchObject({
    status: 1,
    text: "before",
    stderr: expect.stringContaining("--limit unpacked=N"),
  });
  expect(box.run("--limit unpacked=200000 doc")).toMatchObject({ status: 0, text: "before after" });
});

// At these sizes, a search that went back over the line for each character would not end.
test("a huge line of unfinished escapes after an undefined macro is explained", () => {
  expect(faults(`.nosuch ${"\\[".repeat(1_000_000)}`)).toContain("1 undefined-macro");
});

test("a NAME section of nothing but dashes is checked", () => {
  const findings = check(`.TH KNOB 1\n.SH NAME\n${"-".repeat(1_000_000)}x\n`);
  expect(findings.map(({ rule }) => rule)).toContain("missing-name");
});

test("a limit that is passed while open constructs are reported is a message like any other", () => {
  const page = [".TH A 1", ".nr n 0 1", ".while \\n+n<300 .RS 0"];
  const outcomes = Array.from({ length: 80 }, (_, step) => run(page, { limits: { work: 20_000 + 5_000 * step } }));
  expect(outcomes.flatMap(({ diagnostics }) => diagnostics).filter(({ rule }) => rule === "aborted")).toEqual([]);
  const late = outcomes.filter(({ diagnostics }) => diagnostics[0].rule === "unbalanced-indent");
  expect(late.some(({ diagnostics }) => diagnostics.at(-1).rule === "limit")).toBe(true);
});

describe("work that is repeated is charged each time", () => {
  const limits = { work: 200_000 };
  const rounds = (body, options) => {
    const { output } = run([".nr n 0 1", ...body], { limits, ...options });
    return output.match(/round/g).length;
  };

  test("a text block in a loop earns no more work", () => {
    const body = [".TS", "l.", ".while \\n+n<20000 \\{\\", "T{", "round", "T}", ".\\}", ".TE"];
    expect(rounds(body, { device: "html" })).toBeLessThan(2000);
  });

  test("a picture costs its layout, however small", () => {
    expect(rounds([".while 1 \\{\\", "round", ".PS", "move", "line", ".PE", ".\\}"])).toBeLessThan(100);
  });

  test.each([
    ["a rule", "\\l'3n'"],
    ["a leader", "\x01"],
    ["a character of no width", "\\za"],
  ])("%s costs its parts, however short", (_, shape) => {
    expect(rounds([".nf", `.while 1 round${shape.repeat(10)}`])).toBeLessThan(330);
  });

  test("a line of the tree costs its nesting and writing", () => {
    expect(rounds([".nf", ".while 1 round"], { device: "html" })).toBeLessThan(2000);
  });

  test("a macro file costs its decoding", () => {
    const readFile = () => `round\n.\\" ${"x".repeat(1000)}\n`;
    expect(rounds([".while 1 .mso part.tmac"], { readFile })).toBeLessThan(70);
  });
});
