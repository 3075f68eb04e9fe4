import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { bin, manualPage, Sandbox, tsroff } from "./sandbox.ts";

const files = {
  "good.1": manualPage("good"),
  "style.1": manualPage("style", "\\f[V]code\n"),
  "warning.1": manualPage("warning", "\\*(Vn\n"),
  "error.1": manualPage("error", "a \\(zq\n"),
};

test("a pipe gets a line for each finding, and standard error the summary", () => {
  const { status, stdout, stderr } = new Sandbox(files).run("--check good.1 warning.1 error.1 style.1");
  expect(stdout).toMatch(
    /^warning\.1:6:1: warning: .* \[undefined-string\]\nerror\.1:6:3: error: .*\nstyle\.1:6:1: style: .*\n$/,
  );
  expect([status, stderr]).toEqual([1, "4 files checked, 3 findings (1 error, 1 warning, 1 style)\n"]);
});

test.each([
  ["good.1 style.1", 0],
  ["warning.1", 1],
  ["--fail-on error warning.1", 0],
  ["--fail-on error error.1", 1],
  ["--fail-on style style.1", 1],
  ["--ignore unknown-character error.1", 0],
])("--check %s has status %i", (args, status) => {
  expect(new Sandbox(files).run(`--check ${args}`).status).toBe(status);
});

test("an unreadable file is reported, and the others are still checked", () => {
  const { status, stdout, stderr } = new Sandbox(files).run("--check --format json missing.1 error.1");
  expect(JSON.parse(stdout)).toMatchObject([
    { file: "missing.1", rule: "unreadable-file" },
    ...check(files["error.1"], { file: "error.1" }),
  ]);
  expect(stderr).toMatch(/^tsroff: missing\.1: no such file.*\n1 file checked.*; 1 file could not be read\n$/);
  expect(status).toBe(2);
});

test("the formats for GitHub and SARIF hold the findings", () => {
  const box = new Sandbox(files);
  expect(box.run("--check --format github error.1").stdout).toMatch(/^::error file=error\.1,line=6,col=3,.*\n$/);
  expect(JSON.parse(box.run("--check --format sarif error.1").stdout)).toMatchObject({
    version: "2.1.0",
    runs: [{ results: [{ ruleId: "unknown-character", level: "error" }] }],
  });
});

test.each(["--check", "--outline"])(
  "%s gives the same in the order of the files, with any number of threads",
  (mode) => {
    const pages = Array.from({ length: 150 }, (_, n) => [`p${n}.1`, manualPage(`p${n}`, "\\*(Vn text\n".repeat(200))]);
    const box = new Sandbox(Object.fromEntries(pages));
    const names = pages.map(([name]) => name).reverse();
    const { stdout } = box.run([mode, "--jobs=3", ...names]);
    expect(stdout.match(/p\d+\.1/g)).toEqual(names);
    expect(stdout).toBe(box.run([mode, "--jobs=1", ...names]).stdout);
  },
);

test("formatting mentions a fault that costs the reader nothing only when asked", () => {
  const source = './" a comment\n.de Xx\n.hook\n..\n.Xx\ntext\n';
  expect(tsroff("", source).stderr).toBe("");
  expect(tsroff("-ww", source).stderr).toMatch(/\[bad-comment\]\n.*\[undefined-macro\]\n$/);
});

// util-linux's script gives the command a real terminal.
test.skipIf(!String(spawnSync("script", ["--version"]).stdout).includes("util-linux"))(
  "a terminal gets the source line and a caret",
  () => {
    const box = new Sandbox(files);
    const line = `NO_COLOR=1 '${process.execPath}' '${bin}' --check error.1`;
    const { stdout } = spawnSync("script", ["-qec", line, "/dev/null"], { cwd: box.folder, env: box.env });
    expect(String(stdout)).toContain("    6 | a \\(zq\r\n      |   ^\r\n");
  },
);
