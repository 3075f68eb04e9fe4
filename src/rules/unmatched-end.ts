import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A macro ends something that was not begun.",
  package: "mdoc",
  example: ["Some text.", ".Ed"],
  cure: "Remove it, or add the macro that begins the block.",
};
