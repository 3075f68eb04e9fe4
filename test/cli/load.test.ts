import { execFile } from "node:child_process";
import { chmodSync, chownSync, cpSync, mkdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { bin, manualPage, root, Sandbox, windows } from "./sandbox.ts";

const formatted = { status: 0, text: "text", stderr: "" };

/** A sandbox with a cache directory of its own. */
function fresh(files = {}) {
  const box = new Sandbox(files);
  const options = { input: "text\n", env: { XDG_CACHE_HOME: box.path("cache") } };
  return { box, options, run: (args = "") => box.run(args, options) };
}

/** The same after one run, with the file that it has stored. */
function warmed() {
  const { box, options, run } = fresh();
  expect(run()).toMatchObject(formatted);
  expect(box.list("cache")).toEqual([expect.stringMatching(/^tsroff\/command-.*\.cache$/)]);
  const path = box.path(`cache/${box.list("cache")[0]}`);
  const stored = statSync(path);
  return { box, options, run, path, stored, replaced: () => statSync(path).ino !== stored.ino };
}

test("the first run stores the compiled code, and the next one accepts it", () => {
  const { run, replaced } = warmed();
  expect(run()).toMatchObject(formatted);
  expect(replaced()).toBe(false);
});

test("the code of a long job is accepted too", () => {
  const { box, run } = fresh({ "knob.1": manualPage("knob", `${"It turns.\n".repeat(5000)}.TS\nl.\ncell\n.TE\n`) });
  const files = () => box.list("cache").map((name) => statSync(box.path(`cache/${name}`)).ino);
  const { stdout } = run("knob.1");
  const stored = files();
  expect(run("knob.1")).toMatchObject({ stdout, stderr: "" });
  expect(files()).toEqual(stored);
});

test.each<[string, (file: Buffer) => Buffer]>([
  ["empty", () => Buffer.of()],
  ["cut short", (file) => file.subarray(0, 5000)],
  ["damaged", (file) => file.fill(0x55, 2000, 9000)],
])("a file that is %s is replaced", (_, spoil) => {
  const { run, path, replaced } = warmed();
  writeFileSync(path, spoil(readFileSync(path)));
  expect(run()).toMatchObject(formatted);
  expect(replaced()).toBe(true);
});

test("code that V8 refuses is replaced by the whole code", () => {
  const { box, options, path, stored, replaced } = warmed();
  const env = { ...options.env, NODE_OPTIONS: "--disallow-code-generation-from-strings" };
  expect(box.run("", { ...options, env })).toMatchObject(formatted);
  expect(replaced()).toBe(true);
  expect(statSync(path).size / stored.size).toBeCloseTo(1, 1);
});

test("code compiled from another bundle of the same length is not run", () => {
  const { box, options } = fresh();
  for (const folder of ["bin", "dist"]) cpSync(join(root, folder), box.path(folder), { recursive: true });
  const help = () => box.run("--help", { ...options, bin: box.path("bin/tsroff.js") }).stdout;
  expect(help()).toContain("Usage: tsroff");
  const bundle = box.read("dist/command.cjs");
  writeFileSync(
    box.path("dist/command.cjs"),
    bundle.replace(/^\/\/ ./, "// x").replace("Usage: tsroff", "Other: tsroff"),
  );
  expect(help()).toContain("Other: tsroff");
});

test.each(["file", "file/cache", "no/such/folder"])("a cache directory at %s is no obstacle", (place) => {
  const box = new Sandbox({ file: "" });
  expect(box.run("", { input: "text\n", env: { XDG_CACHE_HOME: box.path(place) } })).toMatchObject(formatted);
  expect(box.list(".")).toEqual(["file"]);
});

test("nor is one that is read-only", () => {
  const { box, run } = fresh();
  mkdirSync(box.path("cache/tsroff"), { recursive: true });
  chmodSync(box.path("cache/tsroff"), 0o500);
  expect(run()).toMatchObject(formatted);
  chmodSync(box.path("cache/tsroff"), 0o700);
});

test("runs that start together leave one whole file", async () => {
  const { box, options, run } = fresh({ "a.tr": "text\n" });
  const start = () => promisify(execFile)(process.execPath, [bin, box.path("a.tr")], { env: options.env });
  for (const { stdout } of await Promise.all([start(), start(), start(), start()])) expect(stdout.trim()).toBe("text");
  expect(box.list("cache")).toHaveLength(1);
  expect(run()).toMatchObject(formatted);
});

test("the oldest files go when the directory is full", () => {
  const { box, run } = fresh({ "cache/tsroff/old.cache": Buffer.alloc(40_000_000), "cache/tsroff/recent.cache": "" });
  chmodSync(box.path("cache/tsroff"), 0o700);
  utimesSync(box.path("cache/tsroff/old.cache"), 0, 0);
  run();
  expect(box.list("cache/tsroff")).toEqual([expect.stringMatching(/^command-/), "recent.cache"]);
});

test.skipIf(windows)("a directory that others can write is left alone", () => {
  const { box, run } = fresh();
  mkdirSync(box.path("cache/tsroff"), { recursive: true });
  chmodSync(box.path("cache/tsroff"), 0o777);
  expect(run()).toMatchObject(formatted);
  expect(box.list("cache")).toEqual([]);
});

test.skipIf(windows)("a file that others can write is not run", () => {
  const { run, path, replaced } = warmed();
  chmodSync(path, 0o666);
  expect(run()).toMatchObject(formatted);
  expect(replaced()).toBe(true);
});

test.runIf(process.geteuid?.() === 0)("a file of another user's is not run", () => {
  const { run, path, replaced } = warmed();
  chownSync(path, 65534, 65534);
  expect(run()).toMatchObject(formatted);
  expect(replaced()).toBe(true);
});
