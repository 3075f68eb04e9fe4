import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A manual page has no title line, or one without a name and section.",
  subject: "page",
  package: "none",
  example: [".SH NAME", "frob \\- turn a knob"],
  cure: "Begin with `.TH NAME SECTION`, or in mdoc with `.Dd`, `.Dt` and `.Os`.",
};
