import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A citation matches no work or several, or its bibliography cannot be read.",
  package: "ms",
  example: ["Stones sink.", ".[", "sediment survey", ".]"],
  cure: "Name the bibliography, or give keywords that match one work in it. Formatting shows this rule as it shows errors.",
};
