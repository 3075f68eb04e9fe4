// Makes dist/*.cache: V8's compiled code for the functions that ordinary documents need.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { dist, root } from "../paths.js";
import { commandBundles, forNode } from "./bundles.js";

export async function warmUp() {
  const pages = ["man/tsroff.1", "samples/tide.1", "samples/buoy.1"];
  const runs = [
    ...pages.map((name) => [name]),
    ["-mandoc", "-rLL=100n", "--style=ansi", pages[0]],
    // The other bundles; the command's own is kept to what a manual page needs, since a reader waits for it.
    ["--check", ...pages, "samples/doc.tr", "samples/tour.tr"],
    ["--outline", ...pages],
  ];
  const contents = `
    import { load } from "./src/cli/load.ts";
    const { bundle, save } = load();
    (async () => {
      for (const args of ${JSON.stringify(runs)}) await bundle("command").main(args);
      for (const name of ${JSON.stringify(commandBundles)}) bundle(name);
      save("package");
    })();`;
  const { outputFiles } = await build({
    ...forNode,
    stdin: { contents, resolveDir: root },
    define: { __dirname: JSON.stringify(dist) },
    write: false,
  });
  const caches = commandBundles.map((name) => join(dist, `${name}.cache`));
  for (const cache of caches) rmSync(cache, { force: true });
  // A process of its own with an empty environment: the code fits only the V8 flags that it was made under.
  spawnSync(process.execPath, ["-"], {
    cwd: root,
    env: {},
    input: outputFiles[0].text,
    stdio: ["pipe", "ignore", "ignore"],
    timeout: 60_000,
  });
  if (!caches.every(existsSync))
    console.error("build: some compiled code could not be kept, so the first run will be slower");
}
