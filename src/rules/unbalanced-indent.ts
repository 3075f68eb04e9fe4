import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "An indent is begun and not ended, or ended and not begun.",
  package: "man",
  example: ["Some text.", ".RE"],
  cure: "Pair each `.RS` with an `.RE` before the next heading.",
};
