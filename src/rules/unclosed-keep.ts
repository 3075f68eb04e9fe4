import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A keep never ends.",
  package: "ms",
  example: [".KS", "Kept together."],
  cure: "Add `.KE` in ms, or `.Ek` in mdoc.",
};
