import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A conditional block never ends.",
  package: "man",
  example: [".if t \\{\\", ".ft I", "This text is skipped."],
  cure: "End it with `.\\}`.",
};
