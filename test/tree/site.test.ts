import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { manualPage, root, Sandbox } from "../cli/sandbox.ts";

const frob = [
  ".SH OPTIONS\n.TP\n.B \\-q\nBe quiet.\n.EX\nfrob \\-q\n.EE",
  ".TS\nlb lb\nl l.\nKnob\tTurns\nleft\t3\n.TE",
  ".SH SEE ALSO\n.BR knob (5),\n.MR absent 1\n",
];
const files = {
  "man1/frob.1": manualPage("frob", frob.join("\n")),
  "man1/twiddle.1": ".so man1/frob.1\n",
  "man5/knob.5.gz": gzipSync(
    ".Dd May 1, 2020\n.Dt KNOB 5\n.Os\n.Sh NAME\n.Nm knob\n.Nd a <round> thing\n.Sh SEE ALSO\n.Xr frob 1\n",
  ),
};
const sources = Object.keys(files);

test("a manual tree becomes a site, linked only within itself", () => {
  const box = new Sandbox(files);
  expect(box.run(["-T", "html", "--out-dir", "site", ...sources])).toMatchObject({ status: 0, stderr: "" });
  expect(box.list("site")).toEqual(["index.html", "man1/frob.1.html", "man1/twiddle.1.html", "man5/knob.5.html"]);
  expect(box.read("site/man1/frob.1.html")).toContain(
    '<a href="../man5/knob.5.html"><b>knob</b>(5)</a>, <i>absent</i>(1)',
  );
  expect(box.read("site/man5/knob.5.html")).toContain('<a href="../man1/frob.1.html">frob(1)</a>');
  expect(box.read("site/index.html").match(/<li><a href="man.*/g)).toEqual([
    '<li><a href="man1/frob.1.html">frob(1)</a> – turn a knob</li>',
    '<li><a href="man1/twiddle.1.html">twiddle(1)</a> – turn a knob</li>',
    '<li><a href="man5/knob.5.html">knob(5)</a> – a &lt;round&gt; thing</li>',
  ]);
});

test("so it does in Markdown, from directories, and with workers", () => {
  const box = new Sandbox(files);
  expect(box.run(["-T", "markdown", "--jobs", "2", "--out-dir", "site", "man1", "man5"]).status).toBe(0);
  expect(box.read("site/man5/knob.5.md")).toContain("[frob(1)](../man1/frob.1.md)");
  expect(box.read("site/index.md")).toContain("- [frob(1)](man1/frob.1.md) – turn a knob");
});

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);
if (!executablePath) console.warn("The test of a site in a browser is skipped: there is no chromium on the PATH.");

test.skipIf(!executablePath)("a browser follows a cross-reference, and finds no fault of accessibility", async () => {
  const box = new Sandbox(files);
  box.run(["-T", "html", "--out-dir", "site", ...sources, join(root, "samples", "paper.ms")]);
  const address = (name) => pathToFileURL(box.path(`site/${name}`)).href;
  const browser = await chromium.launch({ executablePath });
  try {
    const tab = await browser.newPage();
    await tab.goto(address("index.html"));
    await tab.click("text=frob(1)");
    await tab.click("main >> text=knob(5)");
    await tab.waitForURL(address("man5/knob.5.html"));
    expect(await tab.textContent("h1")).toBe("KNOB(5)");

    expect(box.list("site")).toHaveLength(5);
    for (const [width, colorScheme] of [
      [1400, "light"],
      [360, "dark"],
    ]) {
      await tab.setViewportSize({ width, height: 800 });
      await tab.emulateMedia({ colorScheme });
      for (const name of box.list("site")) {
        await tab.goto(address(name));
        const { violations } = await tab.evaluate(`${axe.source}; axe.run()`);
        expect(violations.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html}`)).toEqual([]);
        expect(await tab.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
      }
    }
  } finally {
    await browser.close();
  }
});
