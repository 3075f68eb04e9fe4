import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "An included file cannot be read.",
  package: "man",
  example: [".so options.roff"],
  cure: "Correct the name, or give its directory with `-I`. Names that the file might have defined are then not reported.",
};
