import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "The document stops itself.",
  package: "none",
  example: [".ab the version is not set"],
  cure: "Supply what the document asks for, for instance with `-d` or `-r`.",
};
