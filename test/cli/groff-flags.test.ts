import { expect, test } from "vitest";
import { expandWildcards } from "../../src/cli/wildcards.ts";
import { manualPage, Sandbox, tsroff } from "./sandbox.ts";

const faces = "\\fBb \\fIi \\f(BIx\\fR \\o'ab'\n";

test.each([
  ["-P-c", "b\bb _\bi _\bx\bx a\bb"],
  ["-P-b", "b _\bi _\bx a\bb"],
  ["-P-u", "b\bb i x\bx a\bb"],
  ["-P-o", "b\bb _\bi _\bx\bx b"],
  ["-P-bu", "b i x a\bb"],
  ["-P-B", "b\bb _\bi x\bx a\bb"],
  ["-P-U", "b\bb _\bi _\bx a\bb"],
  ["-P-c -P-i", "b\bb _\bi _\bx\bx a\bb"],
  ["-P-F -Pbulk", "b\bb _\bi _\bx\bx a\bb"],
  ["-P-i", "\x1b[1mb\x1b[22m \x1b[3mi\x1b[23m \x1b[1m\x1b[3mx\x1b[22m\x1b[23m b"],
  ["-P-r", "\x1b[1mb\x1b[22m \x1b[7mi\x1b[27m \x1b[1m\x1b[7mx\x1b[22m\x1b[27m b"],
])("%s acts as in grotty", (flags, text) => {
  expect(tsroff(flags, faces).text).toBe(text);
});

test("-P-d drops drawn lines, and -P-f ends a page with a form feed", () => {
  expect(tsroff("-P-d", "a\\D'l 3n 0'b\n").text).toBe("a   b");
  expect(tsroff("-P-f", "a\n.bp\nb\n").stdout).toBe("a\n\fb\n\f");
});

test("the options that a terminal makes moot change nothing", () => {
  expect(tsroff("-b -N -f H -F fonts", faces)).toMatchObject({ status: 0, stdout: tsroff("", faces).stdout });
});

test("-E hides errors, but not what the document prints itself", () => {
  expect(tsroff("-E -wall", ".Xyzzy lost\n.tm hello\n").stderr).toBe("hello\n");
});

test("-D is the encoding of a file that names none and is not UTF-8", () => {
  const koi8 = Buffer.from([0xcd, 0xc9, 0xd2, 10]);
  const box = new Sandbox({ old: koi8, new: "мир\n", both: ".so old\n.so new\n" });
  expect(box.run("-D koi8-r old new both -", { input: koi8 }).text).toBe("мир мир мир мир мир");
});

const linked = manualPage("knob", ".UR https://a.example/\nfar too many words for one line\n.UE\n");
const linkIds = (text: string) => Array.from(text.matchAll(/\]8;([^;]*);https/g), ([, id]) => id);

test("--style ansi keeps links in a pipe, and the parts of each link share an id", () => {
  expect(linkIds(tsroff("--style ansi --width 100", linked).stdout)).toEqual([""]);
  const twice = `${linked}.PP\n${linked.slice(linked.indexOf(".UR"))}`;
  const ids = linkIds(tsroff("--style ansi --width 32", twice).stdout);
  expect(ids.join(" ")).toMatch(/^(id=1 ){2,}id=2( id=2)+$/);
});

test("the ansi style of --read has real italics, where the terminal has them, and links", () => {
  const read = (env: NodeJS.ProcessEnv) =>
    tsroff("--read", `${linked}.I slanted\n`, { FORCE_COLOR: "1", ...env }).stdout;
  expect(read({})).toContain("\x1b[3mslanted\x1b[23m");
  expect(linkIds(read({}))).not.toEqual([]);
  expect(read({ TERM: "linux" })).toContain("\x1b[4mslanted\x1b[24m");
});

test("FORCE_COLOR gives a pipe the ansi style, without links", () => {
  const { stdout } = tsroff("", linked, { FORCE_COLOR: "1" });
  expect(stdout).toContain("\x1b[1mNAME");
  expect(linkIds(stdout)).toEqual([]);
  expect(tsroff("", linked, { FORCE_COLOR: "0" }).stdout).not.toContain("\x1b");
  expect(tsroff("--style plain", linked, { FORCE_COLOR: "1" }).stdout).not.toContain("\x1b");
});

test("wildcards are expanded as a Unix shell would, and other characters stand for themselves", () => {
  const box = new Sandbox({ "man/b.1": "", "man/a.1": "", "man/a.5": "", "x (1)/[c].1": "" });
  const expand = (pattern: string) =>
    expandWildcards([box.path(pattern)]).map((path) => path.slice(box.folder.length + 1).replaceAll("\\", "/"));
  expect(expand("man/*.1")).toEqual(["man/a.1", "man/b.1"]);
  expect(expand("m?n/a.?")).toEqual(["man/a.1", "man/a.5"]);
  expect(expand("*/[c].*")).toEqual(["x (1)/[c].1"]);
  expect(expand("man/*.8")).toEqual(["man/*.8"]);
});
