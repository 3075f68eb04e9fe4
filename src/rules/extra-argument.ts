import { excerpt, type Fault } from "../diagnostics/fault.ts";
import { hasWords } from "../diagnostics/prose.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A request or macro drops text that follows its arguments.",
  package: "man",
  example: [".PP The next paragraph."],
  cure: "Move the text to the next line, or quote the argument that it belongs to.",
};

/** A request has read all that it wants, and `ignored` follows on its line. */
export function ignoredText(request: string, ignored: string): Fault {
  if (!hasWords(ignored) || /^[.'\\]/.test(ignored)) {
    return { rule: "usage", message: `.${request} ignores the rest of its line; remove it`, culprit: ignored };
  }
  const message = `.${request} drops the text "${excerpt(ignored)}"; move it to the next line, or put \\" before it`;
  return { rule: "extra-argument", message, culprit: ignored };
}
