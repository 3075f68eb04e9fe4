// Runs the installed man-db with the README's lines.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, manualPage, root, Sandbox } from "./sandbox.ts";

const definitions = (file: string) =>
  readFileSync(join(root, file), "utf8")
    .replaceAll("\\-", "-")
    .match(/DEFINE .*\n/g)
    ?.join("") ?? "";
const works = (program: string, flag: string) => spawnSync(program, [flag]).status === 0;

const pages = {
  plain: manualPage("knob"),
  table: `'\\" t\n${manualPage("knob", ".TS\nbox;\nl l.\nleft\tright\n.TE\n")}`,
  equation: `'\\" e\n${manualPage("knob", ".EQ\ndelim $$\n.EN\nSo $x sup 2 = y$ holds.\n")}`,
  picture: `'\\" p\n${manualPage("knob", '.PS\nbox "dial"\n.PE\n')}`,
};

function man(page: string, flags: string[], configuration = definitions("README.md")) {
  const box = new Sandbox({
    "knob.1": page,
    configuration,
    tsroff: `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`,
  });
  chmodSync(box.path("tsroff"), 0o755);
  const env = { ...box.env, PATH: `${box.folder}:${box.env.PATH}`, LC_ALL: "C.UTF-8" };
  const args = ["-C", "configuration", ...flags, "-l", "knob.1"];
  const { status, stdout, stderr } = spawnSync("man", args, { cwd: box.folder, env, encoding: "utf8" });
  // Node 24 itself sometimes says this under man-db's sandbox, whatever script it runs.
  const ours = stderr.replace(/^.*pthread_getschedparam failed.*\n/gm, "");
  return { box, status, stderr: ours, words: stdout.trim().split(/\s+/).join(" ") };
}

test("the README, the reference and the manual page give the same lines", () => {
  expect(definitions("docs/command.md")).toBe(definitions("README.md"));
  expect(definitions("man/tsroff.1")).toBe(definitions("README.md"));
});

describe.skipIf(!works("mandb", "--version"))("behind man-db", { timeout: 60_000 }, () => {
  test.each(Object.entries(pages))("a %s page reads as it does from tsroff", (_, page) => {
    const { box, status, stderr, words } = man(page, []);
    expect([status, stderr]).toEqual([0, ""]);
    expect(words).toBe(box.run("--style plain knob.1").text.split(/\s+/).join(" "));
  });

  test.skipIf(!works("groff", "--version")).each(Object.entries(pages))(
    "man -T is left whole for a %s page",
    (_, page) => {
      const { status, words } = man(page, ["-Tascii"]);
      expect([status, words]).toEqual([0, man(page, ["-Tascii"], "").words]);
    },
  );
});
