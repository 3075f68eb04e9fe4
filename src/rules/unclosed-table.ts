import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A table never ends.",
  package: "man",
  example: [".TS", "l l.", "one\ttwo"],
  cure: "Add `.TE` after the last row.",
};
