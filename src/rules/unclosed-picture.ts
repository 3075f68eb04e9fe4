import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A picture never ends.",
  package: "ms",
  example: [".PS", 'box "input"; arrow'],
  cure: "Add `.PE`.",
};
