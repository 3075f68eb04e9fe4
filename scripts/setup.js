// Makes a fresh clone ready to run: installs the tools if they are missing, then builds.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { mendGlobalGitInstall } from "./global-git-install.js";
import { root } from "./paths.js";

if (!existsSync(join(root, "node_modules", "esbuild"))) {
  // The flags undo what an outer npm may pass on. Its report goes to standard error, out of a sample's way.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false";
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    console.error("npm ci failed, so tsroff cannot be built");
    process.exit(1);
  }
}
await import("./build.js");
mendGlobalGitInstall();
