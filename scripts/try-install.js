// `npm run test:install`: installs the committed tree as a user would, from a tarball and from a git URL,
// locally and globally, and uses each from an empty directory. It needs git and the npm registry.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./paths.js";

const windows = process.platform === "win32";
const scratch = mkdtempSync(join(tmpdir(), "tsroff-install-"));
// The settings of the npm that runs this script would leak into the ones that it starts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_(\w+_)?prefix|package|lifecycle)/.test(name)),
);
env.XDG_CACHE_HOME = join(scratch, "cache");

const inputs = {
  "paper.ms": ".TL\nOn Installing\n.NH\nFirst steps\n.PP\nSome text.\n",
  "frob.1": ".TH FROB 1 2020-01-01\n.SH NAME\nfrob \\- turn a knob\n",
  "cited.ms":
    '.R1\ndatabase papers.ref\n.R2\n.PP\nAs shown\n.[\nmarsh tides\n.]\n.PS\nbox "moon"; arrow; box "sea"\n.PE\n',
  "papers.ref": "%A Ann Marsh\n%T Tides of the North\n%D 1979\n",
  "use.mjs": 'import { render, check } from "tsroff";\nimport { readFileSync } from "node:fs";\n',
  "use.cjs": 'const { render, check } = require("tsroff");\nconst { readFileSync } = require("node:fs");\n',
  "typed.mts": 'import { render } from "tsroff";\n',
  "typed.cts": 'import { render } from "tsroff";\n',
};
/** A page whose summary is "unpack a knob". */
const xzPage =
  "/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQApLlRIIERJQUwgMQouU0ggTkFNRQpkaWFsIFwtIHVucGFjayBhIGtub2IKAAAAQ7yTsfL6DBQAAUIqelFyOR+2830BAAAAAARZWg==";
const endings = {
  use: 'const source = readFileSync(process.argv[2]);\ncheck(source);\nconsole.log(render(source, { style: "plain" }).output);\n',
  typed:
    'export const line: number = render("").diagnostics[0].line;\n// @ts-expect-error\nrender("", { style: "loud" });\n',
};

function run(command, cwd) {
  return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

function emptyProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(inputs))
    writeFileSync(join(folder, file), text + (endings[file.split(".")[0]] ?? ""));
  writeFileSync(join(folder, "dial.1.xz"), xzPage, "base64");
  return folder;
}

function formatsBoth(command, folder) {
  assert.match(run(`${command} paper.ms`, folder), /On Installing[\s\S]*1\. +First steps/);
  assert.match(run(`${command} frob.1`, folder), /FROB\(1\)[\s\S]*turn a knob/);
}

/** Each of these needs a bundle that is loaded on demand. */
function loadsParts(command, folder) {
  const paper = run(`${command} cited.ms`, folder);
  assert.match(paper, /│ *moon *[│├].*│ *sea *│/);
  assert.match(paper, /Marsh[\s\S]*Tides +of +the +North/);
  assert.match(run(`${command} --read dial.1.xz`, folder), /unpack a knob/);
}

function tryInstall(spec, name, global) {
  // A global package can be imported from beside the global node_modules.
  const prefix = join(scratch, name);
  const folder = emptyProject(global && !windows ? join(name, "lib") : name);
  if (!global) writeFileSync(join(folder, "package.json"), "{}\n");
  run(`npm install --no-audit --no-fund ${global ? `--global --prefix "${prefix}"` : ""} "${spec}"`, folder);

  const bin = global ? join(prefix, windows ? "" : "bin", "tsroff") : join(folder, "node_modules", ".bin", "tsroff");
  formatsBoth(`"${bin}" --style plain`, folder);
  loadsParts(`"${bin}" --style plain`, folder);
  formatsBoth("node use.mjs", folder);
  formatsBoth("node use.cjs", folder);
  const installed = join(folder, "node_modules", "tsroff");
  run(`"${bin}" --check "${join(installed, "man", "tsroff.1")}"`, folder);
  assert.ok(existsSync(join(installed, "LICENSE")) && !existsSync(join(installed, "src")));
  const tsc = join(clone, "node_modules", "typescript", "bin", "tsc");
  run(`node "${tsc}" --noEmit --strict --module node16 typed.mts typed.cts`, folder);
}

/** The README's line for CI, in a project that has installed nothing. */
function tryWorkflowLine(url) {
  const folder = emptyProject("workflow");
  const [, line] = /^- run: (npx .* --check .*?) man\//m.exec(readFileSync(join(clone, "README.md"), "utf8"));
  run(`${line.replace("$TSROFF_URL", url)} frob.1`, folder);
}

function attempt(title, act) {
  try {
    act();
    console.log(`ok      ${title}`);
  } catch (error) {
    console.log(`FAILED  ${title}\n${error.message}${error.stdout ?? ""}`);
    failed++;
  }
}

const clone = join(scratch, "clone");
let failed = 0;
try {
  run(`git clone --quiet "${root}" "${clone}"`, scratch);
  run(`npm pack --pack-destination "${scratch}"`, clone);
  const tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
  for (const [kind, spec] of Object.entries({ tarball, git: `git+${pathToFileURL(clone)}` })) {
    for (const place of ["local", "global"]) {
      attempt(`${place} install from ${kind}`, () => tryInstall(spec, `${kind}-${place}`, place === "global"));
    }
  }
  attempt("the README's line for CI", () => tryWorkflowLine(pathToFileURL(clone)));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
process.exitCode = failed > 0 ? 1 : 0;
