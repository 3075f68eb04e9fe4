import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "The document passes a limit on its work or size.",
  package: "none",
  example: [".de again", ".again", "..", ".again"],
  cure: "End the loop or recursion. If the work is meant, raise the limit with `--limit`.",
};
