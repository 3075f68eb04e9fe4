// Stands in for generated/macros.ts in the command's bundles: a macro file is read only when a document needs it.
import { readFileSync } from "node:fs";

/** The build lists the files that it has put in dist/macros. */
declare const macroFileNames: readonly string[];

const texts = new Map<string, string>();

export const macroFiles = {
  has: (name: string): boolean => macroFileNames.includes(name),

  get(name: string): string | undefined {
    if (!texts.has(name) && this.has(name)) texts.set(name, readFileSync(`${__dirname}/macros/${name}`, "utf8"));
    return texts.get(name);
  },
};
