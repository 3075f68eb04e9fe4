// `npm install --global git+URL` prepares a temporary clone with an inner npm. That one inherits --global, so
// it links the clone where the package belongs; the package is then unpacked into the clone and deleted with it.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./paths.js";

/** Puts back the empty directory that the outer npm made. Does nothing in any other kind of install. */
export function mendGlobalGitInstall() {
  const { npm_config_global: global, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: inner } = process.env;
  if (global !== "true" || !prefix || inner || !basename(root).startsWith("git-clone")) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "tsroff");
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  mkdirSync(place);
}
