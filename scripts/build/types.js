// The declarations that the library's exports need, for `import` and for `require`.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { dist, root } from "../paths.js";

export function writeTypes() {
  const all = mkdtempSync(join(tmpdir(), "tsroff-types-"));
  const types = join(dist, "types");
  const copied = new Set();

  function copy(name) {
    if (copied.has(name)) return;
    copied.add(name);
    const text = readFileSync(join(all, `${name}.d.ts`), "utf8").replace(/"(\.[^"]*)\.ts"/g, (_, path) => {
      copy(join(dirname(name), path));
      return `"${path}.js"`;
    });
    mkdirSync(dirname(join(types, name)), { recursive: true });
    writeFileSync(join(types, `${name}.d.ts`), text);
  }

  try {
    const flags = ["--noCheck", "--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--rootDir", "src"];
    const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
    execFileSync(process.execPath, [tsc, ...flags, "--outDir", all], { cwd: root, stdio: ["ignore", 2, 2] });
    rmSync(types, { recursive: true, force: true });
    copy("index");
  } finally {
    rmSync(all, { recursive: true, force: true });
  }
  // Declarations of CommonJS modules can be reached from both kinds.
  writeFileSync(join(types, "package.json"), '{ "type": "commonjs" }\n');
  for (const entry of ["index.d.ts", "index.d.cts"])
    writeFileSync(join(dist, entry), 'export * from "./types/index.js";\n');
}
