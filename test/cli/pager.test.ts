// Drives --read in a pseudo-terminal, which util-linux's script(1) provides.
import { spawn, spawnSync } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import { readingWidth } from "../../src/cli/terminal.ts";
import { bin, manualPage, Sandbox } from "./sandbox.ts";

const says = (program: string, text: string) => String(spawnSync(program, ["--version"]).stdout).includes(text);
const long = manualPage(
  "knob",
  `${".PP\nA \\fIknob\\fP turns, and so on, and so forth, round and round and round.\n".repeat(60)}The end.\n`,
);

/** Runs the command in a window of 50 columns, and types `keys` once `cue` is on the screen. */
async function onTerminal(args: string, env: NodeJS.ProcessEnv, { page = long, cue = "", keys = "" } = {}) {
  const box = new Sandbox({ "knob.1": page });
  const line = `trap : INT; stty cols 50 rows 12; stty -g >before; "${process.execPath}" "${bin}" ${args}; echo $? >status; stty -g >after`;
  const child = spawn("script", ["-qc", line, "/dev/null"], {
    cwd: box.folder,
    env: { ...box.env, TERM: "xterm", SHELL: "/bin/sh", LESSHISTFILE: "-", ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let screen = "";
  let typed = keys === "";
  child.stdout.on("data", (bytes) => {
    screen += bytes;
    if (typed || !screen.includes(cue)) return;
    typed = true;
    child.stdin.write(keys);
  });
  await new Promise((resolve) => child.on("close", resolve));
  expect(box.read("after")).toBe(box.read("before"));
  return { box, screen, status: Number(box.read("status")) };
}

describe.skipIf(!says("script", "util-linux"))("on a terminal", { timeout: 60_000 }, () => {
  test.skipIf(!says("less", "less")).each([
    ["q", "q"],
    ["Ctrl-C", "\x03"],
  ])("less shows the first screen, and %s leaves the terminal as it was", async (_, keys) => {
    const { screen, status } = await onTerminal("--read knob.1", {}, { cue: "q to quit", keys });
    expect(status).toBe(0);
    expect(screen).toContain("\x1b[1mNAME");
    expect(screen).toContain("knob.1 line 1");
    expect(screen).not.toContain("The end.");
    expect(screen.lastIndexOf("\x1b[?1049l")).toBeGreaterThan(screen.lastIndexOf("\x1b[?1049h"));
  });

  test("MANPAGER outranks PAGER, and gets lines that fit the window", async () => {
    const { box } = await onTerminal("--read --style plain knob.1", { MANPAGER: "cat >paged", PAGER: "false" });
    const lengths = box
      .read("paged")
      .split("\n")
      .map((line) => line.length);
    expect(Math.max(...lengths)).toBe(48);
  });

  test.each([
    ["--no-pager", { PAGER: "true" }],
    ["", { MANPAGER: "", PAGER: "true" }],
  ])("it prints with %j and %j", async (flag, env) => {
    expect((await onTerminal(`--read ${flag} knob.1`, env)).screen).toContain("The end.");
  });

  test("without --read there is no pager", async () => {
    expect((await onTerminal("knob.1", { PAGER: "true" })).screen).toContain("The end.");
  });

  test("when the pager cannot be run, the text is printed and the cause follows", async () => {
    const { screen } = await onTerminal("--read knob.1", { PAGER: "no-such-pager" });
    expect(screen).toMatch(/The end\.[\s\S]*cannot page with no-such-pager/);
  });

  test("a pager that is set up for overstrikes gets them", async () => {
    const { box } = await onTerminal("--read knob.1", { MANPAGER: "tee paged | col -b" });
    expect(box.read("paged")).toContain("N\bN");
  });

  test("messages wait until the pager has ended", async () => {
    const { screen } = await onTerminal("--read knob.1", { PAGER: "cat -u" }, { page: `.tm early\n${long}` });
    expect(screen).toMatch(/The end\.[\s\S]*early/);
  });
});

test.each([
  [50, {}, 48],
  [200, {}, 100],
  [200, { COLUMNS: "80" }, 78],
  [200, { MANWIDTH: "160" }, 156],
  [0, {}, undefined],
])("in a window of %i columns with %j, lines are %s long", (columns, env, width) => {
  expect(readingWidth(columns, env)).toBe(width);
});
