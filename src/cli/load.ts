// Loads the command's bundles with V8's compiled code for them, which saves most of the start-up time.
// The build leaves that code beside each bundle; another version of Node needs its own, kept for each user.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { readShippedCode, readUserCode, writeShippedCode, writeUserCode } from "./code-cache.ts";
import type { Tuning } from "./tuning.ts";

export interface Loaded {
  /** What a bundle exports. The command asks for the others when it first needs them. */
  bundle(name: "command"): typeof import("./main.ts");
  bundle(name: string): unknown;
  /** Stores the code of every function that has run, for the bundles that had none. A failure only costs time. */
  save(where: "package" | "user"): void;
}

export function load(tuning?: Tuning): Loaded {
  const untuned = <Result>(act: () => Result): Result => (tuning ? tuning.untuned(act) : act());
  const bundles = new Map<string, unknown>();
  const uncached: { name: string; key: string; script: Script }[] = [];

  function bundle(name: string): unknown {
    if (bundles.has(name)) return bundles.get(name);
    const filename = `${__dirname}/${name}.cjs`;
    const source = readFileSync(filename).toString("latin1");
    // The first line holds the bundle's hash; V8 itself compares only the length of the source.
    const key = `${source.slice(3, source.indexOf("\n"))}-${process.version}-${process.platform}-${process.arch}`;
    const compile = (cachedData: Buffer | undefined): Script | undefined => {
      const script = cachedData && untuned(() => new Script(source, { filename, cachedData }));
      return script?.cachedDataRejected ? undefined : script;
    };
    let script = compile(readShippedCode(name, key)) ?? compile(readUserCode(key));
    if (!script) {
      script = new Script(source, { filename });
      uncached.push({ name, key, script });
    }
    bundles.set(name, script.runInThisContext()(require, __dirname, bundle));
    return bundles.get(name);
  }

  return {
    bundle: bundle as Loaded["bundle"],
    save(where) {
      try {
        for (const { name, key, script } of uncached) {
          const code = (): Buffer => untuned(() => script.createCachedData());
          if (where === "package") writeShippedCode(name, key, code());
          else writeUserCode(key, code);
        }
      } catch {
        // A read-only home directory is no reason to fail.
      }
    },
  };
}
