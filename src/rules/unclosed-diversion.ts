import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A diversion never ends.",
  package: "man",
  example: [".di note", "This text is set aside."],
  cure: "End it with `.di` alone.",
};
