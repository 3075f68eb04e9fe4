import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A list never ends.",
  package: "mdoc",
  example: [".Bl -tag -width Ds", ".It Fl v", "Say more.", ".Sh FILES"],
  cure: "Add `.El` before the next heading.",
};
