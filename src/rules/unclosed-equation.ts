import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "An equation never ends.",
  package: "ms",
  example: [".EQ", "x sup 2"],
  cure: "Add `.EN`, or the closing delimiter of an inline equation.",
};
