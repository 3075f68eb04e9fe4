import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A picture cannot be read, or cannot be drawn whole.",
  package: "ms",
  example: [".PS", 'box "input" at', ".PE"],
  cure: "Correct the statement that the message names. Formatting shows this rule as it shows errors.",
};
