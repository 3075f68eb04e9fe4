import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A display, example or synopsis never ends.",
  package: "ms",
  example: [".DS", "first line"],
  cure: "Add `.DE` in ms, `.Ed` in mdoc, or `.EE` or `.YS` in man.",
};
