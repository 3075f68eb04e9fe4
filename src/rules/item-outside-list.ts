import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "An item is outside any list.",
  package: "mdoc",
  example: [".It Fl v", "Say more."],
  cure: "Put `.Bl` before the first item and `.El` after the last.",
};
