// Directories, tsroff.json, baselines, and the definitions for GitHub and pre-commit.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { manualPage, root, Sandbox, windows } from "./sandbox.ts";

const bad = manualPage("bad", ".RE\n");
const filesIn = (stdout: string) => (stdout.match(/^[^:\n]+/gm) ?? []).map((name) => name.replaceAll("\\", "/"));

describe("a directory", () => {
  test("is searched by name and content", () => {
    const roff = ["doc/paper", "man/a.1", "man/b.3pm.in"];
    const box = new Sandbox({
      ...Object.fromEntries([...roff, "node_modules/x/a.1", "notes.md", "a.1.orig"].map((name) => [name, bad])),
      "man/c.8.gz": gzipSync(bad),
      "libx.so.1": Buffer.from("\x7fELF\0\0\0"),
      "ChangeLog.1": "2020-01-01\n\t* a.c: 'tis mended.\n",
      "view.mm": "#import <UI.h>\n.length = 1\n",
      "t/man.t": `#!/usr/bin/perl\n${bad}`,
      Makefile: ".PHONY: all\n",
    });
    const { status, stdout, stderr } = box.run("--check .");
    expect([status, filesIn(stdout)]).toEqual([1, [...roff, "man/c.8.gz"]]);
    expect(stderr).toMatch(/^4 files checked/);
  });

  test("is searched as git would, unless it is named itself", () => {
    const box = new Sandbox({
      ".git/info/exclude": "mine.1\n",
      ".gitignore": "build/\r\n*.8\r\n",
      "man/.gitignore": "/made.1\n!kept.8\n",
      ...Object.fromEntries(
        ["build/a.1", "man/made.1", "man/mine.1", "man/kept.8", "man/lost.8", "man/x/made.1"].map((name) => [
          name,
          bad,
        ]),
      ),
    });
    for (const folder of [".", "man"])
      expect(filesIn(box.run(`--check ${folder}`).stdout)).toEqual(["man/kept.8", "man/x/made.1"]);
    expect(filesIn(box.run("--check build").stdout)).toEqual(["build/a.1"]);
  });

  test.skipIf(windows)("gives each finding once, whatever links to the page", () => {
    const box = new Sandbox({ "man1/a.1": ".so man1/b.1\n", "man1/b.1": bad });
    symlinkSync("b.1", box.path("man1/c.1"));
    symlinkSync("..", box.path("man1/loop"));
    expect(filesIn(box.run("--check .").stdout)).toEqual(["man1/b.1"]);
  });

  test("with no roff is an error", () => {
    expect(new Sandbox({ "a.txt": "" }).run("--check .")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no roff files"),
    });
  });
});

