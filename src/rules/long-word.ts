import { excerpt, type Fault } from "../diagnostics/fault.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A word is longer than the line.",
  package: "man",
  example: ["0123456789/0123456789/0123456789/0123456789/0123456789/0123456789/0123456789/0123456789"],
  cure: "Put `\\:` where the word may break.",
};

/** `piece` is what overflows: a word of `line`, or the part of one that lies between hyphens. */
export function longWord(piece: string, line: string): Fault {
  const part = piece.trim().replace(/‐$/, "").slice(0, 400);
  const word = line.split(/[ \t]/).find((each) => each.includes(part)) ?? part;
  const message = `the word "${excerpt(word)}" is longer than the line; allow a break in it with \\:`;
  return { rule: "long-word", message, culprit: word.slice(0, 400) };
}
