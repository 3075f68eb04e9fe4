import { delimiter } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { manualPage, Sandbox } from "./sandbox.ts";

const page = (text: string) => manualPage("page", `<${text}>\n`);

function read(args: string, env: NodeJS.ProcessEnv = {}, files = {}) {
  const box = new Sandbox({
    "man/man1/knob.1.gz": gzipSync(page("command")),
    "man/man1/knob-turn.1": page("subcommand"),
    "man/man1/7z.1": page("archiver"),
    "man/man3/knob.3pm": page("module"),
    "man/man5/knob.5": page("format"),
    "man/man5/knob.conf.5": page("settings"),
    "man/man8/dial.8": ".so man1/knob.1\n",
    "man/de/man1/knob.1": page("Befehl"),
    "more/man1/knob.1": page("hidden"),
    "more/man1/lever.1": page("lever"),
    "home/.keep": "",
    ...files,
  });
  const MANPATH = [box.path("man"), box.path("more")].join(delimiter);
  const result = box.run(`--read --style plain ${args}`, { cwd: "home", env: { MANPATH, ...env } });
  return { ...result, found: Array.from(result.stdout.matchAll(/<(\w+)>/g), ([, text]) => text).join(" ") };
}

test.each([
  ["knob", "command"],
  ["knob.5", "format"],
  ["knob(5)", "format"],
  ["5 knob", "format"],
  ["3 knob", "module"],
  ["3pm knob", "module"],
  ["knob.conf", "settings"],
  ["KNOB", "command"],
  ["dial", "command"],
  ["knob turn", "subcommand"],
  ["7z lever", "archiver lever"],
])("--read %s finds its page", (args, found) => {
  expect(read(args)).toMatchObject({ status: 0, stderr: "", found });
});

test("the user's language comes first, and MANSECT orders the sections", () => {
  expect(read("knob lever", { LANG: "de_AT.UTF-8" })).toMatchObject({ found: "Befehl lever", stderr: "" });
  expect(read("knob", { LANG: "de_AT.UTF-8", LC_ALL: "C" }).found).toBe("command");
  expect(read("knob", { MANSECT: "5:1" }).found).toBe("format");
});

test("a file hides the page of its name, but a directory does not", () => {
  expect(read("knob", {}, { "home/knob": page("file") }).found).toBe("file");
  expect(read("1 knob", {}, { "home/knob": page("file") }).found).toBe("command");
  expect(read("knob", {}, { "home/knob/inside": "" }).found).toBe("command");
});

test("a missing page gets one line with the near names, and the others are still shown", () => {
  const { status, stderr, found } = read("knub lever");
  expect([status, found]).toEqual([2, "lever"]);
  expect(stderr).toBe("tsroff: knub: no such file or manual page; did you mean knob(1)?\n");
  expect(read("8 knob").stderr).toMatch(/in section 8; did you mean knob\(1\), knob\(3pm\) or knob\(5\)\?\n$/);
});

test("without --read a name is only a file", () => {
  const box = new Sandbox({ "man/man1/knob.1": page("command") });
  expect(box.run("knob", { env: { MANPATH: box.path("man") } })).toMatchObject({ status: 2, stdout: "" });
});
