import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A table's options, format or text block cannot be read.",
  package: "man",
  example: [".TS", "l l", "one\ttwo", ".TE"],
  cure: "End the options with `;`, the format with `.`, and a text block with `T}` at the start of a line.",
};
