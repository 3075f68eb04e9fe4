// Loads the command's bundles with V8's compiled code for them, which saves most of the start-up time.
// Node's `module.enableCompileCache` would keep the code of a bundle's top level only, and not of its functions.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { CodeCache } from "./code-cache.ts";
import { setFlags, type Tuning } from "./tuning.ts";

/** Gives what a bundle exports. The command asks for the other bundles when it first needs them. */
export interface Loader {
  (name: "command"): typeof import("./main.ts");
  (name: "many"): typeof import("./many.ts");
}

/** Only the main thread stores code, since that changes a flag of the whole process. */
export function loader(tuning: Pick<Tuning, "profile">, thread: "main" | "worker"): Loader {
  const cache = CodeCache.find();
  const bundles = new Map<string, unknown>();

  function compile(name: string): Script {
    const filename = `${__dirname}/${name}.cjs`;
    const source = readFileSync(filename).toString("latin1");
    // The first line holds the bundle's hash; V8 itself compares only the length of the source.
    const hash = source.slice(3, source.indexOf("\n"));
    const key = `${name}-${hash}-${process.version}-${process.platform}-${process.arch}-${tuning.profile}`;
    const cachedData = cache?.read(key);
    let script = cachedData && new Script(source, { filename, cachedData });
    if (thread === "main" && (!script || script.cachedDataRejected)) {
      cache?.write(key, () => {
        // Named apart: V8 compiles the top level when it refuses stored code, and would hand that back.
        script = compileWhole(source, `${name}.cjs`);
        return script.createCachedData();
      });
    }
    return script ?? new Script(source, { filename });
  }

  function bundle(name: string): unknown {
    if (!bundles.has(name)) bundles.set(name, compile(name).runInThisContext()(require, __dirname, bundle));
    return bundles.get(name);
  }

  return bundle as Loader;
}

/** Compiles every function, so that the stored code serves any document and not just the first. */
function compileWhole(source: string, filename: string): Script {
  setFlags("--no-lazy");
  try {
    return new Script(source, { filename });
  } finally {
    setFlags("--lazy");
  }
}
