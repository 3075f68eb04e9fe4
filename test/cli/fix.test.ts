import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { manualPage, Sandbox, windows } from "./sandbox.ts";

const table = ".TS\nl.\nsand\n.TE\n";
const page = (word: string) =>
  manualPage("sieve", `${word} doesn\\'t, ${word} isn\\'t\n'${word}' is lost\n${table}last`);
const mended = (word: string) =>
  `'\\" t\n${manualPage("sieve", `${word} doesn't, ${word} isn't\n\\&'${word}' is lost\n${table}last`)}`;

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
const shiftJis = (text: string) => Buffer.from(text.replaceAll("表示", "\x95\x5c\x8e\xa6"), "latin1");

test.each<[string, string, (text: string) => Buffer, string?]>([
  ["UTF-8", "café𝒳", (text) => Buffer.from(text)],
  ["a byte-order mark and CRLF", "café", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["CR", "cafe", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["Latin-1", "café", (text) => Buffer.from(text, "latin1")],
  ["combining accents", "café", (text) => Buffer.from(text.normalize("NFD"))],
  ["UTF-16LE", "café\u010a", utf16],
  ["UTF-16BE", "café", (text) => utf16(text).swap16()],
  ["Shift JIS", "表示", shiftJis, "-Kshift_jis"],
])("--fix keeps %s, and a second run changes nothing", (_, word, saved, option = "") => {
  const box = new Sandbox({ "a.1": saved(page(word)) });
  const first = box.run(`--check --fix ${option} a.1`);
  expect(first).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "1 file checked, 0 findings; 3 fixes made in 1 file\n",
  });
  expect(readFileSync(box.path("a.1"))).toEqual(saved(mended(word)));
  expect(box.run(`--check --fix ${option} a.1`).stderr).toContain("0 fixes made");
});

test("what is left is reported at its new line", () => {
  const box = new Sandbox({ "a.1": manualPage("a", `${table}.RE\n`) });
  expect(box.run("--check --fix a.1")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a\.1:11:.*indent\]\n$/),
  });
});

test.skipIf(windows)("a file keeps its mode, and a link stays a link", () => {
  const box = new Sandbox({ "a.1": page("it") });
  chmodSync(box.path("a.1"), 0o750);
  symlinkSync("a.1", box.path("b.1"));
  box.run("--check --fix b.1");
  expect([box.read("a.1"), statSync(box.path("a.1")).mode & 0o777]).toEqual([mended("it"), 0o750]);
  expect([lstatSync(box.path("b.1")).isSymbolicLink(), box.list(".")]).toEqual([true, ["a.1", "b.1"]]);
});

test("compressed files, standard input, generated lines and files that are only included are not rewritten", () => {
  const files = {
    "a.1.gz": gzipSync(page("it")),
    "b.1": manualPage("b", ".lf 1 b.pod\n'idle' is lost\n"),
    "b.pod": "'idle' is lost\n",
    "c.1": manualPage("c", ".so part.txt\n"),
    "part.txt": "'idle' is lost\n",
  };
  const box = new Sandbox(files);
  const { status, stdout, stderr } = box.run("--check --fix a.1.gz b.1 c.1 -", { input: page("it") });
  expect([status, stdout.match(/^.*?(?=:.*undefined-macro)/gm)]).toEqual([
    1,
    ["a.1.gz", "b.pod", "part.txt", "<standard input>"],
  ]);
  expect(stderr).toMatch(/a\.1\.gz: not rewritten, since it is compressed\n.*part\.txt: .*only included/);
  for (const [name, content] of Object.entries(files))
    expect(readFileSync(box.path(name))).toEqual(Buffer.from(content));
});

test("a chapter in a named directory is mended through its book", () => {
  const box = new Sandbox({
    "book.ms": ".de Term\n..\n.TL\nStones\n.so one.ms\n",
    "one.ms": ".PP\n.Term\nIt isn\\'t.\n",
  });
  expect(box.run("--check --fix .").status).toBe(0);
  expect(box.read("one.ms")).toBe(".PP\n.Term\nIt isn't.\n");
});

test("a rule that is off makes no fix", () => {
  const box = new Sandbox({ "a.1": manualPage("a", "It isn\\'t.\n") });
  expect(box.run("--check --fix --ignore accent-as-quote a.1").stderr).toContain("0 fixes made");
});

test("--diff writes no file, and git makes of its patch what --fix would", () => {
  const source = page("café")
    .replace("last", `${"more\n".repeat(9)}It isn\\'t`)
    .replaceAll("\n", "\r\n");
  const box = new Sandbox({ "man/a b.1": source, "copy.1": source });
  const { status, bytes, stderr } = box.run("--check --diff man");
  expect([status, box.read("man/a b.1")]).toEqual([1, source]);
  expect(stderr).toContain("4 fixes to make in 1 file");
  expect(spawnSync("git", ["apply", "--whitespace=nowarn"], { cwd: box.folder, input: bytes }).status).toBe(0);
  box.run("--check --fix copy.1");
  expect(box.read("man/a b.1")).toBe(box.read("copy.1"));
});

test.each([
  ["--fix", "--fix goes with --check"],
  ["--check --update-baseline", "needs --baseline FILE"],
  ["--check --diff --format json", "both need standard output"],
])("%s is wrong usage", (args, message) => {
  expect(new Sandbox().run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
