import type { Extension } from "../language/extension.ts";

/** Defines the mdoc macros for one document. */
export function installMdoc(roff: Extension): void {
  roff.define("Dd", (args) => {
    roff.setString("doc-date-string", args.join(" "));
    return undefined;
  });
}
