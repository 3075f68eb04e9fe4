// Makes dist/*.cache: V8's compiled code for the functions that ordinary documents need.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { dist, root } from "../paths.js";
import { commandBundles, forNode } from "./bundles.js";

export async function warmUp() {
  const documents = ["man", "samples"]
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(folder, name)));
  const runs = [...documents.map((name) => [name]), ["-mandoc", "-rLL=100n", "--style=ansi", "man/tsroff.1"]];
  const contents = `
    import { load } from "./src/cli/load.ts";
    const { command, save } = load();
    (async () => {
      for (const args of ${JSON.stringify(runs)}) await command.main(args);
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
