import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { parseLanguage } from "../../src/cli/languages.ts";
import { manualPage, Sandbox, tsroff, windows } from "./sandbox.ts";

describe("bibliographies", () => {
  const files = {
    works: "%A Coast Survey\n%T Neap tides\n%D 1985\n",
    citing: ".PP\nSee\n.[\nneap\n.]\n",
    plain: ".PP\nNo citation.\n",
  };

  test("--bibliography and REFER supply the works", () => {
    const box = new Sandbox(files);
    const named = box.run("--style plain --bibliography works citing");
    expect(named).toMatchObject({ status: 0, stderr: "", text: expect.stringContaining("Neap tides") });
    expect(box.run("--style plain citing", { env: { REFER: "works" } }).text).toBe(named.text);
  });

  test.each(["citing", "plain", "--out-dir out citing plain"])("a missing one is reported once for %s", (args) => {
    const { status, stderr } = new Sandbox(files).run(`--bibliography gone --bibliography works ${args}`);
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: "tsroff: --bibliography gone: no such file or directory\n",
    });
  });
});

describe("finding files", () => {
  test("gzip is known by its first bytes, in a file and on standard input", () => {
    expect(new Sandbox({ plain: gzipSync("text\n") }).run("plain").text).toBe("text");
    expect(tsroff("", gzipSync("text\n")).text).toBe("text");
  });

  test("a page that is only .so finds its target in its own tree, wherever tsroff is run", () => {
    const box = new Sandbox({
      "tree/man1/alias.1.gz": gzipSync(".so man8/real.8\n"),
      "tree/man8/real.8.gz": gzipSync(manualPage("real")),
      "elsewhere/man8/real.8": manualPage("decoy"),
    });
    const expected = { status: 0, stdout: box.run("tree/man8/real.8.gz").stdout, stderr: "" };
    expect(expected.stdout).toContain("REAL(1)");
    expect(box.run("../tree/man1/alias.1.gz", { cwd: "elsewhere" })).toMatchObject(expected);
    expect(box.run("alias.1.gz", { cwd: "tree/man1" })).toMatchObject(expected);
  });

  test(".so looks in -I, the working directory and the directory of the file that asks", () => {
    const box = new Sandbox({
      "doc/main": ".so a\n.so b\n.so parts/c\n",
      "lib/a": "included\n",
      a: "shadowed\n",
      b: "working\n",
      "doc/parts/c": ".so d\n",
      "doc/parts/d": "nested\n",
    });
    expect(box.run("-I lib doc/main").text).toBe("included working nested");
  });

  test("an included file is decoded by its own marks, or else as the file that asks", () => {
    const box = new Sandbox({
      main: Buffer.from('.\\" -*- coding: koi8-r -*-\n.so a\n.so b\n.so c\n', "latin1"),
      a: Buffer.from("\xcd\xc9\xd2\r\n\x1a", "latin1"),
      b: Buffer.from("\ufeffé\r", "utf16le"),
      c: "e\u0301",
    });
    expect(box.run("main").text).toBe("мир é é");
  });

  test("-m finds NAME.tmac and tmac.NAME under -M, but not in place of our own", () => {
    const box = new Sandbox({ "lib/a.tmac": ".ds a one\n", "lib/tmac.b": ".ds b two\n", "lib/s.tmac": ".ab theirs\n" });
    expect(box.run("-M lib -ma -m b", { input: "\\*a \\*b\n" }).text).toBe("one two");
    expect(box.run("-M lib -ms", { input: ".PP\nours\n" })).toMatchObject({ status: 0, text: "ours" });
  });
});

