import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { manualPage, Sandbox, windows } from "./sandbox.ts";

test("each file is written under its own path, with nothing carried over", () => {
  const box = new Sandbox({ "doc/a": ".ds x one\n.ll 9n\n\\*x\n", b: "two \\*x and some more\n" });
  expect(box.run("--out-dir out doc/a b")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(box.list("out")).toEqual(["b.txt", "doc/a.txt"]);
  expect(box.read("out/b.txt")).toBe(box.run("b").stdout);
});

test("a path that climbs, or is absolute, stays inside the directory", () => {
  const box = new Sandbox({ a: "one\n", "work/b": "two\n" });
  expect(box.run(["--out-dir", "out", "../a", box.path("work/b")], { cwd: "work" }).status).toBe(0);
  expect(box.list(".").filter((name) => !name.startsWith("work/out/"))).toEqual(["a", "work/b"]);
  expect(
    box
      .list("work/out")
      .map((name) => name.split("/").at(-1))
      .sort(),
  ).toEqual(["a.txt", "b.txt"]);
});

test("two files are never written to one place", () => {
  const box = new Sandbox({ a: "outer\n", "work/a": "inner\n" });
  const { status, stderr } = box.run("--out-dir out a ./a ../a", { cwd: "work" });
  expect([status, box.read("work/out/a.txt").trim()]).toEqual([2, "inner"]);
  expect(stderr).toMatch(/^tsroff: \.\.\/a: not formatted.*\n$/);
});

test.skipIf(windows)("links in the directory are not followed out of it", () => {
  const box = new Sandbox({ a: "one\n", "doc/b": "two\n", "outside/kept": "kept" });
  mkdirSync(box.path("out"));
  symlinkSync("../outside/kept", box.path("out/a.txt"));
  symlinkSync("../outside", box.path("out/doc"));
  expect(box.run("--out-dir out a doc/b")).toMatchObject({ status: 2, stderr: expect.stringContaining("leads out") });
  expect([box.list("outside"), box.read("outside/kept"), box.read("out/a.txt").trim()]).toEqual([
    ["kept"],
    "kept",
    "one",
  ]);
});

test("a bad file leaves no output and does not stop the others", () => {
  const box = new Sandbox({ endless: ".nf\n.while 1 a long line of text, over and over again\n", good: "text\n" });
  const { status, stderr } = box.run("--limit output=5000000 --out-dir out endless missing good");
  expect([status, box.list("out")]).toEqual([2, ["good.txt"]]);
  expect(stderr).toMatch(/endless\.txt is not written\ntsroff: missing: no such file/);
});

test("files and messages are the same with any number of threads", () => {
  const pages = Array.from({ length: 120 }, (_, index) => {
    return [`${index}.1`, manualPage(`page${index}`, `.tm ${index}\n${".PP\nSome words of text.\n".repeat(400)}`)];
  });
  const box = new Sandbox(Object.fromEntries(pages));
  const [one, three] = ["1", "3"].map((jobs) => {
    const { status, stderr } = box.run(["--jobs", jobs, "--out-dir", jobs, ...pages.map(([name]) => name)]);
    return { status, stderr, files: box.list(jobs).map((name) => box.read(`${jobs}/${name}`)) };
  });
  expect(one.stderr).toBe(pages.map((_, index) => `${index}\n`).join(""));
  expect(one.files).toHaveLength(pages.length);
  expect(three).toEqual(one);
});

test("a site is the same with any number of threads", () => {
  const names = Array.from({ length: 200 }, (_, index) => `k${index}`);
  const box = new Sandbox(
    Object.fromEntries(names.map((name, index) => [`${name}.1`, manualPage(name, `.BR k${199 - index} (1)\n`)])),
  );
  const [one, three] = ["1", "3"].map((jobs) => {
    const { status, stderr } = box.run([
      "-Thtml",
      "--jobs",
      jobs,
      "--out-dir",
      jobs,
      ...names.map((name) => `${name}.1`),
    ]);
    return { status, stderr, files: box.list(jobs).map((name) => box.read(`${jobs}/${name}`)) };
  });
  expect(three).toEqual(one);
  expect(box.read("3/k0.1.html")).toContain('href="k199.1.html"');
});
