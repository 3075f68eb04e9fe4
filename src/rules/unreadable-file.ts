import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A file cannot be opened or decoded.",
  package: "none",
  example: ['.\\" -*- coding: klingon -*-', "Text."],
  cure: "Check the path and the permissions, or name the [encoding](command.md#input) with `-K`.",
};