describe("tsroff.json", () => {
  test("sets severities and leaves out paths, from any directory below it", () => {
    const box = new Sandbox({
      "tsroff.json":
        '\ufeff{\r\n"rules": {"unbalanced-indent": "off", "markdown": "error"}, // why\r\n"exclude": ["./doc/old/"],\r\n}',
      "doc/a.1": `${bad}## Notes\n`,
      "doc/old/b.1": `${bad}## Notes\n`,
    });
    expect(box.run("--check .", { cwd: "doc" })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^a\.1:7:1: error: .*markdown\]\n$/),
    });
    expect(box.run("--check doc/old/b.1").status).toBe(0);
    expect(box.run("--check --ignore markdown .").status).toBe(0);
  });

  test.each([
    ['{\n"rule": {}}', ':2: there is no setting "rule"; did you mean rules?'],
    ['{"unsafe": true}', 'no setting "unsafe"'],
    ['{"rules": {\n\n"long-wrod": "off"}}', ':3: a key of rules cannot be "long-wrod"; did you mean long-word?'],
    ['{"rules": {"markdown": "warn"}}', 'rules.markdown cannot be "warn"'],
    ['{"rules": []}', "rules must be an object"],
    ['{"exclude": "old"}', "exclude must be an array"],
    ['{"rules": {}, "rules": {}}', "given twice"],
    ["{\n“rules”: {}}", ':2: this is not JSON: write " in place of “'],
  ])("%s is refused", (settings, message) => {
    const { status, stderr } = new Sandbox({ "tsroff.json": settings, "a.1": bad }).run("--check a.1");
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe("a baseline", () => {
  const check = "--check --baseline old.json";
  function adopted(files: Record<string, string>): Sandbox {
    const box = new Sandbox(files);
    expect(box.run(`${check} --update-baseline .`).status).toBe(0);
    return box;
  }

  test("has a version, and a line for each finding", () => {
    expect(adopted({ "man/a.1": bad }).read("old.json")).toBe(
      '{\n  "version": 1,\n  "files": {\n    "man/a.1": [\n      { "rule": "unbalanced-indent", "text": ".RE", "after": "It turns." }\n    ]\n  }\n}\n',
    );
  });

  test("passes a finding that has moved, from any directory, and fails on its twin", () => {
    const box = adopted({ "man/a.1": bad });
    writeFileSync(box.path("man/a.1"), manualPage("a", "More.\n.RE\n"));
    expect(box.run("--check --baseline ../old.json a.1", { cwd: "man" })).toMatchObject({ status: 0, stdout: "" });
    writeFileSync(box.path("man/a.1"), manualPage("a", "More.\n.RE\nIt turns.\n.RE\n"));
    expect(box.run(`${check} .`)).toMatchObject({ status: 1, stdout: expect.stringMatching(/^man.a\.1:7:.*\n$/) });
  });

  test("drops what is mended or deleted, and keeps what was not checked", () => {
    const box = adopted({ "a.1": bad, "b.1": bad, "c.1": bad });
    writeFileSync(box.path("a.1"), manualPage("a"));
    rmSync(box.path("b.1"));
    expect(box.run(`${check} a.1`).stderr).toContain("--update-baseline drops 1");
    box.run(`${check} --update-baseline a.1`);
    expect(Object.keys(JSON.parse(box.read("old.json")).files)).toEqual(["c.1"]);
  });

  test.each([
    ['{"version": 2}', "needs a later tsroff"],
    ['{"name": "x"}', "not a baseline"],
    ["{\n<<<<<<< ours\n", "old.json:2: this is not JSON: a merge"],
  ])("that reads %j is neither used nor overwritten", (text, message) => {
    const box = new Sandbox({ "old.json": text, "a.1": bad });
    expect(box.run(`${check} --update-baseline .`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(box.read("old.json")).toBe(text);
  });

  test("that is missing is an error", () => {
    expect(new Sandbox({ "a.1": bad }).run(`${check} .`).status).toBe(2);
  });
});

test("annotations name a file from the workspace", () => {
  const box = new Sandbox({ "man/a.1": bad });
  const { stdout } = box.run("--check --format github ./a.1", { cwd: "man", env: { GITHUB_WORKSPACE: box.folder } });
  expect(stdout).toMatch(/^::warning file=man\/a\.1,line=6,.*::man\/a\.1:6: /);
});

test.skipIf(windows)("the action annotates, writes a log and fails", () => {
  const box = new Sandbox({ "a b.1": bad, "c.1": bad });
  const env = { ...box.env, INPUT_PATHS: "a b.1\n", INPUT_SARIF_FILE: "log.sarif" };
  const { status, stdout } = spawnSync("bash", [join(root, "scripts/action.sh")], { cwd: box.folder, env });
  expect([status, String(stdout)]).toEqual([1, expect.stringMatching(/^::warning file=a b\.1,.*\n$/)]);
  expect(JSON.parse(box.read("log.sarif")).runs[0].results).toHaveLength(1);
});

test("the hooks' commands fail on a fault, and mend it", () => {
  const entries = readFileSync(join(root, ".pre-commit-hooks.yaml"), "utf8").match(/(?<=entry: tsroff ).*/g) ?? [];
  const box = new Sandbox({ "a.1": manualPage("a", ".b force\n") });
  expect(entries.map((args) => box.run(`${args} a.1`).status)).toEqual([1, 0]);
});
