import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A table is wider than the line.",
  package: "man",
  example: [".TS", "l l.", "a first column that goes on and on and on\tand a second one that is just as long", ".TE"],
  cure: "Shorten the cells, or put long ones between `T{` and `T}`.",
};
