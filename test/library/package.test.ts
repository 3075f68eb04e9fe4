import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { render } from "../../src/index.ts";
import { manualPage, root, Sandbox } from "../cli/sandbox.ts";

/** A project that has the built package installed, and nothing else. */
function project(files: Record<string, string>): Sandbox {
  const box = new Sandbox(files);
  for (const name of ["package.json", "dist"]) {
    cpSync(join(root, name), box.path(`node_modules/tsroff/${name}`), { recursive: true });
  }
  return box;
}

test.each([
  ["use.mjs", 'import * as tsroff from "tsroff";'],
  ["use.cjs", 'const tsroff = require("tsroff");'],
])("%s gets the three functions and nothing else", (name, load) => {
  const box = project({
    [name]: `${load} console.log(Object.keys(tsroff).join(), tsroff.render(".PP\\nword").output.trim());`,
  });
  expect(execFileSync(process.execPath, [box.path(name)], { encoding: "utf8" })).toBe("check,outline,render word\n");
});

test("import and require both have types", () => {
  const source = `import { render, type RenderOptions } from "tsroff";
    const options: RenderOptions = { limits: { depth: 5 } };
    export const line: number = render("", options).diagnostics[0].line;
    // @ts-expect-error
    render("", { style: "loud" });`;
  const box = project({ "use.mts": source, "use.cts": source });
  const args = [
    join(root, "node_modules/typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "node16",
    "use.mts",
    "use.cts",
  ];
  expect(spawnSync(process.execPath, args, { cwd: box.folder, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test("a browser bundle runs in a bare context, macros included", () => {
  const box = project({ "page.js": 'import * as tsroff from "tsroff"; globalThis.tsroff = tsroff;' });
  const [bundle] = buildSync({
    entryPoints: [box.path("page.js")],
    bundle: true,
    platform: "browser",
    write: false,
  }).outputFiles;
  const inBrowser = runInNewContext(`${bundle.text}; tsroff`);
  for (const source of [
    manualPage("frob", ".TS\nbox;\nl l.\n日本語\t👩‍👩‍👧\n.TE\n"),
    ".Dd May 1, 2020\n.Dt FROB 1\n.Os\n.Sh NAME\n.Nm frob\n.Nd turn a knob\n",
    `.PP\n${"Hyphenation accommodates naïve typesetting. ".repeat(9)}\n.EQ\nx sup 2\n.EN\n`,
  ]) {
    const expected = render(source, { style: "plain" });
    expect(expected.complete).toBe(true);
    expect(inBrowser.render(source, { style: "plain" })).toEqual(expected);
    expect(inBrowser.render(Buffer.from(source), { style: "plain" })).toEqual(expected);
  }
  expect(inBrowser.check(manualPage("frob", ".XX\n"))).toMatchObject([{ rule: "undefined-macro" }]);
});

test("the lock file names no registry", () => {
  expect(readFileSync(join(root, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});
