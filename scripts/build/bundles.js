// The command and the library, each as one file that needs no other.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { dist, root } from "../paths.js";

const shared = { absWorkingDir: root, bundle: true, target: "node20", legalComments: "none", logLevel: "warning" };

/** Names are kept, so that a profile can be read. */
export const forNode = {
  ...shared,
  platform: "node",
  format: "cjs",
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
};

export async function bundleCommand() {
  const { outputFiles } = await build({ ...forNode, entryPoints: ["src/cli/main.ts"], write: false });
  // src/cli/load.ts calls this function, and names its compiled code by the hash on the first line.
  const code = `(function(require,__dirname){"use strict";var module={};${ascii(outputFiles[0].text)}return module.exports})\n`;
  mkdirSync(dist, { recursive: true });
  writeFileSync(
    join(dist, "command.cjs"),
    `// ${createHash("sha256").update(code).digest("hex").slice(0, 20)}\n${code}`,
  );
  await build({
    ...forNode,
    entryPoints: ["src/cli/start.ts", "src/cli/worker.ts"],
    outdir: dist,
    outExtension: { ".js": ".cjs" },
  });
}

/** Built for the browser, so that an import of one of Node's modules fails here. */
export async function bundleLibrary() {
  const library = { ...shared, platform: "browser", entryPoints: ["src/index.ts"] };
  await Promise.all([
    build({ ...library, format: "esm", outfile: join(dist, "index.js") }),
    build({ ...library, format: "cjs", outfile: join(dist, "index.cjs") }),
  ]);
}

/** ASCII needs no decoding when it is loaded. esbuild escapes strings and names, but not regular expressions. */
function ascii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
