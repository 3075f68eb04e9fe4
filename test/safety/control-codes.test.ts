import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Sandbox, tsroff, windows } from "../cli/sandbox.ts";
import { run } from "../support.ts";
import { leaks, leaksIn } from "./leaks.js";

const codes = [0x01, 0x07, 0x08, 0x0b, 0x0c, 0x0e, 0x1b, 0x7f, 0x80, 0x84, 0x90, 0x9b, 0x9d];
const hex = (code) => code.toString(16).toUpperCase().padStart(4, "0");

const spellings = {
  raw: (code) => String.fromCharCode(code),
  "\\N": (code) => `\\N'${code}'`,
  "\\[uXXXX]": (code) => `\\[u${hex(code)}]`,
  "a composite": (code) => `\\[u0061_${hex(code)}]`,
  "\\[charN]": (code) => `\\[char${code}]`,
  "\\C": (code) => `\\C'u${hex(code)}'`,
};

const man = [".TH KNOB 1", ".SH NAME"];
const mdoc = [".Dd January 1, 2020", ".Dt KNOB 1", ".Os", ".Sh NAME"];

/** Each route is given the code and an argument that would clear the screen. */
const routes = {
  text: (bad) => [`a${bad}`, `\\fB${bad}\\fP`],
  "a title": (bad) => [`.tl @${bad}@@@`],
  "a translation": (bad) => [`.tr x${bad}`, "x"],
  "a character definition": (bad) => [`.char x ${bad}`, "x"],
  "a margin, tab or hyphen character": (bad) => [
    `.mc ${bad}`,
    `.tc ${bad}`,
    `.shc ${bad}`,
    ".ll 9n",
    "a\tinternational",
  ],
  "an overstrike or a line": (bad) => [`\\o@a${bad}@ \\z${bad} \\l@3n\\&${bad}@`],
  "a device control": (bad) => [`\\X@tty: ${bad}@`, `.device tty: ${bad}`, `.ds s ${bad}`, "\\Ys"],
  "a transparent line": (bad) => [
    `\\!${bad}`,
    `.output ${bad}`,
    ".di d",
    `\\!${bad}`,
    `\\?${bad}\\?`,
    ".br",
    ".di",
    ".d",
  ],
  "a diversion turned into input": (bad) => [".di d", bad, ".br", ".di", ".asciify d", ".d", ".tm \\*d"],
  "a copied file": () => [".cf part", ".trf part", ".di d", ".trf part", ".di", ".d"],
  "a message": (bad) => [`.tm ${bad}`, `.tmc ${bad}`, `.tm1 "${bad}`],
  "a listing of names": (bad) => [`.ds ${bad} x`, `.nr ${bad} 1`, `.wh 9 ${bad}`, ".pm", ".pnr", ".ptr"],
  "a diagnostic": (bad) => [`.x${bad}`, `\\*[${bad}] \\f[${bad}] \\[${bad}]`, `.so ${bad}`],
  "a link target": (bad) => [`\\X@tty: link http://a/${bad}@a\\X@tty: link@`],
  "a link in man": (bad) => [...man, `.UR http://a/${bad}`, bad, ".UE", `.MT a${bad}`, ".ME"],
  "a link in mdoc": (bad) => [...mdoc, `.Lk http://a/${bad} ${bad}`, `.Mt a${bad}`],
  "a table": (bad) => [".TS", `${bad};`, "l l.", `${bad}\tb\t${bad}`, ".TE"],
  "an equation": (bad) => [".EQ", `x sup ${bad} "${bad}"`, ".EN"],
};

describe.each(Object.entries(routes))("a control code in %s", (_, route) => {
  test("reaches neither the output nor the messages", () => {
    for (const [spelling, spell] of Object.entries(spellings)) {
      const bad = `${codes.map(spell).join("")}[2J`;
      // A request that takes one character would otherwise see only the first code.
      const input = [
        ...route(bad),
        ...route(`${spell(0x1b)}[2J`),
        ...route(`${spell(0x9b)}2J`),
        ".br",
        "end",
        `.ab ${bad}`,
      ];
      for (const [style, device] of [
        ["plain", "utf8"],
        ["plain", "latin1"],
        ["plain", "ascii"],
        ["ansi", "utf8"],
      ]) {
        const result = run(input, {
          style,
          device,
          links: true,
          readFile: (name) => (name === "part" ? `${bad}\n` : undefined),
        });
        expect(leaksIn(result, style), `${spelling} ${style} ${device}`).toEqual([]);
        expect(result.output).toContain("end");
      }
    }
  });
});

test("a document cannot spell a code that tsroff writes itself", () => {
  const { output } = run(["\x1b[1ma\\N'27'[4mb\x1b]8;;http://a\x1b\\ec"], { style: "ansi", links: true });
  expect(output).not.toContain("\x1b");
});

test("a link's target cannot end the link's own code", () => {
  const { output } = run("\\X'tty: link http://a/\x07\x9c\\[u001B]b'text\\X'tty: link'", {
    style: "ansi",
    links: true,
  });
  expect(output.split("\x1b]8;;")).toHaveLength(3);
  expect(leaks(output, "ansi")).toEqual([]);
});

test("a code in a string of -d, or in a name that .lf gives, stays off the terminal", () => {
  const { stdout, stderr } = tsroff(["-d", "s=\x1b[2J"], ".lf 1 a\x1b[2J\x9b\n\\*s \\n(.F\n.nosuch\n");
  expect(stderr).toContain("undefined-macro");
  expect(leaks(stdout + stderr, "plain")).toEqual([]);
});

test.skipIf(windows)("a code in a file's name is shown by its number", () => {
  const box = new Sandbox();
  writeFileSync(box.path("a\x1b[2J\x07"), "\\n(.F\n.nosuch\n");
  const { stdout, stderr } = box.run(["a\x1b[2J\x07"]);
  expect(stderr).toMatch(/^a<U\+001B>\[2J<U\+0007>:2:/m);
  expect(leaks(stdout + stderr, "plain")).toEqual([]);
});

test("the output limit cuts no control sequence, and leaves no link or emphasis on", () => {
  const page = [".TH A 1", `.UR https://example.org/${"knot".repeat(700)}`, ".nf", ".ft B", ".while 1 tied"];
  for (const output of [1, 40_000, 70_000]) {
    const result = run(page, { style: "ansi", links: true, limits: { output } });
    expect(result.complete).toBe(false);
    expect(leaksIn(result, "ansi")).toEqual([]);
    expect(result.output.lastIndexOf("]8;;\x1b")).toBeGreaterThan(result.output.lastIndexOf("]8;;https"));
    expect(result.output.lastIndexOf("[22m")).toBeGreaterThan(result.output.lastIndexOf("[1m"));
  }
});
