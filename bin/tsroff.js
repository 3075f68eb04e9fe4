#!/usr/bin/env node
// CommonJS, by bin/package.json: Node's loader for ES modules would add milliseconds to every start.
try {
  require("../dist/start.cjs");
} catch (error) {
  if (error.code !== "MODULE_NOT_FOUND" && error.code !== "ENOENT") throw error;
  console.error("tsroff: not built yet; run `npm install` in its directory");
  process.exitCode = 2;
}
