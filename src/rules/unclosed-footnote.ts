import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A footnote never ends.",
  package: "ms",
  example: ["A claim.\\**", ".FS", "Its source."],
  cure: "Add `.FE`.",
};
