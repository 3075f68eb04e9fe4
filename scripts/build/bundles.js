// Bundles the command, with the parts that it loads on demand, and the library, as one file.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { macroEntries } from "../generate/macros.js";
import { dist, root } from "../paths.js";
import { notePackages } from "./licences.js";

const shared = {
  absWorkingDir: root,
  bundle: true,
  target: "node20",
  legalComments: "none",
  logLevel: "warning",
  plugins: [notePackages],
};

/** Names are kept, so that a profile can be read. */
const forNode = {
  ...shared,
  platform: "node",
  format: "cjs",
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
};

/** Most documents need none of these, so each is a bundle of its own, loaded when one of its exports is called. */
const parts = {
  many: { "src/cli/many.ts": ["runMany", "work"] },
  reading: { "src/cli/reading.ts": ["read"] },
  wildcards: { "src/cli/wildcards.ts": ["expandWildcards"] },
  unpack: { "src/unpack/unpack.ts": ["unpack"] },
  multibyte: { "src/input/decode-multibyte.ts": ["multibyteDecoder"] },
  refer: { "src/refer/refer.ts": ["Refer"] },
  mdoc: { "src/mdoc/mdoc.ts": ["installMdoc"] },
  tbl: { "src/tbl/table.ts": ["translateTable"] },
  eqn: { "src/eqn/equations.ts": ["Equations"] },
  recognise: {
    "src/pic/recognise.ts": ["startsPicture", "endsPicture", "fileOfPicture", "isCompiled", "mayBeStatement"],
  },
  sketch: { "src/page/sketch.ts": ["sketch"] },
  pic: { "src/pic/pictures.ts": ["Pictures"] },
  tree: { "src/tree/builder.ts": ["TreeBuilder"] },
  html: { "src/html/html.ts": ["html"] },
  markdown: { "src/markdown/markdown.ts": ["markdown"] },
  display: { "src/eqn/display.ts": ["setDisplay"] },
};

/** Leaves every part but `own` out of a bundle. */
const deferParts = (own) => ({
  name: "defer-parts",
  setup({ onLoad }) {
    const stubs = new Map();
    for (const [part, modules] of Object.entries(parts).filter(([name]) => name !== own)) {
      const stub = (name) => `export function ${name}(...args) {
        const real = loadBundle("${part}").${name};
        return new.target ? new real(...args) : real(...args);
      }`;
      for (const [path, names] of Object.entries(modules)) stubs.set(join(root, path), names.map(stub).join("\n"));
    }
    onLoad({ filter: /\.ts$/ }, ({ path }) => (stubs.has(path) ? { contents: stubs.get(path) } : undefined));
  },
});

const macros = macroEntries();

/** The command reads its macro files from dist/macros, so a page pays nothing for the packages that it does not use. */
const deferMacros = {
  name: "defer-macros",
  setup({ initialOptions, onResolve }) {
    initialOptions.define.macroFileNames = JSON.stringify(macros.map(([name]) => name));
    onResolve({ filter: /generated\/macros\.ts$/ }, () => ({ path: join(root, "src/cli/macro-files.ts") }));
  },
};

function writeMacros() {
  for (const [name, text] of macros) {
    const path = join(dist, "macros", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/** seek-bzip calls `new Buffer`, of which Node warns on standard error. */
const modernBuffers = {
  name: "modern-buffers",
  setup({ onLoad }) {
    onLoad({ filter: /seek-bzip.lib.*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("new Buffer(", "Buffer.alloc("),
    }));
  },
};

/** src/cli/load.ts calls the function that this writes, and names its compiled code by the hash on the first line. */
async function writeBundle(name, options) {
  const { outputFiles } = await build({
    ...forNode,
    ...options,
    // fdir, under tinyglobby, passes it to createRequire.
    define: { "import.meta.url": "__dirname" },
    plugins: [deferParts(name), deferMacros, modernBuffers, notePackages],
    write: false,
  });
  const code = `(function(require,__dirname,loadBundle){"use strict";var module={};${ascii(outputFiles[0].text)}return module.exports})\n`;
  const hash = createHash("sha256").update(code).digest("hex").slice(0, 20);
  writeFileSync(join(dist, `${name}.cjs`), `// ${hash}\n${code}`);
}

export async function bundleCommand() {
  writeMacros();
  await writeBundle("command", { entryPoints: ["src/cli/main.ts"] });
  for (const [part, modules] of Object.entries(parts)) {
    const exports = Object.entries(modules).map(([path, names]) => `export { ${names} } from "./${path}";`);
    await writeBundle(part, { stdin: { contents: exports.join("\n"), resolveDir: root } });
  }
  await build({
    ...forNode,
    entryPoints: ["src/cli/start.ts", "src/cli/worker.ts"],
    outdir: dist,
    outExtension: { ".js": ".cjs" },
  });
}

/** A package's table as one string, which costs next to nothing until it is used. */
const compactTables = {
  name: "compact-tables",
  setup({ onLoad }) {
    onLoad({ filter: /node_modules.*\.json$/ }, ({ path }) => {
      const json = JSON.stringify(JSON.parse(readFileSync(path, "utf8")));
      return { contents: `module.exports = JSON.parse(${JSON.stringify(json)});` };
    });
  },
};

/** Built for the browser, so that an import of one of Node's modules fails here. */
export async function bundleLibrary() {
  const library = {
    ...shared,
    platform: "browser",
    entryPoints: ["src/index.ts"],
    plugins: [compactTables, notePackages],
  };
  await Promise.all([
    build({ ...library, format: "esm", outfile: join(dist, "index.js") }),
    build({ ...library, format: "cjs", outfile: join(dist, "index.cjs") }),
  ]);
}

/** ASCII needs no decoding when it is loaded. esbuild escapes strings and names, but not regular expressions. */
function ascii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
