// A rule's entry as Markdown, for the manual and for SARIF.
import type { Definition } from "./definition.ts";

export function helpOf({ cause, package: macros, example, cure, fixes, optional }: Definition): string {
  const advice = [cure, fixes && `\`--fix\` ${fixes}.`, optional && "The rule is off until it is given a severity."];
  return [
    `${cause} ${macros === "none" ? "A whole file" : `In ${macros}`}:`,
    ["```roff", ...example, "```"].join("\n"),
    advice.filter(Boolean).join(" "),
  ].join("\n\n");
}
