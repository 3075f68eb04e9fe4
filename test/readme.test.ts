// Runs what the README shows, in a copy of the files that it names.
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, root, Sandbox, windows } from "./cli/sandbox.ts";

const readme = readFileSync(join(root, "README.md"), "utf8");
const blocks = (kind) =>
  [...readme.matchAll(new RegExp(`^\`\`\`${kind}\\n([^\`]*)\`\`\``, "gm"))].map(([, text]) => text);

function shell(line, files = {}) {
  // Off a terminal, less is cat.
  const tools = { tsroff: `exec "${process.execPath}" "${bin}" "$@"`, less: "exec cat", npx: 'shift 3; exec "$@"' };
  const box = new Sandbox(files);
  for (const folder of ["samples", "man"]) cpSync(join(root, folder), box.path(folder), { recursive: true });
  for (const folder of ["tools", "doc", "node_modules"]) mkdirSync(box.path(folder));
  cpSync(join(root, "samples/doc.tr"), box.path("doc/paper.ms"));
  symlinkSync(root, box.path("node_modules/tsroff"));
  for (const [name, script] of Object.entries(tools)) {
    writeFileSync(box.path(`tools/${name}`), `#!/bin/sh\n${script}\n`);
    chmodSync(box.path(`tools/${name}`), 0o755);
  }
  const env = { ...box.env, PATH: `${box.path("tools")}:${box.env.PATH}` };
  return { box, ...spawnSync("sh", ["-c", line], { cwd: box.folder, env, encoding: "utf8", input: "" }) };
}

describe.skipIf(windows)("the README", () => {
  const commands = [...blocks("sh"), ...blocks("yaml")].flatMap((text) =>
    text.replace("- run: ", "").trim().split("\n"),
  );

  test.each(commands)("%s", (line) => {
    const { box, status, stdout, stderr } = shell(line);
    expect(status).toBe(0);
    if (line.includes("--check")) expect(stderr).toMatch(/files checked, (?:no|0) findings/);
    else if (line.includes("--out-dir")) expect(box.list("site")).toContain("samples/tide.1.html");
    else {
      const target = line.match(/> (\S+)/)?.[1];
      const output = target ? readFileSync(box.path(target), "utf8") : stdout;
      expect([stderr, output.length > 500]).toEqual(["", true]);
    }
  });

  test("shows real output of the sample command", () => {
    const { scripts } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    expect(readme).toMatch(/^ {4}npm run sample .*\n {4}npm test /m);
    const { stdout } = shell(`${scripts.sample.replace(/.*bin\/tsroff\.js/, "tsroff")} --style plain`);
    for (const excerpt of blocks("text")[0].split("...\n")) expect(stdout).toContain(`\n${excerpt}`);
  });

  test("shows a real finding, and its fix", () => {
    const session = blocks("console")[0];
    const typed = /^\$ (.*\n)/gm;
    const script = [...session.matchAll(typed)].map(([, line]) => line).join("");
    expect(shell(`exec 2>&1\n${script}`)).toMatchObject({ status: 0, stdout: session.replace(typed, "") });
  });

  test("lists every page of the manual", () => {
    const table = readme.slice(readme.indexOf("## Manual"));
    expect(readdirSync(join(root, "docs")).filter((page) => !table.includes(`(docs/${page})`))).toEqual([]);
  });

  test("shows a library example that runs", () => {
    const { status, stdout } = shell(`"${process.execPath}" example.mjs`, { "example.mjs": blocks("js")[0] });
    expect(status).toBe(0);
    expect(stdout).toMatch(/Tides[\s\S]*twice a day\.\s*\[\]\n$/);
  });
});
