import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "An equation cannot be read.",
  package: "ms",
  example: [".EQ", "sqrt { x + 1", ".EN"],
  cure: "Balance the braces and quotes, and give each operator its operands.",
};
