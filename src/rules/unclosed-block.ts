import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A link, enclosure, reference or other block never ends.",
  package: "man",
  example: [".UR https://example.org/", "the site"],
  cure: "Add the macro that the message names.",
};
