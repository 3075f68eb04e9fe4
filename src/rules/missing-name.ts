import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A manual page has no NAME section that whatis can read.",
  subject: "page",
  package: "none",
  example: [".TH FROB 1", ".SH NAME", "frob: turn a knob"],
  cure: "Write `.SH NAME` and then `name \\- summary`; in mdoc, `.Sh NAME`, `.Nm name` and `.Nd summary`. The usual translations of the heading are accepted.",
};
