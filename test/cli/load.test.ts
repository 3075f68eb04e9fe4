import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, Sandbox, windows } from "./sandbox.ts";

/** A copy of the built package, whose caches a test can spoil. */
function install() {
  const box = new Sandbox();
  for (const folder of ["bin", "dist"]) cpSync(join(root, folder), box.path(folder), { recursive: true });
  const options = { bin: box.path("bin/tsroff.js"), input: "text\n", env: { XDG_CACHE_HOME: box.path("cache") } };
  return { box, shipped: box.path("dist/command.cache"), run: (args = "") => box.run(args, options) };
}

const formatted = { status: 0, text: "text", stderr: "" };

test("the compiled code from the build is used, and nothing is written", () => {
  const { box, run } = install();
  expect(run()).toMatchObject(formatted);
  expect(existsSync(box.path("cache"))).toBe(false);
});

test.each<[string, (cache: Buffer) => Buffer]>([
  ["empty", () => Buffer.of()],
  ["cut short", (cache) => cache.subarray(0, 5000)],
])("compiled code that is %s is replaced by the user's own", (_, spoil) => {
  const { box, shipped, run } = install();
  writeFileSync(shipped, spoil(readFileSync(shipped)));
  expect(run()).toMatchObject(formatted);
  const own = box.path(`cache/${box.list("cache")[0]}`);
  const { ino } = statSync(own);
  expect(run()).toMatchObject(formatted);
  expect(statSync(own).ino).toBe(ino);

  writeFileSync(own, spoil(readFileSync(own)));
  expect(run()).toMatchObject(formatted);
});

test("a damaged file in the user's cache is not run", () => {
  const { box, shipped, run } = install();
  rmSync(shipped);
  run();
  const own = box.path(`cache/${box.list("cache")[0]}`);
  writeFileSync(own, readFileSync(own).fill(0x55, 2000, 9000));
  expect(run()).toMatchObject(formatted);
});

test("code compiled from another bundle of the same length is not run", () => {
  const { box, run } = install();
  const bundle = box.read("dist/command.cjs");
  writeFileSync(
    box.path("dist/command.cjs"),
    bundle.replace(/^\/\/ ./, "// x").replace("Usage: tsroff", "Other: tsroff"),
  );
  expect(run("--help").stdout).toContain("Other: tsroff");
});

test.skipIf(windows)("a cache directory that others can write is left alone", () => {
  const { box, shipped, run } = install();
  rmSync(shipped);
  mkdirSync(box.path("cache/tsroff"), { recursive: true });
  chmodSync(box.path("cache/tsroff"), 0o777);
  expect(run()).toMatchObject(formatted);
  expect(box.list("cache")).toEqual([]);
});
