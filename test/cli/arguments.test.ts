import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { options, parseArguments } from "../../src/cli/arguments.ts";
import { help } from "../../src/cli/help.ts";
import { terminalSettings } from "../../src/cli/terminal.ts";
import { defaultLimits } from "../../src/diagnostics/limits.ts";
import { root } from "./sandbox.ts";

const parse = (line: string, env = {}) => parseArguments(line.split(" "), env);

test.each([
  ["-man", ["man"]],
  ["-m man", ["man"]],
  ["-ms -mtty-char", ["ms"]],
  ["-mdoc", ["mdoc"]],
  ["-mandoc -m andoc", ["mandoc"]],
  ["-mtty-char", []],
  ["-me -m local", ["e", "local"]],
])("%s names the packages %j", (line, macros) => {
  expect(parse(line).settings.macros).toEqual(macros);
});

test("values may be joined to their options, and letters grouped, as in groff", () => {
  expect(parse("-tCz -rLL=97n -r N5 -dXa -d long=b=c -n-2 -o-2,4,7- -Tascii a -- -b")).toMatchObject({
    files: ["a", "-b"],
    settings: {
      compatible: true,
      discard: true,
      registers: [
        ["LL", "97n"],
        ["N", "5"],
      ],
      strings: [
        ["X", "a"],
        ["long", "b=c"],
      ],
      firstPage: -2,
      pages: [
        [-Infinity, 2],
        [4, 4],
        [7, Infinity],
      ],
      device: "ascii",
    },
  });
});

test.each([
  ["-P-c", "overstrike"],
  ["-P-cbou", "plain"],
  ["-P -c -P -b -P -o -P -u", "plain"],
  ["-P-cbou --style=ansi", "ansi"],
  ["-c", undefined],
])("%s asks for the style %s", (line, style) => {
  expect(parse(line).style).toBe(style);
});

test.each([
  ["--widht 60", "unknown option --widht; did you mean --width?"],
  ["--cont", "did you mean --continuous?"],
  ["-check", "unknown option -check; did you mean --check?"],
  ["--man", "did you mean -man?"],
  ["-y", "unknown option -y; tsroff --help"],
  ["--constructor", "unknown option --constructor"],
  ["--style plian", "did you mean plain?"],
  ["-Tpaper", '-T cannot be "paper"; use one of utf8, ascii, latin1'],
  ["-Tps", "-T ps: tsroff writes text for terminals, HTML and Markdown"],
  ["-tZ", "-Z: there is no intermediate output; tsroff writes"],
  ["-G", "-G: grap is not built in"],
  ["-limt 3", "unknown option -limt"],
  ["--width", "--width needs a number of columns"],
  ["--out-dir --check", "--out-dir needs a directory"],
  ["--width 0", "--width takes a whole number"],
  ["--check=yes", "--check takes no value"],
  ["-o 5-2", "list of pages"],
  ["-rLL", "-r takes NAME=NUMBER"],
  ["-K martian", 'unknown encoding "martian"'],
  ["--limit dept=5", "did you mean depth?"],
  ["--limit depth", "--limit depth=N takes a whole number"],
  ["--check --ignore undefined-macros", "did you mean undefined-macro?"],
  ["-w fnot", "did you mean font?"],
  ["--format json", "--format goes with --check"],
  ["--check --outline", "cannot be used together"],
  ["--out-dir out", "needs files"],
])("%s is refused", (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test("SOURCE_DATE_EPOCH must be a number", () => {
  expect(() => parse("a", { SOURCE_DATE_EPOCH: "today" })).toThrow("SOURCE_DATE_EPOCH");
});

test("the help fits a screen and opens with examples", () => {
  const lines = help.trimEnd().split("\n");
  expect(lines.length).toBeLessThan(24);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(lines[0]).toMatch(/^ *tsroff -ms/);
});

test("the help, the manual page and the reference name every option", () => {
  const manual = readFileSync(join(root, "man/tsroff.1"), "utf8").replaceAll("\\-", "-");
  const reference = readFileSync(join(root, "docs/command.md"), "utf8");
  const named = (text: string) => new Set(text.match(/(?<![\w-])(--[a-z][a-z-]+|-[A-Za-z](?![\w-]))/g));
  const all = Object.keys(options).map((name) => (name.length > 1 ? `--${name}` : `-${name}`));
  const onlyForGroff = ["-P", "-b", "-f", "-F", "-N", "-R", "-c", "-e", "-k", "-p", "-s", "-S", "-t", "-h", "-v"];
  expect(named(manual)).toEqual(new Set(all));
  expect(named(help)).toEqual(new Set(all.filter((name) => !onlyForGroff.includes(name))));
  expect(all.filter((name) => !named(reference).has(name))).toEqual([]);
  for (const limit of Object.keys(defaultLimits)) expect(manual).toContain(`\n${limit}\t`);
});

test.each([
  ["a window", 120, {}, { style: "ansi", links: true, manWidth: 117 }],
  ["MANWIDTH", 120, { MANWIDTH: "80" }, { manWidth: 78 }],
  ["a MANWIDTH that is no number", 60, { MANWIDTH: "wide" }, { manWidth: 58 }],
  ["COLUMNS", 120, { COLUMNS: "40" }, { manWidth: 39 }],
  ["MANWIDTH before COLUMNS", 120, { MANWIDTH: "80", COLUMNS: "40" }, { manWidth: 78 }],
  ["FORCE_COLOR before NO_COLOR", 80, { FORCE_COLOR: "1", NO_COLOR: "1" }, { style: "ansi" }],
  ["FORCE_COLOR=0", 80, { FORCE_COLOR: "0" }, { style: "plain" }],
  ["a window of unknown size", 0, {}, { manWidth: undefined }],
  ["NO_COLOR", 80, { NO_COLOR: "1" }, { style: "plain", links: false }],
  ["an empty NO_COLOR", 80, { NO_COLOR: "" }, { style: "ansi" }],
  ["TERM=dumb", 80, { TERM: "dumb" }, { style: "plain", links: false }],
])("a terminal's settings follow %s", (_, columns, env, settings) => {
  expect(terminalSettings(columns, env, undefined)).toMatchObject(settings);
});

test("--style outranks NO_COLOR", () => {
  expect(terminalSettings(80, { NO_COLOR: "1" }, "ansi").style).toBe("ansi");
});
