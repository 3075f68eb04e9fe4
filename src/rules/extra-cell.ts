import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A table row has more cells than its format has columns.",
  package: "man",
  example: [".TS", "l l.", "one\ttwo\tthree", ".TE"],
  cure: "Add a column to the format, or remove the tab.",
};