describe("confinement", () => {
  const sandbox = () =>
    new Sandbox({ "outside/secret": "hidden\n", "work/macros/x": "", "work-too/secret": "hidden\n" });

  test.each([
    ".so ../outside/secret",
    ".so ../work-too/secret",
    ".so ROOT/outside/secret",
    ".nx ../outside/secret",
    ".cf ../outside/secret",
    ".trf ../outside/secret",
    ".hpf ../outside/secret",
    ".mso ../../outside/secret",
    ".mso ROOT/outside/secret",
  ])("%s is refused, and the message names the option", (request) => {
    const box = sandbox();
    const { text, stderr } = box.run("-M macros", {
      cwd: "work",
      input: `shown\n${request.replace("ROOT", box.folder)}\n`,
    });
    expect(text).toBe("shown");
    expect(stderr).toMatch(/^<standard input>:2:.*-U.*\[refused\]\n$/);
  });

  test("-I and -U each allow it", () => {
    const options = { cwd: "work", input: ".so ../outside/secret\n" };
    expect(sandbox().run("-I ../outside", options).text).toBe("hidden");
    expect(sandbox().run("-U", options).text).toBe("hidden");
  });

  test(".lf does not move a document to another directory", () => {
    const input = ".lf 1 ../outside/page\n.so secret\n";
    expect(sandbox().run("", { cwd: "work", input })).toMatchObject({
      text: "",
      stderr: expect.stringContaining("missing-file"),
    });
  });

  test.skipIf(windows)("a link that leads outside is refused, and so is a pipe", () => {
    const box = sandbox();
    symlinkSync("../outside", box.path("work/link"));
    spawnSync("mkfifo", [box.path("work/pipe")]);
    const { text, stderr } = box.run("", { cwd: "work", input: ".so link/secret\n.so pipe\n" });
    expect(text).toBe("");
    expect(stderr).toMatch(/outside.*\[refused\]\n.*pipe or a device.*\[refused\]\n$/);
  });

  describe.skipIf(windows)("commands, writing and the environment", () => {
    const input = ".sy echo ran >made\n.open f written\n.write f line\n.close f\n.pso echo captured\n\\V[WORD]\n";
    const env = { WORD: "variable" };

    test("are refused without -U", () => {
      const box = new Sandbox();
      expect(box.run("", { input: `.pi cat >piped\n${input}`, env })).toMatchObject({
        text: "",
        stderr: expect.stringContaining("-U"),
      });
      expect(box.list(".")).toEqual([]);
    });

    test("work with -U", () => {
      const box = new Sandbox();
      expect(box.run("-U", { input, env })).toMatchObject({ text: "captured variable", stderr: "" });
      expect([box.read("made"), box.read("written")]).toEqual(["ran\n", "line\n"]);
    });

    test("pi sends the output through its commands in turn", () => {
      expect(tsroff("-U", ".pi tr a b\n.pi tr b c\nabc\n").text).toBe("ccc");
      expect(tsroff("-U", ".pi false\nabc\n")).toMatchObject({ status: 1, stderr: expect.stringContaining("false") });
    });
  });
});

describe("hyphenation languages", () => {
  test.each(["hyphenation.de", "hyphenation.en-us"])("%s, read as data, is what the module exports", (name) => {
    const require = createRequire(import.meta.url);
    const { patterns, exceptions, leftmin, rightmin } = require(name);
    expect(parseLanguage(readFileSync(require.resolve(name), "utf8"))).toEqual({
      patterns,
      exceptions,
      leftmin,
      rightmin,
    });
  });

  test(".hla finds an installed package", () => {
    expect(tsroff("", ".hla de\n.ll 7n\nSilbentrennung\n").text).toBe("Silben‐\ntren‐\nnung");
  });

  test("a package in the working directory gives its patterns, but is never run", () => {
    const module = 'require("fs").writeFileSync("ran", "");\nmodule.exports = { patterns: { 3: "a1b" } };\n';
    const box = new Sandbox({ "node_modules/hyphenation.xx/index.js": module });
    expect(box.run("", { input: ".hla xx\n.ll 6n\naaaabbbb\n" }).text).toBe("aaaa‐\nbbbb");
    expect(existsSync(box.path("ran"))).toBe(false);
  });
});
