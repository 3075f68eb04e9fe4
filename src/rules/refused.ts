import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "The document asks for something unsafe.",
  package: "none",
  example: [".sy date"],
  cure: "Remove the request or, for a document that you trust, use `-U`.",
};
